package org.stylotrim.corpus.tagger;

import java.util.Arrays;

/**
 * The characters between two spaces, such as {@code "Don't,}, and the tokens they make.
 *
 * @param offsets the start and the end of each token within the run, in turn
 */
record Run(char[] characters, WordType[] words, int[] offsets) {
  boolean matches(char[] text, int from, int to) {
    return Arrays.equals(characters, 0, characters.length, text, from, to);
  }

  void addTo(Tokens<WordType> tokens, int start) {
    for (int i = 0; i < words.length; i++) {
      tokens.add(words[i], start + offsets[2 * i], start + offsets[2 * i + 1]);
    }
  }
}
