package org.stylotrim.bregman;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Hartigan's test, for the points nearest a boundary. A point pulls its own centre towards itself,
 * so Lloyd's rule leaves it in place even when moving it, and both centres with it, would lower the
 * cost. The cost of a cluster is the sum of w phi(x) less W phi(mean), which prices a move exactly.
 */
final class PointMoves {
  private static final int TRANSFERS = 16;
  private static final int EXCHANGES = 4;

  /** The factor by which a second-order estimate of a move may be too gloomy. */
  private static final double ROUGH_ESTIMATE = 1.25;

  private final Lloyd run;
  private final Points points;
  private final Sums sums;

  /** W phi(mean) for each cluster, NaN until needed. */
  private final double[] potential;

  private PointMoves(Lloyd run) {
    this.run = run;
    points = run.points;
    sums = run.sums;
    potential = new double[run.k()];
    Arrays.fill(potential, Double.NaN);
  }

  /** Converges, then alternates moves and Lloyd's steps while the cost falls. */
  static Lloyd descend(Lloyd run) {
    return descend(run, PointMoves::transfer);
  }

  private static Lloyd descend(Lloyd run, Predicate<PointMoves> transfers) {
    run.converge();
    double before = Double.POSITIVE_INFINITY;
    // Beyond the size that is remembered, one point hardly moves a centre.
    while (run.assignment.remembers(run.k()) && run.cost() < before) {
      before = run.cost();
      PointMoves moves = new PointMoves(run);
      boolean transferred = run.k() > 1 && transfers.test(moves);
      boolean exchanged = run.keep() < run.points.size() && moves.exchange();
      if (transferred || exchanged) {
        run.updateCentres();
        run.converge();
      }
    }
    return run;
  }

  /** Like {@link #descend}, but tries every point that might gain, not just the likeliest few. */
  static Lloyd exhaust(Lloyd run) {
    return descend(run, moves -> moves.sweep() || moves.transfer());
  }

  /** Tries kept points in the cluster that is cheapest to join. */
  private boolean sweep() {
    double[] weights = IntStream.range(0, run.k()).mapToDouble(sums::weight).toArray();
    Assignment.RunnersUp best = run.assignment.runnersUp(weights);
    double slack = points.fitted.quadratic() ? 1 : ROUGH_ESTIMATE;
    boolean moved = false;
    for (int i = 0; i < points.size(); i++) {
      int from = run.partition[i];
      int to = best.centre()[i];
      if (from != TRIMMED && from != to && sums.size(from) > 1) {
        double saved = run.assignment.loss[i] / (1 - points.weights[i] / weights[from]);
        if (best.loss()[i] < slack * saved && lowers(change(from, i, -1) + change(to, i, 1))) {
          move(i, to);
          moved = true;
        }
      }
    }
    return moved;
  }

  /** Tries kept points in their second nearest cluster. */
  private boolean transfer() {
    Assignment.RunnersUp second = run.assignment.runnersUp();
    double[] margin = new double[points.size()];
    for (int i = 0; i < margin.length; i++) {
      int from = run.partition[i];
      double loss = run.assignment.loss[i];
      margin[i] = Double.POSITIVE_INFINITY;
      if (from != TRIMMED && from != second.centre()[i] && loss > 0) {
        double pull =
            points.weights[i] * (1 / sums.weight(from) + 1 / sums.weight(second.centre()[i]));
        margin[i] = (second.loss()[i] - loss) / (loss * pull);
      }
    }
    boolean moved = false;
    for (int i : Selection.smallest(margin, TRANSFERS)) {
      int from = run.partition[i];
      int to = second.centre()[i];
      if (sums.size(from) > 1 && lowers(change(from, i, -1) + change(to, i, 1))) {
        move(i, to);
        moved = true;
      }
    }
    return moved;
  }

  /** Tries trimming one of the worst kept points in exchange for one of the best trimmed. */
  private boolean exchange() {
    int out = cheapest(-1);
    int in = cheapest(1);
    if (out < 0 || in < 0) {
      return false;
    }
    int home = run.partition[out];
    double change = change(home, out, -1);
    move(out, TRIMMED);
    if (lowers(change + change(run.assignment.nearest[in], in, 1))) {
      move(in, run.assignment.nearest[in]);
      return true;
    }
    move(out, home);
    return false;
  }

  /** The best point to keep (sign 1) or to trim (sign -1), or -1. */
  private int cheapest(int sign) {
    double[] estimate = new double[points.size()];
    for (int i = 0; i < estimate.length; i++) {
      int c = clusterOf(i);
      boolean kept = run.partition[i] != TRIMMED;
      boolean eligible = sign > 0 ? !kept : kept && sums.size(c) > 1;
      double remaining = sums.weight(c) + sign * points.weights[i];
      estimate[i] =
          eligible && remaining > 0
              ? sign * run.assignment.loss[i] * sums.weight(c) / remaining
              : Double.POSITIVE_INFINITY;
    }
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i : Selection.smallest(estimate, EXCHANGES)) {
      double change = change(clusterOf(i), i, sign);
      if (change < lowest) {
        lowest = change;
        best = i;
      }
    }
    return best;
  }

  private int clusterOf(int i) {
    return run.partition[i] == TRIMMED ? run.assignment.nearest[i] : run.partition[i];
  }

  /** The change in cost from adding (sign 1) or removing (sign -1) point i. */
  private double change(int cluster, int i, int sign) {
    if (Double.isNaN(potential[cluster])) {
      potential[cluster] = sums.weight(cluster) * points.fitted.phi(sums.mean(cluster));
    }
    double weight = sign * points.weights[i];
    double after =
        (sums.weight(cluster) + weight) * points.fitted.phi(sums.meanAfter(cluster, i, sign));
    return weight * points.phi[i] + potential[cluster] - after;
  }

  private boolean lowers(double change) {
    return change < -1e-10 * run.cost();
  }

  private void move(int i, int to) {
    for (int cluster : new int[] {run.partition[i], to}) {
      if (cluster != TRIMMED) {
        potential[cluster] = Double.NaN;
      }
    }
    run.move(i, to);
  }
}
