package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import java.util.Set;
import org.stylotrim.bregman.Points;

/** Splits a chunk's divergence from a centre into one term for each feature. */
final class Terms {
  private static final Set<String> POISSON_LIKE = Set.of(Space.POISSON, Space.QUASI_POISSON, "kl");
  private static final Set<String> SQUARED = Set.of(Space.GAUSSIAN, Space.COSINE);

  private final String name;
  private final Points points;
  private final double[] weights;

  Terms(Space space) {
    name = space.name();
    points = space.points();
    weights = new double[points.dimension()];
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    Arrays.setAll(weights, j -> name.equals(Space.QUASI_POISSON) ? alone(j, 0, ones) : 1);
  }

  double[] of(int chunk, double[] centre) {
    double[] terms = points.row(chunk);
    boolean poisson = POISSON_LIKE.contains(name);
    boolean squared = SQUARED.contains(name);
    for (int j = 0; j < terms.length; j++) {
      double x = terms[j];
      if (poisson) {
        // As in a fit, a zero in a centre is less than one occurrence in the whole table.
        double c = centre[j] > 0 ? centre[j] : Math.min(1, x) / (Math.E * points.size());
        terms[j] = weights[j] * (x > 0 ? x * Math.log(x / c) - x + c : c);
      } else {
        terms[j] =
            squared ? (x - centre[j]) * (x - centre[j]) : Math.min(1e100, alone(j, x, centre));
      }
    }
    return terms;
  }

  /** The divergence of a point that differs from the centre in one feature alone. */
  private double alone(int feature, double value, double[] centre) {
    double[] point = centre.clone();
    point[feature] = value;
    return points.divergence().between(point, centre);
  }
}
