package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.stylotrim.corpus.annotate.TokenSequence.Gap;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.OffsetMap;

/** The tokens of one source in order, with their offsets, as the cache keeps them. Thread-safe. */
public final class Annotation {
  private final Tokenization tokenization;
  private final String language;
  private final int words;
  private final NotWords notWords;
  private final long bytes;
  private Supplier<TokenSequence> tokens;

  /** The tokens that have letters and yet are no words, for their digits or symbols. */
  public record NotWords(int tokens, int characters, String commonest) {}

  private Annotation(TokenSequence built, int words, NotWords notWords) {
    tokenization = built.folding().tokenization();
    language = built.language();
    this.words = words;
    this.notWords = notWords;
    bytes = 5L * built.length() + 4L * built.numbers().length;
    tokens = () -> built;
  }

  /** Reads what {@link #pack} wrote. The tokens are unpacked only when they are asked for. */
  public Annotation(ByteBuffer in, Supplier<Vocabulary> vocabulary) {
    tokenization = Tokenization.valueOf(Packer.getString(in));
    language = Packer.getString(in);
    words = Packer.getInt(in);
    notWords = new NotWords(Packer.getInt(in), Packer.getInt(in), Packer.getString(in));
    bytes = 2L * in.remaining();
    Folding folding = new Folding(tokenization, language, false);
    tokens = () -> TokenSequence.unpack(in.duplicate(), folding, vocabulary.get());
  }

  /** About how much memory it takes. */
  public long bytes() {
    return bytes;
  }

  public Tokenization tokenization() {
    return tokenization;
  }

  public String language() {
    return language;
  }

  /** The number of words, without punctuation and numbers. */
  public int length() {
    return words;
  }

  public NotWords notWords() {
    return notWords;
  }

  /** Appends this annotation. */
  public void pack(Packer out) {
    out.putString(tokenization.name());
    out.putString(language);
    out.putInt(words);
    out.putInt(notWords.tokens());
    out.putInt(notWords.characters());
    out.putString(notWords.commonest());
    tokens().pack(out);
  }

  public synchronized TokenSequence tokens() {
    TokenSequence unpacked = tokens.get();
    tokens = () -> unpacked;
    return unpacked.copy();
  }

  /** Collects the tokens of a clean text in order. A thread has one at a time. */
  @SuppressWarnings("EnumOrdinal") // Gaps are kept by their ordinals.
  static final class Builder {
    /** Offsets are mapped to the source this many at a time, which is faster than one by one. */
    private static final int BATCH = 1024;

    /** By a type's number, its index in the text. Earlier texts' entries need no clearing. */
    private static final ThreadLocal<int[]> INDICES = ThreadLocal.withInitial(() -> new int[0]);

    private static final TypeCodes LETTERS_OUTSIDE_WORDS =
        new TypeCodes(tokens -> Builder::lettersOutsideWords);

    private final String text;
    private final OffsetMap offsets;
    private final Folding folding;
    private final Vocabulary vocabulary;
    private final Spacing spacing;
    private final BitSet bigrams = new BitSet();
    private int[] indices = INDICES.get();
    private int[] numbers = new int[1024];
    private int types;
    private int[] ids;
    private int length;
    private int cleanEnd;

    private final int[] starts = new int[BATCH];
    private final int[] ends = new int[BATCH];
    private final int[] gaps = new int[BATCH];
    private int waiting;

    Builder(Document document, Tokenization tokenization, String language, Vocabulary vocabulary) {
      text = document.text();
      offsets = document.offsets();
      folding = new Folding(tokenization, language, false);
      this.vocabulary = vocabulary;
      ids = new int[text.length() / 4 + 16];
      spacing = new Spacing(ids.length);
    }

    /** The index to {@link #add} a token under. */
    int define(TokenType type) {
      int index = indexOf(vocabulary.numberOf(type));
      // The words of a contraction such as French "du" share its offsets too, but are no bigrams.
      if (folding.tokenization() == Tokenization.WORD_BREAKS
          && WordBreaks.isWrittenAsBigrams(type.form().codePointAt(0))) {
        bigrams.set(index);
      }
      return index;
    }

    private int indexOf(int number) {
      int index = number < indices.length ? indices[number] : types;
      return index < types && numbers[index] == number ? index : newIndex(number);
    }

