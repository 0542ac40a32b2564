package org.stylotrim.bregman;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Simulated counts from overlapping clusters, so that Lloyd's iterations do not stop early. */
public final class KernelData {
  static final int K = 20;

  private KernelData() {}

  /** {@code shape} is ROWSxCOLUMNSxMEAN; a mean of 0.05 leaves 95 % of the cells empty. */
  static double[][] counts(String shape) {
    String[] parts = shape.split("x", -1);
    int columns = Integer.parseInt(parts[1]);
    double mean = Double.parseDouble(parts[2]);
    double spread = Math.min(0.5, 3 / Math.sqrt(columns * mean));
    SplittableRandom random = new SplittableRandom(1);
    double[][] chancesOfZero = new double[K][columns];
    for (double[] cluster : chancesOfZero) {
      Arrays.setAll(cluster, j -> Math.exp(-mean * Math.exp(spread * random.nextGaussian())));
    }
    double[][] rows = new double[Integer.parseInt(parts[0])][columns];
    for (double[] row : rows) {
      double[] cluster = chancesOfZero[random.nextInt(K)];
      Arrays.setAll(row, j -> poisson(cluster[j], random));
    }
    return rows;
  }

  private static int poisson(double chanceOfZero, SplittableRandom random) {
    int count = 0;
    for (double p = random.nextDouble(); p > chanceOfZero; p *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  /** Cluster c starts as the mean of rows 10 c to 10 c + 9. */
  static double[][] centres(double[][] rows) {
    double[][] centres = new double[K][rows[0].length];
    for (int i = 0; i < 10 * K; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        centres[i / 10][j] += rows[i][j] / 10;
      }
    }
    return centres;
  }

  /** Writes the table of shape {@code args[0]} to {@code args[1]}, a byte to a count. */
  public static void main(String[] args) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[1])))) {
      for (double[] row : counts(args[0])) {
        byte[] bytes = new byte[row.length];
        for (int j = 0; j < row.length; j++) {
          bytes[j] = (byte) row[j];
        }
        out.write(bytes);
      }
    }
  }
}
