package org.stylotrim.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stylotrim.bregman.Agreement;

class MethodsTest {
  private static final Starts STARTS = Starts.quietly(20, 1);

  private static double[][] line(double... values) {
    return Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
  }

  @Test
  void mediansIgnoreAFarPointAndTrimIt() {
    Partition fit = KMedians.fit(line(0, 1, 2, 3, 20), 1, 4, STARTS);
    assertThat(fit.centres()[0][0]).isCloseTo(2, within(1e-3));
    assertThat(fit.clusters()).containsExactly(0, 0, 0, 0, TRIMMED);
    assertThat(fit.cost()).isCloseTo(4, within(1e-2));
  }

  @Test
  void tclustClampsEigenvaluesAtTheLeastLoss() {
    // Variances 1 and 100 become m and 12 m, with m = (1 + 100 / 12) / 2.
    Partition fit = Tclust.fit(line(-1, 1, -1, 1, 990, 1010, 990, 1010), 2, 8, STARTS);
    double m = (1 + 100.0 / 12) / 2;
    double narrow = Math.log(2) + Math.log(2 * Math.PI * m) / 2 + 1 / (2 * m);
    double wide = Math.log(2) + Math.log(2 * Math.PI * 12 * m) / 2 + 100 / (24 * m);
    assertThat(fit.cost()).isCloseTo(4 * (narrow + wide), within(1e-9));
  }

  @Test
  void degenerateTablesFit() {
    double[][] wide = new double[9][];
    Random random = new Random(1);
    Arrays.setAll(wide, i -> random.doubles(30).toArray());
    for (double[][] rows : new double[][][] {wide, line(3, 3, 3, 3), line(1, 2, 3, 4)}) {
      for (Partition fit :
          new Partition[] {Tclust.fit(rows, 3, 3, STARTS), KMedians.fit(rows, 3, 3, STARTS)}) {
        assertThat(fit.cost()).isFinite();
        assertThat(IntStream.of(fit.clusters()).filter(c -> c != TRIMMED)).hasSize(3);
      }
    }
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Random random = new Random(2);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, i -> random.doubles(3).toArray());
    assertThat(Tclust.fit(rows, 3, 50, new Starts(20, 1, MethodsTest::sideBySide)).clusters())
        .isEqualTo(Tclust.fit(rows, 3, 50, STARTS).clusters());
  }

  @Test
  void densityMethodsFindTwoGroupsWithRepeatsAndDropTheStray() {
    Neighbourhoods near = new Neighbourhoods(line(0, 0, 1, 1, 2, 20, 21, 21, 22, 22, 60), 3);
    int[] truth = {0, 0, 0, 0, 0, 1, 1, 1, 1, 1, TRIMMED};
    for (int[] found :
        new int[][] {near.singleLinkage(10, 4), near.tomato(10, 5, 0.01), near.dbscan(10)}) {
      assertThat(Agreement.ari(truth, found)).isOne();
      assertThat(found[10]).isEqualTo(TRIMMED);
    }
  }

  @Test
  void tomatoPartsTwoPeaksThatABridgeJoinsUnlessTheyAreTooLow() {
    Neighbourhoods near = new Neighbourhoods(line(0, 0.1, 0.2, 0.3, 1.2, 2.2, 3, 3.1, 3.2, 3.3), 3);
    assertThat(IntStream.of(near.tomato(10, 1.05, 1)).distinct()).hasSize(2);
    assertThat(IntStream.of(near.tomato(10, 1.05, 100)).distinct()).hasSize(1);
    assertThat(IntStream.of(near.singleLinkage(10, 1.05)).distinct()).hasSize(1);
  }

  private static <T> List<T> sideBySide(int count, IntFunction<T> task) {
    return IntStream.range(0, count).parallel().mapToObj(task).toList();
  }
}
