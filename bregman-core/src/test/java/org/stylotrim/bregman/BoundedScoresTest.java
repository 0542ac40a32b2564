package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedScoresTest {
  /** Few distinct values make ties and equal centres common; many zeros make the rows sparse. */
  @ParameterizedTest
  @CsvSource({"3, 1, 1", "1000, 1, 3", "3, 0.15, 2"})
  void agreesWithScoringEveryCentreAsCentresMoveAndChangeNumbers(
      int values, double filled, int threads) {
    Random random = new Random(values);
    double[][] rows = new double[700][6];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> random.nextDouble() < filled ? 1 + random.nextInt(values) : 0);
    }
    Points points = Points.of(rows, Divergence.squaredEuclidean());
    Tangent[] centres = points.tangents(Arrays.copyOf(rows, 75));
    BoundedScores scores = new BoundedScores(rows.length);
    for (int step = 0; step < 30; step++) {
      scores = scores.movedTo(centres, points.rows, new Workers(threads));
      Assignment all = new Assignment(points, Workers.ONE);
      all.update(centres);
      assertThat(scores.nearest).isEqualTo(all.nearest);
      for (int moved = 0; moved < step; moved++) {
        centres[random.nextInt(centres.length)] =
            points.fitted.tangent(rows[random.nextInt(rows.length)]);
      }
      if (step % 4 == 0) {
        Collections.shuffle(Arrays.asList(centres), random);
      }
    }
  }
}
