package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A divergence that is a weighted sum over columns. */
final class Separable extends Divergence {
  /** Probabilities rounded to four decimals should still pass for a distribution. */
  private static final double SIMPLEX_TOLERANCE = 1e-3;

  private record Term(String name, Generator generator, double weight) {}

  private final String name;
  private final Term[] terms;
  private final boolean anyWidth;
  private final boolean simplex;

  private Separable(String name, Term[] terms, boolean anyWidth, boolean simplex) {
    this.name = name;
    this.terms = terms;
    this.anyWidth = anyWidth;
    this.simplex = simplex;
  }

  static Separable of(String name, Generator generator) {
    return new Separable(name, new Term[] {new Term(name, generator, 1)}, true, false);
  }

  /** Between probability vectors, the Poisson divergence is Kullback and Leibler's. */
  static Separable onSimplex(String name) {
    return new Separable(name, of(name, new Generator.Poisson(0)).terms, true, true);
  }

  static Separable hybrid(List<Divergence> columns) {
    Term[] terms = new Term[Checks.atLeastOne("the number of columns", columns.size())];
    for (int j = 0; j < terms.length; j++) {
      if (!(columns.get(j) instanceof Separable one) || one.terms.length != 1 || one.simplex) {
        throw new IllegalArgumentException(
            "the " + columns.get(j) + " divergence does not apply to a single column");
      }
      terms[j] = one.terms[0];
    }
    String name = columns.stream().map(Divergence::name).collect(Collectors.joining(","));
    return new Separable(name, terms, false, false);
  }

  private Term term(int column) {
    return terms[anyWidth ? 0 : column];
  }

  @Override
  public Divergence weighted(double[] columnWeights) {
    checkWidth(Checks.atLeastOne("the number of column weights", columnWeights.length));
    Term[] scaled = new Term[columnWeights.length];
    for (int j = 0; j < scaled.length; j++) {
      Term term = term(j);
      double weight = Checks.positive("the weight of column " + (j + 1), columnWeights[j]);
      scaled[j] = new Term(term.name, term.generator, term.weight * weight);
    }
    return new Separable("weighted " + name, scaled, false, simplex);
  }

  @Override
  public String name() {
    return name;
  }

  private void checkWidth(int width) {
    if (!anyWidth) {
      Checks.length("columns for this divergence", width, terms.length);
    }
  }

  @Override
  void check(int row, double[] x) {
    checkWidth(x.length);
    for (int j = 0; j < x.length; j++) {
      Term term = term(j);
      if (!term.generator.contains(x[j])) {
        throw DomainException.ofValue(row, j, x[j], term.name, term.generator.domain());
      }
    }
    if (simplex) {
      double sum = Arrays.stream(x).sum();
      if (Math.abs(sum - 1) > SIMPLEX_TOLERANCE) {
        throw new DomainException(
            row,
            -1,
            "sums to "
                + Checks.plain(sum)
                + ", but the kl divergence needs rows that sum to 1 (poisson takes counts)");
      }
    }
  }

  @Override
  double phi(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      Term term = term(j);
      sum += term.weight * term.generator.phi(x[j]);
    }
    return sum;
  }

  @Override
  Tangent tangent(double[] centre) {
    double[] slopes = new double[centre.length];
    double offset = 0;
    for (int j = 0; j < centre.length; j++) {
      Term term = term(j);
      double slope = term.generator.slope(centre[j]);
      slopes[j] = term.weight * slope;
      offset += term.weight * term.generator.offset(centre[j], slope);
    }
    return new Tangent(centre, slopes, offset);
  }

  @Override
  double direct(double[] x, double[] c) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      Term term = term(j);
      sum += term.weight * term.generator.between(x[j], c[j]);
    }
    return Math.max(0, sum);
  }

  @Override
  double[] mean(double[] sum, double weight) {
    double[] mean = new double[sum.length];
    for (int j = 0; j < mean.length; j++) {
      mean[j] = term(j).generator.clamp(sum[j] / weight);
    }
    return mean;
  }

  @Override
  boolean onEdge(int column, double value) {
    return term(column).generator.onEdge(value);
  }

  @Override
  boolean quadratic() {
    return Arrays.stream(terms).allMatch(term -> term.generator instanceof Generator.Square);
  }

  @Override
  Divergence fittedTo(Rows rows, double[] weights) {
    double floor = floor(rows, weights);
    double[] typical = Selection.typicalRow(rows);
    Term[] fitted = new Term[typical.length];
    for (int j = 0; j < fitted.length; j++) {
      Term term = term(j);
      fitted[j] = new Term(term.name, term.generator.fitted(floor, typical[j]), term.weight);
    }
    return new Separable(name, fitted, false, simplex);
  }

  /**
   * 1/e of the smallest positive mean that a cluster could have. Replacing a zero centre by a mean
   * m changes the cost by a multiple of 1 - log(m / floor), so this is the largest floor for which
   * an update can never raise the cost.
   */
  private double floor(Rows rows, double[] weights) {
    double smallest = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int i = 0; i < rows.size; i++) {
      total += weights[i];
      double[] row = rows.view(i);
      for (int j = 0; j < row.length; j++) {
        double gap = weights[i] * term(j).generator.toEdge(row[j]);
        if (gap < smallest) {
          smallest = gap;
        }
      }
    }
    double occurrence = smallest < Double.POSITIVE_INFINITY ? smallest : 1;
    return Math.max(Double.MIN_NORMAL, occurrence / (Math.E * total));
  }
}
