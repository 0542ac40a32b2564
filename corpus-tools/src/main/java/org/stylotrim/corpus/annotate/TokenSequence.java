package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;

/**
 * Every token of one source in reading order: words, numbers and punctuation. The arrays are shared
 * and must not be changed.
 */
@SuppressWarnings("EnumOrdinal") // Gaps are kept by their ordinals, and the wider is the greater.
public final class TokenSequence {
  private static final Gap[] GAPS = Gap.values();

  private static final TypeCodes KINDS = new TypeCodes(tokens -> type -> type.kind().ordinal());

  private final Folding folding;
  private final Vocabulary vocabulary;
  private final int[] numbers;
  private final List<TokenType> types;
  private final int[] ids;
  private final Spacing spacing;
  private volatile int @Nullable [][] offsets;

  /** What stands between a token and the one before it. */
  public enum Gap {
    NONE,
    SPACE,
    PARAGRAPH,
    /** The token is a CJK bigram, and begins with the last character of the one before. */
    OVERLAP
  }

  /** {@code numbers} are those of the types in the vocabulary. */
  TokenSequence(Folding folding, Vocabulary vocabulary, int[] numbers, int[] ids, Spacing spacing) {
    this.folding = folding;
    this.vocabulary = vocabulary;
    this.numbers = numbers;
    types = vocabulary.types(numbers);
    this.ids = ids;
    this.spacing = spacing;
  }

  /** The same tokens, but their offsets are let go with the copy. */
  TokenSequence copy() {
    return retyped(numbers, ids);
  }

  void pack(Packer out) {
    vocabulary.pack(numbers, out);
    out.putInts(ids);
    spacing.pack(out);
  }

  static TokenSequence unpack(ByteBuffer in, Folding folding, Vocabulary vocabulary) {
    int[] numbers = vocabulary.unpack(in);
    int[] ids = Packer.getInts(in);
    return new TokenSequence(folding, vocabulary, numbers, ids, Spacing.unpack(in, ids.length));
  }

  /** The distinct tokens. */
  public List<TokenType> types() {
    return types;
  }

  /** For each position, an index into {@link #types}. */
  public int[] ids() {
    return ids;
  }

  /** For each position, the offset of its first character in the source. */
  public int[] starts() {
    return offsets()[0];
  }

  /** For each position, the offset after its last character. */
  public int[] ends() {
    return offsets()[1];
  }

  private int[][] offsets() {
    int[][] known = offsets;
    if (known == null) {
      known = spacing.offsets();
      offsets = known;
    }
    return known;
  }

  /** How often each of the {@link #types} occurs, in a new array. */
  public int[] typeCounts() {
    int[] counts = new int[numbers.length];
    for (int id : ids) {
      counts[id]++;
    }
    return counts;
  }

  public int length() {
    return ids.length;
  }

  /** What precedes a position. A paragraph break precedes the first. */
  public Gap gap(int position) {
    return GAPS[spacing.gap(position)];
  }

  /** Whether the tokens have lemmas and tags. */
  public boolean tagged() {
    return folding.tokenization().isTagged();
  }

