package org.stylotrim.bregman;

import java.util.Arrays;

/**
 * Centres that place new points. It keeps the training table's rule for zeros, but not the table.
 * Methods throw {@link DomainException} for a point outside the divergence's domain.
 */
public final class Model {
  private final Divergence divergence;
  private final Tangent[] centres;
  private final double radius;

  Model(Divergence divergence, Tangent[] centres, double radius) {
    this.divergence = divergence;
    this.centres = centres;
    this.radius = radius;
  }

  /** A model with given centres, such as the means of known classes. It trims nothing. */
  public static Model of(Points points, double[][] centres) {
    return new Model(points.fitted, points.tangents(centres), Double.POSITIVE_INFINITY);
  }

  public int k() {
    return centres.length;
  }

  public double[][] centres() {
    return Arrays.stream(centres).map(c -> c.centre().clone()).toArray(double[][]::new);
  }

  /** The divergence from x to each centre. */
  public double[] divergences(double[] x) {
    Checks.length("coordinates", x.length, centres[0].centre().length);
    divergence.check(-1, x);
    double phi = divergence.phi(x);
    return Arrays.stream(centres).mapToDouble(c -> c.divergence(x, phi)).toArray();
  }

  /** The cluster nearest to x, however far it is. */
  public int nearest(double[] x) {
    double[] divergences = divergences(x);
    int nearest = 0;
    for (int c = 1; c < divergences.length; c++) {
      nearest = divergences[c] < divergences[nearest] ? c : nearest;
    }
    return nearest;
  }

  /** {@link #assign(double[], double)} for a point of weight 1. */
  public int assign(double[] x) {
    return assign(x, 1);
  }

  /**
   * The nearest cluster, or {@link Clustering#TRIMMED} if the fit trimmed anything and x would cost
   * more than every point that it kept.
   */
  public int assign(double[] x, double weight) {
    Checks.positive("the weight", weight);
    int nearest = nearest(x);
    boolean far = weight * divergence.direct(x, centres[nearest].centre()) > radius;
    return far ? Clustering.TRIMMED : nearest;
  }
}
