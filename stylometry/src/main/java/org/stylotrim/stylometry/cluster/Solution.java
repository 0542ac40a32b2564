package org.stylotrim.stylometry.cluster;

import java.util.List;
import org.stylotrim.stylometry.cluster.ClusterResult.Reading;

/**
 * A fit with the strength of each source's verdict.
 *
 * @param seeding how the fit was started
 * @param weak whether the data say little about the number of groups that was chosen
 */
record Solution(
    Fit fit, List<Strength> strengths, String seeding, boolean weak, List<Reading> alternatives) {
  static final int MOST_ALTERNATIVES = 3;
}
