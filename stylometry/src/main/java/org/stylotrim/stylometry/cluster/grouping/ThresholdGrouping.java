package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.data.Duplicates;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;

/** A table of texts seen source by source: the plans from which chunks are clustered. */
final class ThresholdGrouping implements SourceGrouping {
  private static final double WEAK_SILHOUETTE = 0.2;

  // Each other reading places every source afresh.
  private static final int MANY_SOURCES = 2000;

  // The tree takes quadratic time and memory, so a larger corpus is sampled and the rest placed.
  private static final int MOST_ANCHORS = 1200;

  private final ChunkTable layout;
  private final SourceRates profiles;
  private final List<Duplicates.Pair> duplicates;
  private final int[] anchors;
  private final Planner planner;

  private final class Placement implements Plan {
    private final GroupMembership standing;
    private final int[] groupOf;
    private final int kept;

    Placement(GroupMembership standing, int[] groupOf, int kept) {
      this.standing = standing;
      this.groupOf = groupOf;
      this.kept = kept;
    }

    @Override
    public int k() {
      return standing.groups().size();
    }

    @Override
    public int[] chunkGroups() {
      return IntStream.range(0, layout.chunks()).map(i -> groupOf[layout.sourceOf(i)]).toArray();
    }

    @Override
    public int kept() {
      return kept;
    }

    @Override
    public int outliers() {
      return (int) Arrays.stream(groupOf).filter(group -> group == Clustering.TRIMMED).count();
    }

    @Override
    public List<VerdictStrength> strengths(
        int[] verdicts, long seed, int threads, Progress progress) {
      return SourceStrength.of(layout, profiles, standing, verdicts, seed, threads, progress);
    }
  }

  ThresholdGrouping(ChunkTable layout, SourceRates profiles, List<Duplicates.Pair> duplicates) {
    this.layout = layout;
    this.profiles = profiles;
    this.duplicates = duplicates;
    // A copy would make a perfect group with its original.
    int[] originals =
        IndexSets.without(
            IntStream.range(0, layout.sources()).toArray(),
            duplicates.stream().mapToInt(Duplicates.Pair::copy).toArray());
    int[] longEnough = Arrays.stream(originals).filter(s -> !layout.isShort(s)).toArray();
    anchors = IndexSets.spread(longEnough.length > 0 ? longEnough : originals, MOST_ANCHORS);
    planner =
        new Planner(
            layout,
            profiles,
            ChiSquareDistance.of(profiles, layout.chunkSize(), layout.isOfWords(), anchors),
            anchors);
  }

  @Override
  public int mostGroups() {
    return anchors.length;
  }

  @Override
  public Plan plan(int k, int keep) {
    int budget = layout.chunks() - keep;
    return place(k == 0 ? planner.automatic(budget, keep > 0) : planner.given(k, budget), keep);
  }

  @Override
  public List<Plan> alternatives(Plan chosen, int keep, int most) {
    return planner.otherCounts(chosen.k()).stream()
        .filter(k -> keep == 0 || k <= keep)
        .limit(layout.sources() > MANY_SOURCES ? 1 : most)
        .map(k -> plan(k, keep == 0 && planner.isEveryGroup(k) ? layout.chunks() : keep))
        .toList();
  }

  @Override
  public boolean isWeak(Plan chosen) {
    return chosen.k() == 1 || planner.natural().silhouette() < WEAK_SILHOUETTE;
  }

  /** Puts each source that shapes no group into the nearest, unless it is a stranger there. */
  private Plan place(GroupMembership standing, int keep) {
    int[] groupOf = IntStream.range(0, layout.sources()).map(standing::home).toArray();
    double[] scores = new double[groupOf.length];
    Arrays.setAll(scores, s -> standing.groupOf(s) < 0 ? standing.outlierScore(s, groupOf[s]) : 0);
    for (Duplicates.Pair pair : duplicates) {
      groupOf[pair.copy()] = groupOf[pair.original()];
      scores[pair.copy()] = scores[pair.original()];
    }
    int kept = layout.chunks();
    for (int source : IndexSets.descending(scores)) {
      if (scores[source] > 1 && kept - layout.size(source) >= keep) {
        groupOf[source] = Clustering.TRIMMED;
        kept -= layout.size(source);
      }
    }
    return new Placement(standing, groupOf, kept);
  }
}
