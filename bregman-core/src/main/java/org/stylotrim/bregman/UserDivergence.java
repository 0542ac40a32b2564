package org.stylotrim.bregman;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A caller's phi and gradient. They are handed copies, so they cannot alter the data. */
final class UserDivergence extends Divergence {
  private final String name;
  private final ToDoubleFunction<double[]> phi;
  private final UnaryOperator<double[]> gradient;

  UserDivergence(String name, ToDoubleFunction<double[]> phi, UnaryOperator<double[]> gradient) {
    this.name = name;
    this.phi = phi;
    this.gradient = gradient;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  void check(int row, double[] x) {
    double[] slope = slope(x);
    for (int j = 0; j < x.length; j++) {
      if (!Double.isFinite(x[j]) || !Double.isFinite(slope[j])) {
        throw DomainException.ofValue(row, j, x[j], name, "numbers with a finite gradient");
      }
    }
    if (!Double.isFinite(phi(x))) {
      throw new DomainException(row, -1, "is outside the domain of the " + name + " divergence");
    }
  }

  private double[] slope(double[] x) {
    double[] slope = gradient.apply(x.clone()).clone();
    Checks.length("coordinates of the gradient", slope.length, x.length);
    return slope;
  }

  @Override
  double phi(double[] x) {
    return phi.applyAsDouble(x.clone());
  }

  @Override
  Tangent tangent(double[] centre) {
    double[] slope = slope(centre);
    return new Tangent(centre, slope, Tangent.dot(centre, slope) - phi(centre));
  }

  @Override
  double direct(double[] x, double[] c) {
    return tangent(c).divergence(x, phi(x));
  }

  @Override
  Divergence fittedTo(Rows rows, double[] weights) {
    return this;
  }
}
