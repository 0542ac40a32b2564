package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Estimates the discernability factor B_h (section 3.2 of <i>Robust Bregman Clustering</i>): the
 * share of added points, placed anywhere, that cannot carry a centre away when the share h is kept.
 *
 * <p>B_h is the largest b up to min(h, 1 - h) for which, for every j up to k, j - 1 centres keeping
 * (h - b) / (1 - b) of the data cost more than j centres keeping h / (1 - b). The estimate puts the
 * table in place of the distribution, and finds each smaller set of centres by dropping one from
 * the last and refitting. The guarantee is asymptotic, and those fits are local optima.
 */
public final class Discernability {
  /** Multiplications per step above which each smaller fit gets one quick attempt. */
  private static final long COSTLY = 5_000_000;

  private final Points points;
  private final double h;
  private final boolean costly;

  /** Differences in cost below this are the kernel's rounding. */
  private final double rounding;

  private Discernability(Lloyd fit) {
    points = fit.points;
    h = (double) fit.keep() / points.size();
    costly = points.work(fit.k()) > COSTLY;
    rounding =
        IntStream.range(0, points.size())
            .filter(i -> fit.partition[i] != Clustering.TRIMMED)
            .mapToDouble(i -> 1e-13 * points.weights[i] * Math.abs(points.phi[i]))
            .sum();
  }

  /** B_h for a fit with these centres that keeps {@code kept} points; 0 if it trims none. */
  public static double estimate(Points points, double[][] centres, int kept) {
    int n = points.size();
    if (kept < centres.length || kept > n) {
      throw new IllegalArgumentException(
          "cannot keep " + kept + " of " + n + " points in " + centres.length + " clusters");
    }
    Tangent[] tangents = points.tangents(centres);
    double bound = (double) Math.min(kept, n - kept) / n;
    if (bound == 0) {
      return 0;
    }
    Lloyd more = new Lloyd(points, tangents, kept, Workers.ONE);
    more.step();
    Discernability search = new Discernability(more);
    while (more.k() > 1 && bound > 0) {
      // Fitted where the bound now lies, then again where those fits move it.
      double[] richer = search.costs(more, search.plus(bound));
      Lloyd fewer = search.dropOne(more, search.minus(bound));
      double[] poorer = search.costs(fewer, search.minus(bound));
      double b = search.largestShare(poorer, richer, bound);
      if (b < bound && !search.costly) {
        richer = lower(richer, search.costs(more, search.plus(b)));
        fewer = search.dropOne(more, search.minus(b));
        poorer = lower(poorer, search.costs(fewer, search.minus(b)));
        b = search.largestShare(poorer, richer, bound);
      }
      bound = b;
      more = fewer;
    }
    return bound;
  }

  /** h_b^- as a number of points. */
  private double minus(double b) {
    return points.size() * (h - b) / (1 - b);
  }

  /** h_b^+ as a number of points. */
  private double plus(double b) {
    return Math.min(points.size(), points.size() * h / (1 - b));
  }

  private Lloyd refit(Lloyd from, Tangent[] centres, double keep) {
    Lloyd run = from.branch(centres, Workers.ONE).keeping(Math.max(centres.length, (int) keep));
    if (!costly) {
      return run.converge();
    }
    run.step();
    run.assignment.update(run.centres);
    return run;
  }

  /** The best fit found with one centre fewer, trying first those that would be missed least. */
  private Lloyd dropOne(Lloyd more, double keep) {
    int k = more.k();
    double[] cost = new double[k];
    if (more.assignment.remembers(k)) {
      more.assignment.update(more.centres);
      double[] second = more.assignment.runnersUp().loss();
      double[] loss = new double[second.length];
      for (int c = 0; c < k; c++) {
        for (int i = 0; i < loss.length; i++) {
          loss[i] = more.assignment.nearest[i] == c ? second[i] : more.assignment.loss[i];
        }
        cost[c] = Seeds.trimmedSum(loss, Math.max(1, (int) keep));
      }
    } else {
      Arrays.setAll(cost, more.sums::weight);
    }
    return Arrays.stream(Selection.smallest(cost, costly ? 1 : 4))
        .mapToObj(c -> refit(more, without(more.centres, c), keep))
        .reduce((best, next) -> next.cost() < best.cost() ? next : best)
        .orElseThrow();
  }

  private static Tangent[] without(Tangent[] centres, int dropped) {
    Tangent[] rest = Arrays.copyOf(centres, centres.length - 1);
    if (dropped < rest.length) {
      rest[dropped] = centres[rest.length];
    }
    return rest;
  }

  /** The cost of keeping 0 to n points, for the run's centres as refitted to {@code keep}. */
  private double[] costs(Lloyd run, double keep) {
    Lloyd fit = costly ? run : refit(run, run.centres, keep);
    fit.assignment.update(fit.centres);
    double[] sorted = fit.assignment.loss.clone();
    Arrays.sort(sorted);
    double[] costs = new double[sorted.length + 1];
    for (int q = 1; q < costs.length; q++) {
      costs[q] = costs[q - 1] + sorted[q - 1];
    }
    return costs;
  }

  private static double[] lower(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(q -> Math.min(first[q], second[q]))
        .toArray();
  }

  /** Bisects: as b grows the poorer fit's cost falls and the richer fit's rises. */
  private double largestShare(double[] poorer, double[] richer, double bound) {
    double low = 0;
    double high = bound;
    for (int round = 0; round < 40; round++) {
      double b = round == 0 ? bound : (low + high) / 2;
      if (at(poorer, minus(b)) > at(richer, plus(b)) + rounding) {
        low = b;
      } else {
        high = b;
      }
    }
    return low;
  }

  /** A share of the mass may end part-way through a point. */
  private static double at(double[] costs, double count) {
    int whole = Math.min((int) count, costs.length - 2);
    return costs[whole] + (count - whole) * (costs[whole + 1] - costs[whole]);
  }
}
