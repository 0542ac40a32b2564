package org.stylotrim.stylometry.cluster.grouping;

import java.util.List;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.data.Duplicates;
import org.stylotrim.stylometry.model.SourceRates;

/**
 * Decides which sources share an author and which belong nowhere. It never sees a name or label.
 */
public interface SourceGrouping {
  /** The grouping of a table of texts. A copy goes wherever its original does. */
  static SourceGrouping of(ChunkTable table, SourceRates rates, List<Duplicates.Pair> duplicates) {
    return new ThresholdGrouping(table, rates, duplicates);
  }

  /** The most groups that can be asked for. */
  int mostGroups();

  /**
   * Groups the sources.
   *
   * @param k the number of groups, or 0 for the data's own
   * @param keep the fewest chunks that the groups must hold, or 0
   */
  Plan plan(int k, int keep);

  /** At most {@code most} other readings that the data would bear, the best first. */
  List<Plan> alternatives(Plan chosen, int keep, int most);

  /** Whether the data say little about the number of groups that they chose. */
  boolean isWeak(Plan chosen);

  /** One division of the sources. */
  interface Plan {
    int k();

    /** Each chunk's group, or {@link Clustering#TRIMMED} if its source is an outlier. */
    int[] chunkGroups();

    /** How many chunks the sources in groups have. */
    int kept();

    /** How many sources are in no group. */
    int outliers();

    /** How firmly each source's final verdict, a group or trimmed, stands. */
    List<VerdictStrength> strengths(int[] verdicts, long seed, int threads, Progress progress);
  }
}
