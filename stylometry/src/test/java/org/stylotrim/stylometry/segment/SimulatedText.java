package org.stylotrim.stylometry.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.corpus.table.SparseRow;

/** Poisson counts of one imaginary text. A style is the logarithm of a factor on each rate. */
final class SimulatedText {
  static final int FEATURES = 300;
  static final double[] PLAIN = new double[FEATURES];

  private final Random random;
  private final List<double[]> rows = new ArrayList<>();

  SimulatedText(long seed) {
    random = new Random(seed);
  }

  double[] style(double spread) {
    return IntStream.range(0, FEATURES).mapToDouble(j -> spread * random.nextGaussian()).toArray();
  }

  static double[] plus(double[] style, double factor, double[] other) {
    return IntStream.range(0, FEATURES).mapToDouble(j -> style[j] + factor * other[j]).toArray();
  }

  SimulatedText passage(int chunks, double[] style) {
    return passage(chunks, chunk -> style);
  }

  SimulatedText passage(int chunks, IntFunction<double[]> styleOfChunk) {
    for (int chunk = 0; chunk < chunks; chunk++) {
      double[] style = styleOfChunk.apply(chunk);
      double[] row = new double[FEATURES];
      Arrays.setAll(row, j -> poisson(300.0 / (j + 20) * Math.exp(style[j])));
      rows.add(row);
    }
    return this;
  }

  private double poisson(double rate) {
    int count = -1;
    for (double time = 0; time < rate; time -= Math.log(1 - random.nextDouble())) {
      count++;
    }
    return count;
  }

  BlockScores scores() {
    return new BlockScores(rows.toArray(double[][]::new));
  }

  /** Its even columns are of the backbone, and the odd ones are pairs. */
  CountTable table() {
    return new CountTable(
        IntStream.range(0, FEATURES)
            .mapToObj(j -> new Column(j % 2 == 0 ? Family.BACKBONE : Family.PAIR, "w" + j))
            .toList(),
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Chunk("text_" + i, "text", null, null, 0))
            .toList(),
        rows.stream().map(SparseRow::of).toList(),
        Map.of());
  }
}
