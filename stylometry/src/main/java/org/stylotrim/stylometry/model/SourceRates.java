package org.stylotrim.stylometry.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.data.ChunkTable;

/** Each source's rate of each feature, and how erratically each feature is used. */
public final class SourceRates {
  // A feature's dispersion starts from Poisson with the weight of this many chunks.
  private static final double PRIOR_CHUNKS = 5;

  private final ChunkTable layout;
  private final double[] chunkExposures;
  private final double[][] rates;
  private final double[] exposures;
  private final double[] means;
  private final double[] dispersions;
  private final boolean replicated;

  /** {@code chunkExposures} gives each chunk's length in full chunks. */
  public SourceRates(ChunkTable layout, double[] chunkExposures, boolean counts) {
    this.layout = layout;
    this.chunkExposures = chunkExposures;
    rates = new double[layout.sources()][];
    exposures = new double[layout.sources()];
    int[] columns = IntStream.range(0, layout.features()).toArray();
    means = new double[columns.length];
    for (int s = 0; s < rates.length; s++) {
      pool(s, layout.chunksOf(s).toArray(), columns);
    }
    double total = Arrays.stream(exposures).map(e -> Math.min(1, e)).sum();
    for (int s = 0; s < rates.length; s++) {
      Vectors.addScaled(means, Math.min(1, exposures[s]) / total, rates[s]);
    }
    int repeats = layout.chunks() - layout.sources();
    replicated = counts && repeats >= Math.max(1, layout.sources() / 4);
    dispersions = replicated ? withinSources() : betweenSources();
  }

  private SourceRates(SourceRates whole, SplittableRandom random) {
    layout = whole.layout;
    chunkExposures = whole.chunkExposures;
    replicated = whole.replicated;
    int[] columns = random.ints(whole.means.length, 0, whole.means.length).sorted().toArray();
    means = Arrays.stream(columns).mapToDouble(j -> whole.means[j]).toArray();
    dispersions = Arrays.stream(columns).mapToDouble(j -> whole.dispersions[j]).toArray();
    rates = new double[layout.sources()][];
    exposures = new double[layout.sources()];
    for (int s = 0; s < rates.length; s++) {
      // Without replacement: a chunk drawn twice would look less noisy than it is.
      int spared = layout.firstChunk(s) + random.nextInt(layout.size(s));
      pool(
          s,
          layout.chunksOf(s).filter(i -> i == spared || random.nextBoolean()).toArray(),
          columns);
    }
  }

  /** The profiles of about half of each source's chunks, over a bootstrap of the features. */
  public SourceRates resample(SplittableRandom random) {
    return new SourceRates(this, random);
  }

  private void pool(int source, int[] chunks, int[] columns) {
    double[] sums = new double[layout.features()];
    for (int chunk : chunks) {
      Vectors.addScaled(sums, 1, layout.values(chunk));
      exposures[source] += chunkExposures[chunk];
    }
    rates[source] = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      rates[source][j] = sums[columns[j]] / exposures[source];
    }
  }

  /** Variance over mean among the chunks of one source: high for names and topics. */
  private double[] withinSources() {
    double[] observed = new double[means.length];
    Vectors.addScaled(observed, PRIOR_CHUNKS, means);
    double[] expected = observed.clone();
    for (int s = 0; s < rates.length; s++) {
      Vectors.addScaled(expected, layout.size(s) - 1, rates[s]);
      for (int chunk : layout.chunksOf(s).toArray()) {
        double exposure = chunkExposures[chunk];
        double[] counts = layout.values(chunk);
        for (int j = 0; j < counts.length; j++) {
          double residual = counts[j] - rates[s][j] * exposure;
          observed[j] += residual * residual / exposure;
        }
      }
    }
    Arrays.setAll(observed, j -> expected[j] > 0 ? Math.max(1, observed[j] / expected[j]) : 1);
    return observed;
  }

  /** With one chunk to a source, variance over mean among sources, relative to its median. */
  private double[] betweenSources() {
    double[] ratios = new double[means.length];
    for (int s = 0; s < rates.length; s++) {
      for (int j = 0; j < ratios.length; j++) {
        double residual = rates[s][j] - means[j];
        ratios[j] += means[j] > 0 ? exposures[s] * residual * residual / means[j] : 0;
      }
    }
    double median = Vectors.median(ratios);
    Arrays.setAll(ratios, j -> median > 0 ? Math.max(1, ratios[j] / median) : 1);
    return ratios;
  }

  /** Whether sources have enough chunks of counts to tell noise from style. */
  public boolean replicated() {
    return replicated;
  }

  public int sources() {
    return rates.length;
  }

  public double[] rates(int source) {
    return rates[source];
  }

  public double exposure(int source) {
    return exposures[source];
  }

  public double[] means() {
    return means;
  }

  public double[] dispersions() {
    return dispersions;
  }
}
