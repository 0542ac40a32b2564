package org.stylotrim.bregman;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded tables for tests. */
final class Samples {
  private Samples() {}

  static double[][] column(double... values) {
    return Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
  }

  /** Counts from 1 to 9, with this share of the cells filled and zeros elsewhere. */
  static double[][] counts(Random random, int n, int d, double filled) {
    double[][] rows = new double[n][d];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> random.nextDouble() < filled ? 1 + random.nextInt(9) : 0);
    }
    return rows;
  }

  /** Unit normal clouds of 30 points, 10 apart on a line, then noise in a distant shell. */
  static double[][] clouds(Random random, int k, int d, int noise) {
    double[][] rows = new double[30 * k + noise][d];
    for (int i = 0; i < rows.length; i++) {
      Arrays.setAll(rows[i], j -> random.nextGaussian());
      rows[i][0] += 10 * (i % k);
      if (i >= 30 * k) {
        rows[i][0] += 20 * random.nextGaussian();
        rows[i][1] += (random.nextBoolean() ? 1 : -1) * (15 + 30 * random.nextDouble());
      }
    }
    return rows;
  }

  /** The paper's table, with Bible and Obama as the class TRIMMED. */
  record Authors(double[][] rows, int[] classes) {
    static Authors load() throws IOException {
      String folder = System.getenv("STYLOTRIM_DATA");
      assumeTrue(folder != null, "STYLOTRIM_DATA is not set");
      List<String[]> lines =
          Files.readAllLines(Path.of(folder, "paper-authors.csv")).stream()
              .skip(1)
              .map(line -> line.split(",", -1))
              .toList();
      List<String> authors = List.of("Twain", "Doyle", "Hawthorne", "Dickens");
      return new Authors(
          lines.stream()
              .map(cells -> Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new),
          lines.stream().mapToInt(cells -> authors.indexOf(cells[1])).toArray());
    }
  }
}
