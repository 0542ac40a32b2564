package org.stylotrim.corpus.decode;

/**
 * The Dirichlet-multinomial likelihood of a sequence: after n symbols, of which k were s, the next
 * is s with the probability (k + a p(s)) / (n + a). So a symbol is dear once, and cheap if it
 * recurs; a small concentration a lets a text depart further from the expected frequencies p.
 */
final class PolyaUrn {
  private final double concentration;
  private int drawn;
  private double logLikelihood;

  PolyaUrn(double concentration) {
    this.concentration = concentration;
  }

  /** Draws a symbol that has not been drawn yet, of log-probability {@code logP}, so many times. */
  PolyaUrn draw(double logP, int times) {
    double prior = concentration * Math.exp(logP);
    logLikelihood += logRising(prior, times) - logRising(drawn + concentration, times);
    drawn += times;
    return this;
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** The logarithm of x (x + 1) ... (x + n - 1): exact at first, then by the midpoint rule. */
  private static double logRising(double x, int n) {
    int exact = Math.min(n, 8);
    double product = 1;
    for (int k = 0; k < exact; k++) {
      product *= x + k;
    }
    double from = x + exact - 0.5;
    double to = x + n - 0.5;
    double rest = n == exact ? 0 : to * Math.log(to) - from * Math.log(from) - (to - from);
    return Math.log(product) + rest;
  }
}
