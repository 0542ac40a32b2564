package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.annotate.FeatureSpec.PartOfSpeech;

/**
 * A distinct token of a text.
 *
 * @param text as written, capitals included; any quotation mark is {@code "}
 * @param form the text in lower case, folded by the rules of its language
 * @param lemma in lower case; the form, where no lemma is known
 * @param tag a Penn Treebank or Universal Dependencies tag, or "X" if no tagger has seen the token
 */
public record TokenType(String text, String form, String lemma, String tag, Kind kind) {
  static final String UNTAGGED = "X";

  /** Editions, not authors, choose among these. */
  private static final String QUOTATION_MARKS = "\"'`‘’‚‛“”„‟«»‹›「」『』｢｣〝〞〟＂＇\u1fbd\u1fbf";

  private static final Kind[] KINDS = Kind.values();
  private static final int OWN_TEXT = 1;
  private static final int OWN_LEMMA = 2;
  private static final int FLAG_BITS = 2;

  /** What a token is made of. */
  public enum Kind {
    /** Letters, perhaps joined by a mark, but no digit or symbol. */
    WORD,
    /** Anything that holds a digit. */
    NUMBER,
    /** Marks and symbols alone. */
    PUNCTUATION,
    /** Letters with symbols, as in an address. */
    OTHER
  }

  /** Classifies a token by its form, and gives a mark its folded spelling. */
  static TokenType of(String text, String form, String lemma, String tag) {
    Kind kind = kindOf(form);
    if (kind != Kind.PUNCTUATION) {
      return new TokenType(text, form, lemma, tag, kind);
    }
    if (text.chars().allMatch(c -> QUOTATION_MARKS.indexOf(c) >= 0)) {
      return new TokenType("\"", "\"", "\"", tag, kind);
    }
    boolean wide = text.charAt(0) >= '\uff00';
    String mark = wide ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    return new TokenType(text, mark, mark, tag, kind);
  }

  private static Kind kindOf(String token) {
    boolean letter = false;
    boolean symbol = false;
    for (int i = 0; i < token.length(); ) {
      int c = token.codePointAt(i);
      i += Character.charCount(c);
      if (isLetter(c)) {
        letter = true;
      } else if (Character.isDigit(c)) {
        return Kind.NUMBER;
      } else if (!isInsideWords(c) && !(letter && (c == ':' || c == ' '))) {
        // Finnish inflects "EU:n" with a colon, and a Vietnamese treebank's words hold spaces.
        symbol = true;
      }
    }
    return !letter ? Kind.PUNCTUATION : symbol ? Kind.OTHER : Kind.WORD;
  }

  /** Unicode has the Tironian et, which is the word "and", among its punctuation. */
  static boolean isLetter(int c) {
    return Character.isLetter(c) || c == '⁊';
  }

  private static boolean isInsideWords(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.FORMAT -> true;
      default -> "'’-.·׳״".indexOf(c) >= 0;
    };
  }

  /** Whether a list of {@link TokenSequence#fold folded} words holds the form or the lemma. */
  public boolean isAmong(Set<String> words) {
    return !words.isEmpty() && (words.contains(form) || words.contains(lemma));
  }

  /** The class of the tag; Penn's and the universal tags do not clash. */
  public PartOfSpeech partOfSpeech() {
    return switch (tag) {
      case "NN", "NNS", "NOUN" -> PartOfSpeech.NOUN;
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "VERB", "AUX" -> PartOfSpeech.VERB;
      case "RB", "RBR", "RBS", "ADV" -> PartOfSpeech.ADVERB;
      case "JJ", "JJR", "JJS", "ADJ" -> PartOfSpeech.ADJECTIVE;
      case "NNP", "NNPS", "PROPN" -> PartOfSpeech.PROPER_NOUN;
      case "PRP", "PRP$", "WP", "WP$", "EX", "PRON" -> PartOfSpeech.PRONOUN;
      case "DT", "PDT", "WDT", "DET" -> PartOfSpeech.DETERMINER;
      case "IN", "TO", "ADP" -> PartOfSpeech.PREPOSITION;
      case "CC", "CCONJ", "SCONJ" -> PartOfSpeech.CONJUNCTION;
      case "MD" -> PartOfSpeech.MODAL;
      default -> PartOfSpeech.OTHER;
    };
  }

  // The generated two go through method handles, which are slow until they are compiled.
  @Override
  public boolean equals(Object other) {
    return other instanceof TokenType type
        && text.equals(type.text)
        && tag.equals(type.tag)
        && form.equals(type.form)
        && lemma.equals(type.lemma)
        && kind == type.kind;
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + tag.hashCode();
  }

  /** Writes the text and the lemma only where they differ from the form. */
  @SuppressWarnings("EnumOrdinal") // The packing has a version.
  byte[] pack() {
    Packer out = new Packer();
    int flags = (text.equals(form) ? 0 : OWN_TEXT) | (lemma.equals(form) ? 0 : OWN_LEMMA);
    out.putInt(kind.ordinal() << FLAG_BITS | flags);
    out.putString(tag);
    out.putString(form);
    if ((flags & OWN_TEXT) != 0) {
      out.putString(text);
    }
    if ((flags & OWN_LEMMA) != 0) {
      out.putString(lemma);
    }
    return out.toBytes();
  }

  /** {@code tags} keeps one string for each tag. */
  static TokenType unpack(ByteBuffer in, Map<String, String> tags) {
    int code = Packer.getInt(in);
    String tag = tags.computeIfAbsent(Packer.getString(in), first -> first);
    String form = Packer.getString(in);
    String text = (code & OWN_TEXT) != 0 ? Packer.getString(in) : form;
    String lemma = (code & OWN_LEMMA) != 0 ? Packer.getString(in) : form;
    return new TokenType(text, form, lemma, tag, KINDS[code >>> FLAG_BITS]);
  }
}
