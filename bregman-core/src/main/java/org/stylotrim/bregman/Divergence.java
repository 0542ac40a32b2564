package org.stylotrim.bregman;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A Bregman divergence d(x, c) = phi(x) - phi(c) - &lt;grad phi(c), x - c&gt;, for a strictly
 * convex phi. Formulas below are for one column; the columns are summed.
 */
public abstract sealed class Divergence permits Separable, Mahalanobis, UserDivergence {
  Divergence() {}

  /** (x - c)^2: trimmed k-means. */
  public static Divergence squaredEuclidean() {
    return Separable.of("gaussian", new Generator.Square(1, 0));
  }

  /** (x - c)^2 / (2 sigma^2). */
  public static Divergence gaussian(double sigma) {
    Checks.positive("sigma", sigma);
    return Separable.of(named("gaussian", sigma), new Generator.Square(1 / (2 * sigma * sigma), 0));
  }

  /** x log(x / c) - (x - c), for x &ge; 0. */
  public static Divergence poisson() {
    return Separable.of("poisson", new Generator.Poisson(0));
  }

  /** x log(x / c) + (N - x) log((N - x) / (N - c)), for x from 0 to N. */
  public static Divergence binomial(double trials) {
    Checks.positive("the number of trials", trials);
    return Separable.of(
        named("binomial", trials), new Generator.Binomial(trials, new Generator.Poisson(0)));
  }

  /** shape (x / c - log(x / c) - 1), for x &gt; 0. Shape 1 is the Itakura-Saito divergence. */
  public static Divergence gamma(double shape) {
    Checks.positive("the shape", shape);
    return Separable.of(named("gamma", shape), new Generator.Gamma(shape));
  }

  /** The exponential loss e^x - e^c - (x - c) e^c. For exponential variables use gamma(1). */
  public static Divergence exponential() {
    return Separable.of("exponential", new Generator.Exponential());
  }

  /** The logistic loss: the binomial divergence with one trial, for x from 0 to 1. */
  public static Divergence logistic() {
    return Separable.of("logistic", new Generator.Binomial(1, new Generator.Poisson(0)));
  }

  /** x log(x / c), for rows that are probability vectors. */
  public static Divergence kullbackLeibler() {
    return Separable.onSimplex("kl");
  }

  /** (x - c)' S^-1 (x - c), for a symmetric positive definite matrix S. */
  public static Divergence mahalanobis(double[][] covariance) {
    return Mahalanobis.withCovariance(covariance);
  }

  /** The paper's hybrid: one divergence for each column, from those that treat columns apart. */
  public static Divergence perColumn(List<Divergence> columns) {
    return Separable.hybrid(columns);
  }

  /**
   * The divergence of your own strictly convex function. Its domain is wherever both functions are
   * finite, and must be convex. They are called from several threads.
   */
  public static Divergence of(
      String name, ToDoubleFunction<double[]> phi, UnaryOperator<double[]> gradient) {
    return new UserDivergence(name, phi, gradient);
  }

  /**
   * This divergence with each column's term multiplied by a positive weight. Poisson weighted by
   * mean / variance is the quasi-Poisson divergence.
   *
   * @throws IllegalArgumentException if this divergence is not a sum over columns
   */
  public Divergence weighted(double[] columnWeights) {
    throw new IllegalArgumentException("the " + name() + " divergence cannot weight its columns");
  }

  /** The name with its parameter, such as {@code binomial(100)}. */
  public abstract String name();

  /**
   * d(x, c) by the direct formula. It is infinite where c is on the edge of the domain and x is
   * not; fits use the finite rule described at {@link Points}.
   *
   * @throws DomainException if either point is outside the domain
   */
  public final double between(double[] x, double[] c) {
    Checks.length("coordinates", c.length, x.length);
    check(-1, x);
    check(-1, c);
    return direct(x, c);
  }

  @Override
  public final String toString() {
    return name();
  }

  abstract void check(int row, double[] x);

  abstract double phi(double[] x);

  abstract Tangent tangent(double[] centre);

  abstract double direct(double[] x, double[] c);

  /** The same divergence, made finite and well conditioned for these rows, which are valid. */
  abstract Divergence fittedTo(Rows rows, double[] weights);

  /** sum / weight, kept inside the domain. */
  double[] mean(double[] sum, double weight) {
    double[] mean = new double[sum.length];
    for (int j = 0; j < mean.length; j++) {
      mean[j] = sum[j] / weight;
    }
    return mean;
  }

  /** Whether the gradient is infinite at this value. */
  boolean onEdge(int column, double value) {
    return false;
  }

  /** Whether phi is a quadratic form, which makes the divergence symmetric. */
  boolean quadratic() {
    return false;
  }

  private static String named(String family, double parameter) {
    return family + "(" + Checks.plain(parameter) + ")";
  }
}
