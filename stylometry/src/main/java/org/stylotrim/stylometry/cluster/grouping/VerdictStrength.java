package org.stylotrim.stylometry.cluster.grouping;

import org.jspecify.annotations.Nullable;

/**
 * How firmly one source's verdict stands.
 *
 * @param next the nearest other cluster, or -1
 * @param margin null where there is nothing to compare
 * @param borderline whether the outlier score is too near its limit to rely on
 */
public record VerdictStrength(
    int next, @Nullable Double margin, double outlierScore, double stability, boolean borderline) {
  private static final double LEAST_STABILITY = 0.9;
  private static final double LEAST_MARGIN = 0.1;

  private static final int MOST_RESAMPLINGS = 100;
  private static final int FEWEST_RESAMPLINGS = 10;

  public boolean doubtful() {
    return borderline || stability < LEAST_STABILITY || (margin != null && margin < LEAST_MARGIN);
  }

  /** As many resamplings as fit in {@code budget} when each costs {@code work}. */
  public static int resamplings(double budget, double work) {
    return (int) Math.max(FEWEST_RESAMPLINGS, Math.min(MOST_RESAMPLINGS, budget / work));
  }
}
