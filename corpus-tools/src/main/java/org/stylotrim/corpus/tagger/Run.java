package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The characters between two spaces, such as {@code "Don't,}, and the tokens they make. Most runs
 * are short, and one word; those are matched and added without a visit to any array.
 */
final class Run {
  /** So many ASCII characters fit in a hash, which then stands for them alone. */
  private static final int SPELT_BY_HASH = 9;

  private static final int BITS = 7;

  private final long hash;
  private final int length;
  private final boolean ascii;
  private final char[] characters;
  private final @Nullable WordType whole;
  private final WordType[] words;

  /** The start and the end of each token within the run, in turn. */
  private final int[] offsets;

  Run(char[] characters, WordType[] words, int[] offsets) {
    this.characters = characters;
    this.words = words;
    this.offsets = offsets;
    length = characters.length;
    whole = words.length == 1 && offsets[1] - offsets[0] == length ? words[0] : null;
    long sum = 0;
    int highest = 0;
    for (char c : characters) {
      highest = Math.max(highest, c);
      sum = append(sum, c);
    }
    hash = sum;
    ascii = highest < 1 << BITS;
  }

  /** The hash of a run with one more character. */
  static long append(long hash, char c) {
    return Long.rotateLeft(hash, BITS) ^ c;
  }

  /** Whether this is the run in {@code text}, whose hash is given and which may be all ASCII. */
  boolean matches(long otherHash, boolean otherIsAscii, char[] text, int from, int to) {
    return hash == otherHash
        && length == to - from
        && ((ascii && otherIsAscii && length <= SPELT_BY_HASH)
            || Arrays.equals(characters, 0, length, text, from, to));
  }

  void addTo(Tokens<WordType> tokens, int start) {
    if (whole != null) {
      tokens.add(whole, start, start + length);
      return;
    }
    for (int i = 0; i < words.length; i++) {
      tokens.add(words[i], start + offsets[2 * i], start + offsets[2 * i + 1]);
    }
  }
}