  /** The running text of some positions, with a line feed between paragraphs. */
  public String text(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      String token = types.get(ids[i]).text();
      switch (i == from ? Gap.NONE : gap(i)) {
        case NONE -> text.append(token);
        case SPACE -> text.append(' ').append(token);
        case PARAGRAPH -> text.append('\n').append(token);
        case OVERLAP -> text.append(token, token.offsetByCodePoints(0, 1), token.length());
      }
    }
    return text.toString();
  }

  /** The same text with a space in place of each mark. The types stay as they are. */
  public TokenSequence withoutPunctuation() {
    int[] kinds = KINDS.of(this);
    return keeping(i -> kinds[ids[i]] != TokenType.Kind.PUNCTUATION.ordinal(), Gap.SPACE);
  }

  /** Some of the tokens. Where others are left out, the gap is a paragraph or at least a space. */
  private TokenSequence keeping(IntPredicate stays, Gap cut) {
    int[] keptIds = new int[ids.length];
    Spacing keptSpacing = new Spacing(ids.length);
    int[][] both = offsets();
    int kept = 0;
    boolean isCut = true;
    int pending = Gap.NONE.ordinal();
    for (int i = 0; i < ids.length; i++) {
      pending = Math.max(pending, spacing.gap(i));
      if (stays.test(i)) {
        keptIds[kept++] = ids[i];
        keptSpacing.add(
            isCut && cut == Gap.PARAGRAPH ? cut.ordinal() : pending, both[0][i], both[1][i]);
        pending = Gap.NONE.ordinal();
        isCut = false;
      } else {
        pending = Math.max(pending, cut.ordinal());
        isCut = true;
      }
    }
    return new TokenSequence(
        folding, vocabulary, numbers, Arrays.copyOf(keptIds, kept), keptSpacing.trimmed());
  }

  /**
   * The same positions, with each of a user's words as one where it was split, as "don't" is. The
   * types that this takes come after the others.
   */
  public TokenSequence joining(Collection<String> words) {
    return words.isEmpty() ? this : WholeWords.join(this, fold(words));
  }

  /** The tokens that begin outside some spans of the source. A paragraph begins after each cut. */
  public TokenSequence without(List<Span> spans) {
    if (spans.isEmpty()) {
      return this;
    }
    int[] starts = starts();
    return keeping(
        i -> spans.stream().noneMatch(span -> span.start() <= starts[i] && starts[i] < span.end()),
        Gap.PARAGRAPH);
  }

  /** How many of the tokens are words. */
  public int words() {
    int[] kinds = KINDS.of(this);
    int[] counts = typeCounts();
    int words = 0;
    for (int type = 0; type < counts.length; type++) {
      words += kinds[type] == TokenType.Kind.WORD.ordinal() ? counts[type] : 0;
    }
    return words;
  }

  /** The same positions, with each type replaced. Equal names must stand for one spelling. */
  public TokenSequence respelt(Object name, UnaryOperator<TokenType> spelling) {
    return retyped(respeltNumbers(name, spelling), ids);
  }

  private int[] respeltNumbers(Object name, UnaryOperator<TokenType> spelling) {
    return new TypeCodes(name, tokens -> type -> vocabulary.numberOf(spelling.apply(type)))
        .of(this);
  }

  TokenSequence retyped(int[] otherNumbers, int[] otherIds) {
    return new TokenSequence(folding, vocabulary, otherNumbers, otherIds, spacing);
  }

  /** The features of the words; with {@code stem}, stems stand in for word forms. */
  public FeatureSequence features(FeatureSpec spec, boolean stem) {
    FeatureSequence features = featuresByPosition(spec, stem);
    int[] starts = starts();
    int[] ends = ends();
    int[] from = features.starts();
    int[] to = features.ends();
    for (int i = 0; i < from.length; i++) {
      to[i] = to[i] == from[i] ? starts[to[i]] : ends[to[i] - 1];
      from[i] = starts[from[i]];
    }
    return features;
  }

  /** As {@link #features}, but each starts and ends at a position here, not at an offset. */
  public FeatureSequence featuresByPosition(FeatureSpec spec, boolean stem) {
    return new Features(joining(spec.stopWords()), spec, stem).sequence();
  }

  /**
   * The feature of each type, or null if it has none, where the features are single words, lemmas
   * or tags. It serves one thread, and tokens that are {@link #joining} the stop words.
   */
  public Function<TokenType, @Nullable String> featureOfType(FeatureSpec spec, boolean stem) {
    return new Features(this, spec, stem)::featureOf;
  }

  /** A user's words, spelt as the {@link TokenType#form forms} of this text are. */
  public Set<String> fold(Collection<String> words) {
    return words.isEmpty() ? Set.of() : folding.all(words);
  }

  /** The form that a word has in this text. */
  public String fold(String word) {
    return folding.apply(word);
  }

  /**
   * A word in lower case, with all the marks and letter forms that its {@link #fold form} loses.
   */
  public String spelling(String word) {
    return Normalizers.lowerCase(word, folding.language());
  }

  /**
   * The same tokens with each word written as its form, but with its capitals. In the running
   * {@link #text} of these, as in the forms, editions do not differ.
   */
  public TokenSequence normalized() {
    return respelt("normalized", this::normalizedType);
  }

  private TokenType normalizedType(TokenType type) {
    String text = type.text();
    if (type.kind() != TokenType.Kind.WORD || spelling(text).equals(type.form())) {
      return type;
    }
    String form = type.form();
    int capitals = Character.isUpperCase(text.charAt(0)) ? 1 : 0;
    capitals *= Character.isUpperCase(text.charAt(text.length() - 1)) ? form.length() : 1;
    text = form.substring(0, capitals).toUpperCase(Locale.ROOT) + form.substring(capitals);
    return new TokenType(text, form, type.lemma(), type.tag(), type.kind());
  }

  /** The same tokens with the forms that tables mean if they record no version of the rules. */
  public TokenSequence byFirstRules() {
    Folding first = new Folding(folding.tokenization(), folding.language(), true);
    UnaryOperator<TokenType> spelling =
        type -> {
          String form = first.apply(type.text());
          return TokenType.of(type.text(), form, tagged() ? type.lemma() : form, type.tag());
        };
    return folding.firstRules()
        ? this
        : new TokenSequence(first, vocabulary, respeltNumbers("first", spelling), ids, spacing);
  }

  /** The ISO 639-1 code of the language that the text was read as. */
  public String language() {
    return folding.language();
  }

  Folding folding() {
    return folding;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  int[] numbers() {
    return numbers;
  }
}
