package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.List;

/**
 * The settings for tracing the cost against q for each k: the calibration of section 4.3 of
 * <i>Robust Bregman Clustering</i>. Each setter returns a new object.
 */
public final class CostCurves {
  private final int maxK;
  private final long seed;
  private final Workers workers;
  private final Progress progress;
  private final List<int[]> partitions;

  private CostCurves(
      int maxK, long seed, Workers workers, Progress progress, List<int[]> partitions) {
    this.maxK = maxK;
    this.seed = seed;
    this.workers = workers;
    this.progress = progress;
    this.partitions = partitions;
  }

  /** Traces k from 1 to maxK, or to the number of points if that is smaller. */
  public static CostCurves upTo(int maxK) {
    Checks.atLeastOne("the largest k", maxK);
    return new CostCurves(maxK, 1, Workers.all(), Progress.NONE, List.of());
  }

  public CostCurves seed(long value) {
    return new CostCurves(maxK, value, workers, progress, partitions);
  }

  /** The most threads to use. The result does not depend on it. */
  public CostCurves threads(int count) {
    Workers threads = new Workers(Checks.atLeastOne("the number of threads", count));
    return new CostCurves(maxK, seed, threads, progress, partitions);
  }

  public CostCurves progress(Progress listener) {
    return new CostCurves(maxK, seed, workers, listener, partitions);
  }

  /** Also starts from these {@linkplain Points#means partitions}, each on the curve of its k. */
  public CostCurves startingFrom(List<int[]> starts) {
    return new CostCurves(
        maxK, seed, workers, progress, starts.stream().map(int[]::clone).toList());
  }

  public Curves trace(Points points) {
    int shown = Math.min(maxK, points.size());
    // Whether the last k is significant depends on what the next would gain.
    int traced = Math.min(shown + 1, points.size());
    int[] grid = Curve.grid(points, traced);
    Ticker ticker = new Ticker(progress, traced);
    Tracer tracer = new Tracer(points, grid, traced, seed, workers);
    List<Curve> curves = new ArrayList<>();
    for (int k = 1; k <= traced; k++) {
      int clusters = k;
      curves.add(
          tracer.next(partitions.stream().filter(p -> points.clustersOf(p) == clusters).toList()));
      ticker.tick();
    }
    return new Curves(points, curves, shown);
  }
}