    private int newIndex(int number) {
      if (number >= indices.length) {
        indices = Arrays.copyOf(indices, 2 * number + 1);
        INDICES.set(indices);
      }
      if (types == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * types);
      }
      numbers[types] = number;
      indices[number] = types;
      return types++;
    }

    /** Adds a token at its offsets in the clean text. */
    void add(int type, int start, int end) {
      put(
          type,
          length == 0 ? Gap.PARAGRAPH.ordinal() : gapBefore(type, start).ordinal(),
          start,
          end);
    }

    /** Adds the tokens of a block that starts at an offset, and any words between them. */
    void addAll(Tagged block, int offset) {
      for (int i = 0; i < block.numbers().length; i++) {
        int type = indexOf(block.numbers()[i]);
        int start = offset + block.starts()[i];
        int width = start - cleanEnd;
        // Nothing and one space are alike here, since a branch between them could not be predicted.
        if (length > 0 && width >>> 1 == 0 && ((text.charAt(cleanEnd) ^ ' ') & -width) == 0) {
          put(type, width, start, offset + block.ends()[i]);
        } else {
          addPassedOver(start);
          add(type, start, offset + block.ends()[i]);
        }
      }
    }

    private void put(int type, int gap, int start, int end) {
      if (length == ids.length) {
        ids = Arrays.copyOf(ids, length + length / 2);
      }
      ids[length++] = type;
      starts[waiting] = start;
      ends[waiting] = end;
      gaps[waiting++] = gap;
      cleanEnd = end;
      if (waiting == BATCH) {
        flush(starts, ends);
      }
    }

    /** Adds as words the runs of letters that a tokenizer has left out, up to an offset. */
    void addPassedOver(int limit) {
      for (int start = cleanEnd, end; start < limit; start = end + 1) {
        end = start;
        while (end < limit && TokenType.isLetter(text.codePointAt(end))) {
          end = text.offsetByCodePoints(end, 1);
        }
        if (end > start) {
          String word = text.substring(start, end);
          String form = Normalizers.form(word, "en");
          add(define(TokenType.of(word, form, form, TokenType.UNTAGGED)), start, end);
        }
      }
    }

    private Gap gapBefore(int type, int start) {
      if (start < cleanEnd) {
        return bigrams.get(type) ? Gap.OVERLAP : Gap.SPACE;
      }
      if (start - cleanEnd < 2) {
        return start == cleanEnd ? Gap.NONE : Gap.SPACE;
      }
      for (int i = cleanEnd; i < start; i++) {
        if (text.charAt(i) == '\n') {
          return Gap.PARAGRAPH;
        }
      }
      return Gap.SPACE;
    }

    private void flush(int[] from, int[] to) {
      offsets.toSource(from, to);
      for (int i = 0; i < from.length; i++) {
        spacing.add(gaps[i], from[i], to[i]);
      }
      waiting = 0;
    }

    Annotation build() {
      flush(Arrays.copyOf(starts, waiting), Arrays.copyOf(ends, waiting));
      TokenSequence built =
          new TokenSequence(
              folding,
              vocabulary,
              Arrays.copyOf(numbers, types),
              Arrays.copyOf(ids, length),
              spacing.trimmed());
      int[] counts = built.typeCounts();
      int[] letters = LETTERS_OUTSIDE_WORDS.of(built);
      int words = 0;
      int tokens = 0;
      int characters = 0;
      int commonest = -1;
      for (int i = 0; i < types; i++) {
        if (letters[i] < 0) {
          words += counts[i];
        } else if (letters[i] > 0) {
          tokens += counts[i];
          characters += counts[i] * letters[i];
          commonest = commonest < 0 || counts[i] > counts[commonest] ? i : commonest;
        }
      }
      String example = commonest < 0 ? "" : built.types().get(commonest).text();
      return new Annotation(built, words, new NotWords(tokens, characters, example));
    }

    /** -1 for a word; else the length of a token that has a letter, or 0. */
    private static int lettersOutsideWords(TokenType type) {
      if (type.kind() == TokenType.Kind.WORD) {
        return -1;
      }
      return type.text().codePoints().anyMatch(Character::isLetter) ? type.text().length() : 0;
    }
  }
}
