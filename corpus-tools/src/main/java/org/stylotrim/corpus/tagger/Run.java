package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The characters between two spaces, such as {@code "Don't,}, and the tokens they make. Most runs
 * are short, and a word or two; those are matched and added without a visit to any array.
 */
final class Run {
  /** So many ASCII characters fit in a hash, which then stands for them alone. */
  private static final int SPELT_BY_HASH = 9;

  private static final int BITS = 7;

  private static final char[] NO_CHARACTERS = {};
  private static final WordType[] NO_WORDS = {};
  private static final int[] NO_OFFSETS = {};

  private final long hash;
  private final int length;
  private final boolean speltByHash;
  private final char[] characters;

  // One or two tokens that fill the run need no arrays, which spares the collector too.
  private final @Nullable WordType first;
  private final @Nullable WordType second;
  private final int cut;

  private final WordType[] words;

  /** The start and the end of each token within the run, in turn. */
  private final int[] offsets;

  Run(char[] characters, WordType[] words, int[] offsets) {
    length = characters.length;
    long sum = 0;
    int highest = 0;
    for (char c : characters) {
      highest = Math.max(highest, c);
      sum = append(sum, c);
    }
    hash = sum;
    speltByHash = highest < 1 << BITS && length <= SPELT_BY_HASH;
    this.characters = speltByHash ? NO_CHARACTERS : characters;
    boolean simple =
        (words.length == 1 || (words.length == 2 && offsets[1] == offsets[2]))
            && offsets[0] == 0
            && offsets[offsets.length - 1] == length;
    first = simple ? words[0] : null;
    second = simple && words.length == 2 ? words[1] : null;
    cut = simple ? offsets[1] : 0;
    this.words = simple ? NO_WORDS : words;
    this.offsets = simple ? NO_OFFSETS : offsets;
  }

  /** The hash of a run with one more character. */
  static long append(long hash, char c) {
    return Long.rotateLeft(hash, BITS) ^ c;
  }

  /** Whether this is the run in {@code text}, whose hash is given and which may be all ASCII. */
  boolean matches(long otherHash, boolean otherIsAscii, char[] text, int from, int to) {
    return hash == otherHash
        && length == to - from
        && (speltByHash ? otherIsAscii : Arrays.equals(characters, 0, length, text, from, to));
  }

  void addTo(Tokens<WordType> tokens, int start) {
    if (first != null) {
      tokens.add(first, start, start + cut);
      if (second != null) {
        tokens.add(second, start + cut, start + length);
      }
      return;
    }
    for (int i = 0; i < words.length; i++) {
      tokens.add(words[i], start + offsets[2 * i], start + offsets[2 * i + 1]);
    }
  }
}
