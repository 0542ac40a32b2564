package org.stylotrim.stylometry.model;

import java.util.Arrays;
import org.stylotrim.stylometry.cluster.grouping.ChiSquareDistance;

/**
 * The way in which each source departs from the mean of a set of sources, as a unit vector of
 * z-scores. This is Cosine Delta, with less weight on features that are rare or come in bursts.
 * Cosines tell well which texts belong together, but not how far apart they are: see {@link
 * ChiSquareDistance}.
 */
public final class CosineDelta {
  // Adding sampling variance to a feature's spread keeps noise from being scaled up into signal.
  private static final double SHRINKAGE = 2;

  private final double[][] vectors;

  public CosineDelta(SourceRates profiles, int[] reference) {
    int features = profiles.means().length;
    double[] means = new double[features];
    double noise = 0;
    for (int source : reference) {
      Vectors.addScaled(means, 1.0 / reference.length, profiles.rates(source));
      noise += profiles.replicated() ? SHRINKAGE / profiles.exposure(source) / reference.length : 0;
    }
    double[] scales = new double[features];
    for (int source : reference) {
      double[] rates = profiles.rates(source);
      for (int j = 0; j < features; j++) {
        scales[j] += (rates[j] - means[j]) * (rates[j] - means[j]) / reference.length;
      }
    }
    for (int j = 0; j < features; j++) {
      double dispersion = profiles.replicated() ? profiles.dispersions()[j] : 1;
      double variance = (scales[j] + noise * dispersion * means[j]) * dispersion;
      // The bound tells a constant feature from rounding in its mean.
      scales[j] = variance > 1e-20 * means[j] * means[j] ? 1 / Math.sqrt(variance) : 0;
    }
    vectors = new double[profiles.sources()][features];
    for (int s = 0; s < vectors.length; s++) {
      double[] rates = profiles.rates(s);
      for (int j = 0; j < features; j++) {
        vectors[s][j] = (rates[j] - means[j]) * scales[j];
      }
      Vectors.normalise(vectors[s]);
    }
  }

  public double[] of(int source) {
    return vectors[source];
  }

  public double cosine(int a, int b) {
    return Vectors.dot(vectors[a], vectors[b]);
  }

  /** One minus the cosine, for every pair of {@code sources}. */
  public double[][] distances(int[] sources) {
    double[][] distances = new double[sources.length][sources.length];
    for (int a = 0; a < sources.length; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] = Math.max(0, 1 - cosine(sources[a], sources[b]));
        distances[b][a] = distances[a][b];
      }
    }
    return distances;
  }

  /** The mean direction of a group; its product with a source is their mean cosine. */
  public double[] mean(int[] sources) {
    double[] mean = new double[vectors[0].length];
    Arrays.stream(sources).forEach(s -> Vectors.addScaled(mean, 1.0 / sources.length, vectors[s]));
    return mean;
  }
}
