package org.stylotrim.stylometry.cluster;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

/**
 * The strength of verdicts on texts. Each source is judged against the others alone: measured from
 * a centre that it helped to make, any text looks at home.
 */
final class SourceStrength {
  private static final double BUDGET = 2e8;
  private static final double BORDER = 1.25;

  private SourceStrength() {}

  static List<Strength> of(
      Layout layout,
      Profiles profiles,
      Standing standing,
      int[] verdicts,
      FitSettings settings,
      Progress progress) {
    double work = (layout.chunks() + 10.0 * layout.sources()) * layout.features();
    int rounds = Strength.resamplings(BUDGET, work);
    long[] seeds = new SplittableRandom(settings.seed()).longs(rounds).toArray();
    List<int[]> agreeing =
        Parallel.map(
            rounds,
            settings.threads(),
            "Testing stability",
            progress,
            round -> {
              Standing again = standing.over(profiles.resample(new SplittableRandom(seeds[round])));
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

  private static boolean holds(Standing standing, int source, int verdict) {
    int nearest = standing.nearest(source, -1);
    if (nearest < 0) {
      return true; // The only source.
    }
    boolean stranger = standing.strangeness(source, nearest) > 1;
    return isApart(standing, source, verdict) ? stranger : nearest == verdict && !stranger;
  }

  /** Whether the verdict is that the source has no fellow: an outlier, or a group of one. */
  private static boolean isApart(Standing standing, int source, int verdict) {
    return verdict == Clustering.TRIMMED || Double.isInfinite(standing.distance(source, verdict));
  }

  private static Strength strength(Standing standing, int source, int verdict, double stability) {
    int next = standing.nearest(source, verdict);
    if (isApart(standing, source, verdict)) {
      double score = next < 0 ? 0 : standing.strangeness(source, next);
      return new Strength(next, null, score, stability, next >= 0 && score < BORDER);
    }
    double score = standing.strangeness(source, verdict);
    Double margin =
        next < 0
            ? null
            : Division.margin(standing.distance(source, verdict), standing.distance(source, next));
    boolean borderline = score > 1 / BORDER || !standing.isPlainlyAtHome(source, verdict);
    return new Strength(next, margin, score, stability, borderline);
  }
}
