package org.stylotrim.bregman;

import java.util.Comparator;
import java.util.stream.IntStream;

/** A finished fit. Clusters are numbered from 0 and points in the order of their rows. */
public final class Clustering {
  /** Stands in for the cluster of a trimmed point. */
  public static final int TRIMMED = -1;

  private final int[] clusters;
  private final int[] nearest;
  private final double[] divergences;
  private final int[] sizes;
  private final int kept;
  private final double cost;
  private final Model model;

  Clustering(Lloyd run) {
    Points points = run.points;
    clusters = run.partition.clone();
    nearest = new int[clusters.length];
    divergences = new double[clusters.length];
    run.workers.forWork(points.work(100)).forEach(points.rows.blocks, block -> measure(run, block));
    sizes = IntStream.range(0, run.k()).map(run.sums::size).toArray();
    kept = run.keep();
    double sum = 0;
    double radius = 0;
    for (int i = 0; i < clusters.length; i++) {
      if (clusters[i] != TRIMMED) {
        sum += points.weights[i] * divergences[i];
        radius = Math.max(radius, points.weights[i] * divergences[i]);
      }
    }
    cost = sum;
    boolean trims = kept < clusters.length;
    model =
        new Model(points.fitted, run.centres.clone(), trims ? radius : Double.POSITIVE_INFINITY);
  }

  /** Uses the direct formula, which is free of the kernel's cancellation. */
  private void measure(Lloyd run, int block) {
    Points points = run.points;
    for (int i = points.rows.start(block); i < points.rows.start(block + 1); i++) {
      nearest[i] = clusters[i] == TRIMMED ? run.assignment.nearest[i] : clusters[i];
      divergences[i] = points.fitted.direct(points.row(i), run.centres[nearest[i]].centre());
    }
  }

  /** The run's centres, largest cluster first, and among equals the one with the earliest row. */
  static Tangent[] centresBySize(Lloyd run) {
    return IntStream.of(run.partition)
        .filter(c -> c != TRIMMED)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingInt(c -> -run.sums.size(c)))
        .map(c -> run.centres[c])
        .toArray(Tangent[]::new);
  }

  public int k() {
    return sizes.length;
  }

  /** The number of points that are not trimmed. */
  public int kept() {
    return kept;
  }

  /** The sum of weight times divergence over the kept points. */
  public double cost() {
    return cost;
  }

  /** The cluster of point i, or {@link #TRIMMED}. */
  public int cluster(int i) {
    return clusters[i];
  }

  /** The cluster of every point, or {@link #TRIMMED}. */
  public int[] clusters() {
    return clusters.clone();
  }

  /** The cluster nearest to point i, even if it is trimmed. */
  public int nearest(int i) {
    return nearest[i];
  }

  /** The unweighted divergence from point i to its nearest centre. */
  public double divergence(int i) {
    return divergences[i];
  }

  /** The number of kept points in each cluster. */
  public int[] sizes() {
    return sizes.clone();
  }

  public Model model() {
    return model;
  }
}
