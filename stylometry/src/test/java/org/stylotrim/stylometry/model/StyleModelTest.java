package org.stylotrim.stylometry.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.model.StyleModel.Block;

/** The formulas of docs/methods.md, against values computed apart with NumPy. */
class StyleModelTest {
  private static final Offset<Double> CLOSE = within(2e-4);
  private static final int WIDTH = 6;

  /** Three sources of three blocks. The last column is never used. */
  private static final List<List<Block>> SOURCES =
      IntStream.range(0, 3)
          .mapToObj(s -> IntStream.range(0, 3).mapToObj(b -> block(s, b)).toList())
          .toList();

  private static Block block(int source, int place) {
    double[] counts = new double[WIDTH];
    for (int j = 0; j < WIDTH - 1; j++) {
      counts[j] = (7 * source * j + 5 * place * place * (j + source) + 3 * j + 1) % (40 - 8 * j);
    }
    return new Block(SparseRow.of(counts), 100 + 20 * source + 10 * place);
  }

  private static Block whole(int source) {
    return Block.sum(SOURCES.get(source), WIDTH);
  }

  @Test
  void columnsAreWeighedByDispersionAndReliability() {
    assertThat(ColumnMoments.of(SOURCES, WIDTH).dispersions())
        .containsExactly(new double[] {6.6369, 3.7884, 2.5912, 2.2534, 1.0368, 1}, CLOSE);
    assertThat(StyleModel.fit(SOURCES, WIDTH).scales())
        .containsExactly(new double[] {3.2549, 9.4932, 12.9913, 22.8122, 55.5701, 0}, CLOSE);
  }

  @Test
  void directionsInWhichOneSourceVariesAreShrunk() {
    StyleModel model = StyleModel.fit(SOURCES, WIDTH);
    assertThat(model.shrinkage()).containsExactly(new double[] {0.1750, 0.3090}, CLOSE);
    assertThat(model.vector(whole(1).counts(), whole(1).length()))
        .containsExactly(new double[] {0.4016, 0.7134, -0.1871, 0.3984, -0.3688, 0}, CLOSE);
  }

  @Test
  void sourcesOfOneBlockTeachNoDirection() {
    List<List<Block>> wholes = IntStream.range(0, 3).mapToObj(s -> List.of(whole(s))).toList();
    assertThat(StyleModel.fit(wholes, WIDTH).directions()).isEmpty();
  }

  @Test
  void theContrastIsAWeightedMeanOfBoundedLosses() {
    // The first feature has m = 22.5 and t² = 625 / 45, the second m = 7.5 and no difference.
    double[] dispersions = {2, 1, 1};
    assertThat(
            Contrast.between(
                new double[] {55, 10, 0}, 1000, new double[] {65, 30, 0}, 3000, dispersions))
        .isCloseTo(3.9070, CLOSE);
    assertThat(Contrast.between(new double[3], 5, new double[3], 9, dispersions)).isOne();
  }

  @Test
  void theLossAveragesOneByChance() {
    Random random = new Random(1);
    assertThat(
            DoubleStream.generate(() -> Contrast.loss(3 * random.nextGaussian(), 9))
                .limit(200_000)
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.01));
  }

  @Test
  void coordinatesKeepTheProductsOfDependentVectorsAndTheInverseInverts() {
    Random random = new Random(1);
    double[][] vectors =
        IntStream.range(0, 7).mapToObj(i -> random.doubles(5).toArray()).toArray(double[][]::new);
    double[][] products = Gram.of(vectors);
    double[][] again = Gram.of(Gram.coordinates(products));
    IntStream.range(0, 7).forEach(i -> assertThat(again[i]).containsExactly(products[i], CLOSE));
    IntStream.range(0, 7).forEach(i -> products[i][i] += 0.1);
    double[][] inverse = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
    Matrices.invert(inverse);
    for (int a = 0; a < 7; a++) {
      for (int b = 0; b < 7; b++) {
        assertThat(Vectors.dot(products[a], inverse[b])).isCloseTo(a == b ? 1 : 0, CLOSE);
      }
    }
  }
}
