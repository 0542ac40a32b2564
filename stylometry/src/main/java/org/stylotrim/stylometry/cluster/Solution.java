package org.stylotrim.stylometry.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.bregman.Curves;
import org.stylotrim.stylometry.cluster.ClusterResult.Reading;

/**
 * A fit with the strength of each source's verdict.
 *
 * @param seeding how the fit was started
 * @param weak whether the data say little about the number of groups that was chosen
 * @param curves those from which k or q was read, if any
 */
record Solution(
    Fit fit,
    List<Strength> strengths,
    String seeding,
    boolean weak,
    List<Reading> alternatives,
    @Nullable Curves curves) {
  static final int MOST_ALTERNATIVES = 3;

  Solution(
      Fit fit, List<Strength> strengths, String seeding, boolean weak, List<Reading> alternatives) {
    this(fit, strengths, seeding, weak, alternatives, null);
  }

  /** This solution, its k or q read off {@code traced}; {@code unclear} if k was a close call. */
  Solution readOff(Curves traced, boolean unclear) {
    return new Solution(fit, strengths, seeding, unclear, alternatives, traced);
  }
}
