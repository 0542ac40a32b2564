package org.stylotrim.stylometry.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordNumbersTest {
  @Test
  void wordsAreNumberedAsByAMapAlsoWhereTheirHashesAreEqual() {
    Random random = new Random(1);
    WordNumbers words = new WordNumbers();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      StringBuilder word = new StringBuilder();
      // "Aa" and "BB" have one hash.
      random
          .ints(1 + random.nextInt(7), 0, 3)
          .forEach(n -> word.append("AaBB道é", 2 * n, 2 * n + 2));
      assertThat(words.find(word.toString()))
          .isEqualTo(expected.getOrDefault(word.toString(), WordNumbers.ABSENT));
      int id = expected.computeIfAbsent(word.toString(), first -> expected.size());

      assertThat(words.add(" " + word + "x", new int[] {1, 1 + word.length()}, 2))
          .containsExactly(id);
      assertThat(words.word(id)).isEqualTo(word.toString());
    }
    assertThat(words.size()).isEqualTo(expected.size()).isGreaterThan(1000);
  }
}
