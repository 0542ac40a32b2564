package org.stylotrim.stylometry.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.bregman.Curves;
import org.stylotrim.result.ClusterResult.Reading;
import org.stylotrim.result.Recipe;
import org.stylotrim.stylometry.cluster.grouping.VerdictStrength;

/**
 * A fit with the strength of each source's verdict.
 *
 * @param weak whether the data say little about the number of groups that was chosen
 * @param curves those from which k or q was read, if any
 */
public record Solution(
    ChunkFit fit,
    List<VerdictStrength> strengths,
    Recipe.Start start,
    boolean weak,
    List<Reading> alternatives,
    @Nullable Curves curves) {
  static final int MOST_ALTERNATIVES = 3;

  Solution(
      ChunkFit fit,
      List<VerdictStrength> strengths,
      Recipe.Start start,
      boolean weak,
      List<Reading> alternatives) {
    this(fit, strengths, start, weak, alternatives, null);
  }

  /** This solution, its k or q read off {@code traced}; {@code unclear} if k was a close call. */
  Solution readOff(Curves traced, boolean unclear) {
    return new Solution(fit, strengths, start, unclear, alternatives, traced);
  }
}
