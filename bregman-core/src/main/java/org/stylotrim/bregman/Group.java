package org.stylotrim.bregman;

import org.jspecify.annotations.Nullable;

/** All that the price of a merge needs to know of some points: their weight and their mean. */
final class Group {
  final double weight;

  /** phi(mean). */
  final double phi;

  private final Points points;
  private final int row;

  /** Null for a single row, so that the table is not held twice. */
  private final double @Nullable [] mean;

  Group(Points points, int row) {
    this.points = points;
    this.row = row;
    weight = points.weights[row];
    phi = points.phi[row];
    mean = null;
  }

  Group(Points points, double[] mean, double weight) {
    this.points = points;
    this.mean = mean;
    this.weight = weight;
    phi = points.fitted.phi(mean);
    row = -1;
  }

  /** Not to be written. */
  double[] mean() {
    return mean != null ? mean : points.rows.view(row);
  }

  /** The factor of d(mean A, mean B) in the price of a merge, if phi is quadratic. */
  static double jointWeight(double first, double second) {
    return first * (second / (first + second));
  }

  Group with(Group other) {
    double[] own = mean();
    double[] others = other.mean();
    double[] sum = new double[own.length];
    for (int j = 0; j < sum.length; j++) {
      sum[j] = weight * own[j] + other.weight * others[j];
    }
    double total = weight + other.weight;
    return new Group(points, points.fitted.mean(sum, total), total);
  }

  /** The rise in cost from a merge, as W(A) phi(mean A) + W(B) phi(mean B) - W phi(mean). */
  double quickRise(Group other) {
    Group both = with(other);
    return Math.max(0, weight * (phi - both.phi) + other.weight * (other.phi - both.phi));
  }

  /** The same by the direct formula, which is free of cancellation. */
  double rise(Group other) {
    double[] both = with(other).mean();
    return weight * points.fitted.direct(mean(), both)
        + other.weight * points.fitted.direct(other.mean(), both);
  }
}
