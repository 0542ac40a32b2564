package org.stylotrim.stylometry.cluster.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceSearchTest {
  private static double[][] squaredDistances(double... x) {
    return Arrays.stream(x)
        .mapToObj(a -> Arrays.stream(x).map(b -> (a - b) * (a - b)).toArray())
        .toArray(double[][]::new);
  }

  private static double sumOfSquares(double[] x, int[] labels) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      double sum = 0;
      int size = 0;
      for (int j = 0; j < x.length; j++) {
        sum += labels[j] == labels[i] ? x[j] : 0;
        size += labels[j] == labels[i] ? 1 : 0;
      }
      total += Math.pow(x[i] - sum / size, 2);
    }
    return total;
  }

  @Test
  void everyMergeOfTheTreeIsTheCheapestOne() {
    double[] x = new Random(1).doubles(15).toArray();
    WardTree tree = new WardTree(squaredDistances(x));
    for (int k = x.length; k > 1; k--) {
      int[] before = tree.cut(k);
      double cheapest = Double.POSITIVE_INFINITY;
      for (int pair = 0; pair < k * k; pair++) {
        int a = pair / k;
        int b = pair % k;
        int[] merged = Arrays.stream(before).map(label -> label == a ? b : label).toArray();
        cheapest = a == b ? cheapest : Math.min(cheapest, sumOfSquares(x, merged));
      }
      assertThat(sumOfSquares(x, tree.cut(k - 1))).isCloseTo(cheapest, within(1e-12));
    }
  }

  @Test
  void identicalItemsStillMakeEveryNumberOfGroups() {
    WardTree tree = new WardTree(squaredDistances(1, 1, 1, 1));
    for (int k = 1; k <= 4; k++) {
      assertThat(Arrays.stream(tree.cut(k)).distinct()).hasSize(k);
    }
  }

  @Test
  void splitAndMergeEscapesWhatSingleMovesCannot() {
    double[] x = {0, 0.1, 1, 1.1, 100, 101, 120, 121};
    int[] labels = SplitMerge.improve(squaredDistances(x), new int[] {0, 0, 1, 1, 2, 2, 2, 2}, 3);
    assertThat(sumOfSquares(x, labels)).isCloseTo(1.01 + 0.5 + 0.5, within(1e-9));
  }
}
