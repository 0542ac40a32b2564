package org.stylotrim.corpus.tagger;

import java.util.Arrays;

/** A growing list of words, each with its offsets in a block. */
final class Tokens {
  WordType[] words = new WordType[256];
  int[] starts = new int[words.length];
  int[] ends = new int[words.length];
  int count;

  void add(WordType word, int start, int end) {
    if (count == words.length) {
      grow();
    }
    words[count] = word;
    starts[count] = start;
    ends[count++] = end;
  }

  private void grow() {
    words = Arrays.copyOf(words, 2 * count);
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
  }
}
