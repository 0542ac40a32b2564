package org.stylotrim.bregman;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;

/** The state of one run of the paper's Algorithm 1. Not thread-safe. */
final class Lloyd {
  /** Points can trade places for ever between tied centres; this many idle steps end a run. */
  private static final int PATIENCE = 16;

  final Points points;
  final Workers workers;
  final Tangent[] centres;
  final Assignment assignment;
  final Sums sums;

  /** Each point's cluster, or TRIMMED. */
  final int[] partition;

  private final int[] proposed;
  private final boolean[] changed;
  private int keep;
  private double cost = Double.POSITIVE_INFINITY;

  Lloyd(Points points, Tangent[] centres, int keep, Workers workers) {
    this.points = points;
    this.centres = centres.clone();
    this.keep = keep;
    this.workers = workers;
    assignment = new Assignment(points, workers);
    sums = new Sums(points, centres.length);
    partition = new int[points.size()];
    Arrays.fill(partition, TRIMMED);
    proposed = new int[points.size()];
    changed = new boolean[centres.length];
  }

  /**
   * A new run from other centres, leaving this one as it is. Clusters whose centre keeps its number
   * and whose members stay cost nothing to recompute.
   */
  @SuppressWarnings("ReferenceEquality") // a centre that moves gets a new Tangent
  Lloyd branch(Tangent[] others, Workers threads) {
    Lloyd branch = new Lloyd(points, others, keep, threads);
    branch.assignment.copyFrom(assignment);
    for (int c = 0; c < others.length; c++) {
      if (c < centres.length && others[c] == centres[c]) {
        branch.sums.copyCluster(sums, c);
      }
    }
    for (int i = 0; i < partition.length; i++) {
      int c = partition[i];
      branch.partition[i] =
          c != TRIMMED && c < others.length && others[c] == centres[c] ? c : TRIMMED;
    }
    return branch;
  }

  int k() {
    return centres.length;
  }

  int keep() {
    return keep;
  }

  /** The cost of the last assignment, by the kernel. */
  double cost() {
    return cost;
  }

  Lloyd keeping(int count) {
    keep = count;
    return this;
  }

  Lloyd converge() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int idle = 0; step() && idle < PATIENCE; ) {
      idle = cost < lowest ? 0 : idle + 1;
      lowest = Math.min(lowest, cost);
    }
    return this;
  }

  /** Assigns, trims and moves the centres; returns whether any point changed its cluster. */
  boolean step() {
    assignment.update(centres);
    refillEmpty(trim());
    boolean moved = false;
    for (int i = 0; i < partition.length; i++) {
      if (proposed[i] != partition[i]) {
        move(i, proposed[i]);
        moved = true;
      }
    }
    updateCentres();
    return moved;
  }

  /** Proposes the nearest cluster for the q smallest losses, earlier rows first on a tie. */
  private int[] trim() {
    double[] loss = assignment.loss;
    int[] nearest = assignment.nearest;
    Selection.Cut cut = Selection.cut(loss, keep);
    double boundary = cut.value();
    int ties = cut.ties();
    int[] sizes = new int[k()];
    double sum = 0;
    for (int i = 0; i < loss.length; i++) {
      if (loss[i] < boundary || (loss[i] == boundary && ties-- > 0)) {
        proposed[i] = nearest[i];
        sizes[nearest[i]]++;
        sum += loss[i];
      } else {
        proposed[i] = TRIMMED;
      }
    }
    cost = sum;
    return sizes;
  }

  /**
   * Gives each empty cluster the middling member of the costliest cluster. The usual choice, the
   * farthest point, would hand a centre to an outlier.
   */
  private void refillEmpty(int[] sizes) {
    for (int empty = 0; empty < sizes.length; empty++) {
      if (sizes[empty] > 0) {
        continue;
      }
      double[] costs = new double[sizes.length];
      for (int i = 0; i < proposed.length; i++) {
        if (proposed[i] != TRIMMED) {
          costs[proposed[i]] += assignment.loss[i];
        }
      }
      int donor = -1;
      for (int c = 0; c < sizes.length; c++) {
        if (sizes[c] > 1 && (donor < 0 || costs[c] > costs[donor])) {
          donor = c;
        }
      }
      proposed[middlingMember(donor, costs[donor] > 0)] = empty;
      sizes[donor]--;
      sizes[empty]++;
    }
  }

  private int middlingMember(int cluster, boolean offCentre) {
    double[] losses = new double[proposed.length];
    int count = 0;
    for (int i = 0; i < losses.length; i++) {
      boolean eligible = proposed[i] == cluster && (!offCentre || assignment.loss[i] > 0);
      losses[i] = eligible ? assignment.loss[i] : Double.POSITIVE_INFINITY;
      count += eligible ? 1 : 0;
    }
    double median = Selection.cut(losses, (count + 1) / 2).value();
    int i = 0;
    while (losses[i] != median || proposed[i] != cluster) {
      i++;
    }
    return i;
  }

  /** Moves one point, leaving the centres for {@link #updateCentres}. */
  void move(int i, int to) {
    int from = partition[i];
    sums.move(i, from, to);
    partition[i] = to;
    if (from != TRIMMED) {
      changed[from] = true;
    }
    if (to != TRIMMED) {
      changed[to] = true;
    }
  }

  void updateCentres() {
    for (int c = 0; c < centres.length; c++) {
      if (changed[c] && sums.imprecise(c)) {
        sums.rebuild(partition);
      }
    }
    // A logarithm costs about as much as a hundred of the kernel's multiplications.
    workers
        .forWork(100L * points.dimension() * k())
        .forEach(
            k(),
            c -> {
              if (changed[c]) {
                centres[c] = points.fitted.tangent(sums.mean(c));
              }
            });
    Arrays.fill(changed, false);
  }

  /**
   * Clears the rounding left by running sums, so that the result depends on the partition alone.
   */
  Lloyd settle() {
    for (int round = 0; round < PATIENCE; round++) {
      sums.rebuild(partition);
      Arrays.fill(changed, true);
      updateCentres();
      if (!step()) {
        break;
      }
      converge();
    }
    return this;
  }
}
