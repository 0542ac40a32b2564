package org.stylotrim.stylometry.data;

import java.text.Normalizer;
import java.util.Arrays;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.support.Span;

/**
 * A text as the letters that editions and scans of it mostly agree on. Spaces, marks, digits and
 * accents go, and of the Latin alphabet the vowels with h, j, v and y; f, which a long s is read
 * as, counts as s; c and q count as k; a doubled letter counts once. So "ſayd, heere is loue" and
 * "said here is love" have one skeleton.
 */
final class Skeleton {
  private static final int LATIN_LETTERS = 0x250;
  private static final char NONE = 0;
  private static final int AT_ONCE = 4;

  // A method that is called often is compiled sooner than one long loop.
  private static final int TOKENS_OF_A_CALL = 256;

  private static final char[] OF_LATIN = new char[LATIN_LETTERS];

  static {
    for (char c = 0; c < LATIN_LETTERS; c++) {
      char base =
          Character.toLowerCase(
              Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0));
      OF_LATIN[c] =
          !Character.isLetter(c) || "aeiouhjvyæœø".indexOf(base) >= 0
              ? NONE
              : "fß".indexOf(base) >= 0 ? 's' : "cq".indexOf(base) >= 0 ? 'k' : base;
    }
  }

  private static final int BITS_OF_LETTER = 5;
  private static final int UNPACKED = -1;

  /** Most words have at most six letters from a to z. Those are packed, and no string is read. */
  private static final TypeCodes PACKED = new TypeCodes(text -> type -> pack(type.form()));

  /** As many as {@link #length}, and then spare room. */
  final char[] letters;

  private final int[] ends;
  private char[] ofTypes;
  private final int[] bounds;

  Skeleton(TokenSequence text) {
    int[] ids = text.ids();
    int[] packed = PACKED.of(text);
    ofTypes = new char[packed.length];
    bounds = new int[packed.length + 1];
    for (int t = 0; t < packed.length; t++) {
      bounds[t + 1] =
          addType(packed[t], packed[t] == UNPACKED ? text.types().get(t).form() : "", bounds[t]);
    }
    letters = new char[mostLetters(ids) + AT_ONCE];
    ends = new int[ids.length];
    for (int from = 0, size = 0; from < ids.length; from += TOKENS_OF_A_CALL) {
      size = append(ids, from, Math.min(ids.length, from + TOKENS_OF_A_CALL), size);
    }
  }

  private int addType(int packed, String unpacked, int start) {
    int room = start + unpacked.length() + Integer.SIZE / BITS_OF_LETTER + AT_ONCE;
    if (room > ofTypes.length) {
      ofTypes = Arrays.copyOf(ofTypes, 2 * room);
    }
    int end = spell(unpacked, ofTypes, start);
    for (int rest = packed; rest > 0; rest >>= BITS_OF_LETTER) {
      ofTypes[end++] = (char) ('a' - 1 + rest % (1 << BITS_OF_LETTER));
    }
    return end;
  }

  private static int pack(String form) {
    char[] spelt = new char[form.length()];
    int length = spell(form, spelt, 0);
    int packed = 0;
    for (int i = length - 1; i >= 0; i--) {
      if (length > Integer.SIZE / BITS_OF_LETTER || spelt[i] < 'a' || spelt[i] > 'z') {
        return UNPACKED;
      }
      packed = packed << BITS_OF_LETTER | (spelt[i] - 'a' + 1);
    }
    return packed;
  }

  private static int spell(String form, char[] into, int start) {
    int end = start;
    for (int i = 0; i < form.length(); i++) {
      char letter = fold(form.charAt(i));
      if (letter != NONE && (end == start || letter != into[end - 1])) {
        into[end++] = letter;
      }
    }
    return end;
  }

  private int mostLetters(int[] ids) {
    int most = 0;
    for (int id : ids) {
      most += bounds[id + 1] - bounds[id];
    }
    return most;
  }

  /** Writes the letters of some tokens after so many others, and returns the number of all. */
  private int append(int[] ids, int first, int end, int size) {
    for (int token = first; token < end; token++) {
      int from = bounds[ids[token]];
      int count = bounds[ids[token] + 1] - from;
      int at = size > 0 && letters[size - 1] == ofTypes[from] && count > 0 ? size - 1 : size;
      // What lies beyond a short word is written over later. A loop's end would be mispredicted.
      letters[at] = ofTypes[from];
      letters[at + 1] = ofTypes[from + 1];
      letters[at + 2] = ofTypes[from + 2];
      letters[at + 3] = ofTypes[from + 3];
      for (int i = AT_ONCE; i < count; i++) {
        letters[at + i] = ofTypes[from + i];
      }
      size = at + count;
      ends[token] = size;
    }
    return size;
  }

  private static char fold(char c) {
    if (c < LATIN_LETTERS) {
      return OF_LATIN[c];
    }
    return Character.isLetter(c) || Character.isSurrogate(c) ? c : NONE;
  }

  int length() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /**
   * The tokens that hold a stretch of these letters, with any letterless ones at the text's ends.
   */
  Span tokens(Span stretch) {
    return new Span(
        stretch.start() == 0 ? 0 : tokenOf(stretch.start()),
        stretch.end() == length() ? ends.length : tokenOf(stretch.end() - 1) + 1);
  }

  private int tokenOf(int letter) {
    int token = Arrays.binarySearch(ends, letter + 1);
    token = token < 0 ? -token - 1 : token;
    while (token > 0 && ends[token - 1] > letter) {
      token--;
    }
    return token;
  }
}
