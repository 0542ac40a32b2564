package org.stylotrim.stylometry.cluster.grouping;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.model.SourceRates;

/**
 * The strength of verdicts on texts. Each source is judged against the others alone: measured from
 * a centre that it helped to make, any text looks at home.
 */
final class SourceStrength {
  private static final double BUDGET = 2e8;
  private static final double BORDER = 1.25;

  private SourceStrength() {}

  static List<VerdictStrength> of(
      ChunkTable layout,
      SourceRates profiles,
      GroupMembership standing,
      int[] verdicts,
      long seed,
      int threads,
      Progress progress) {
    double work = (layout.chunks() + 10.0 * layout.sources()) * layout.features();
    int rounds = VerdictStrength.resamplings(BUDGET, work);
    long[] seeds = new SplittableRandom(seed).longs(rounds).toArray();
    List<int[]> agreeing =
        Parallel.map(
            rounds,
            threads,
            "Testing stability",
            progress,
            round -> {
              GroupMembership again =
                  standing.over(profiles.resample(new SplittableRandom(seeds[round])));
              return IntStream.range(0, verdicts.length)
                  .map(s -> holds(again, s, verdicts[s]) ? 1 : 0)
                  .toArray();
            });
    return IntStream.range(0, verdicts.length)
        .mapToObj(
            s -> {
              double stability = agreeing.stream().mapToInt(round -> round[s]).average().orElse(0);
              return strength(standing, s, verdicts[s], stability);
            })
        .toList();
  }

  private static boolean holds(GroupMembership standing, int source, int verdict) {
    int nearest = standing.nearest(source, -1);
    if (nearest < 0) {
      return true; // The only source.
    }
    boolean stranger = standing.outlierScore(source, nearest) > 1;
    return isApart(standing, source, verdict) ? stranger : nearest == verdict && !stranger;
  }

  /** Whether the verdict is that the source has no fellow: an outlier, or a group of one. */
  private static boolean isApart(GroupMembership standing, int source, int verdict) {
    return verdict == Clustering.TRIMMED || Double.isInfinite(standing.distance(source, verdict));
  }

  private static VerdictStrength strength(
      GroupMembership standing, int source, int verdict, double stability) {
    int next = standing.nearest(source, verdict);
    if (isApart(standing, source, verdict)) {
      double score = next < 0 ? 0 : standing.outlierScore(source, next);
      return new VerdictStrength(next, null, score, stability, next >= 0 && score < BORDER);
    }
    double score = standing.outlierScore(source, verdict);
    Double margin =
        next < 0
            ? null
            : TreeCuts.margin(standing.distance(source, verdict), standing.distance(source, next));
    boolean borderline = score > 1 / BORDER || !standing.isPlainlyAtHome(source, verdict);
    return new VerdictStrength(next, margin, score, stability, borderline);
  }
}
