package org.stylotrim.corpus.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundsTest {
  @Test
  void noTagWeighsMoreThanItsBoundAndMostBoundsAreOfUse() {
    Model model = Model.shared();
    List<WordType> words =
        Stream.of(
                "the , that like out set as back I had saw well . her to more Mr. zorb".split(" "))
            .map(word -> new WordType(word, 0, model))
            .toList();
    Bounds bounds = new Bounds(model.historyRows);
    Random random = new Random(1);
    int close = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      WordType previous = words.get(random.nextInt(words.size()));
      WordType word = words.get(random.nextInt(words.size() - 1));
      WordType next = words.get(random.nextInt(words.size()));
      int history = random.nextInt(model.histories.length / model.tagCount);
      double others = bounds.others(previous, word, next, history);
      double[] weights = new double[model.tagCount];
      System.arraycopy(model.histories, history * weights.length, weights, 0, weights.length);
      for (int list : new int[] {previous.onNext, word.own, next.onPrevious}) {
        model.multiply(weights, list);
      }
      if (others < 1) {
        close++;
        double best = weights[word.candidates[bounds.best]];
        weights[word.candidates[bounds.best]] = 0;
        assertThat(Arrays.stream(weights).sum() / best).isLessThanOrEqualTo(others);
        for (int tag : word.candidates) {
          assertThat(weights[tag] / best).isLessThanOrEqualTo(bounds.runnerUp);
        }
      }
    }
    assertThat(close).isGreaterThan(10_000);
  }
}
