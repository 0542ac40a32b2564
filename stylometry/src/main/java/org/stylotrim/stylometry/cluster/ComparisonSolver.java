package org.stylotrim.stylometry.cluster;

import static org.stylotrim.stylometry.Wording.count;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Points;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.paper.methods.KMedians;
import org.stylotrim.paper.methods.Partition;
import org.stylotrim.paper.methods.Starts;
import org.stylotrim.paper.methods.Tclust;

/** The paper's comparison methods, for {@code --method}. */
final class ComparisonSolver {
  /** The share of the points that a bootstrap sample holds at least once. */
  private static final double RESAMPLED = 0.632;

  private ComparisonSolver() {}

  static Solution solve(Problem problem, int k, int keep, Progress progress) {
    FitSettings settings = problem.settings();
    Method method = settings.method();
    Points points = problem.space().points();
    check(problem, method, k, keep);
    double[][] rows =
        IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
    boolean tclust = method == Method.TCLUST;
    int usual = tclust ? Tclust.defaultStarts(rows.length, points.dimension(), k) : KMedians.STARTS;
    Starts starts =
        new Starts(
            Objects.requireNonNullElse(settings.starts(), usual),
            settings.seed(),
            settings.threads(),
            progress);
    Partition found =
        tclust ? Tclust.fit(rows, k, keep, starts) : KMedians.fit(rows, k, keep, starts);
    Fit fit = new Fit(found.clusters(), found.centres(), found.losses(), found.cost());
    if (fit.k() < k) {
      problem
          .data()
          .warn(
              method
                  + " left "
                  + count(k - fit.k(), "cluster")
                  + " empty, so it shows "
                  + fit.k()
                  + ".");
    }
    List<Strength> strengths =
        ChunkStrength.of(
            problem.layout(),
            fromZero(fit),
            settings,
            progress,
            random -> {
              int[] sample = resample(fit, random);
              return (tclust
                      ? Tclust.refit(rows, sample, keep)
                      : KMedians.refit(rows, sample, keep))
                  .clusters();
            });
    return new Solution(fit, strengths, "uniform", false, List.of());
  }

  private static void check(Problem problem, Method method, int k, int keep) {
    if (k == 0 || keep == 0) {
      throw new InputException(
          "--method "
              + method
              + " does not choose its own settings. Give -k, and --keep or --trim.");
    }
    int columns = problem.layout().features();
    if (method == Method.TCLUST && columns > Tclust.MOST_COLUMNS) {
      throw new InputException(
          problem.data().name()
              + " has "
              + columns
              + " features, but tclust estimates a full covariance for each cluster and takes at most "
              + Tclust.MOST_COLUMNS
              + ". Give --top 50.");
    }
  }

  /** The clusters with some of their members left out, but never the first. */
  private static int[] resample(Fit fit, SplittableRandom random) {
    int[] sample = fit.clusters().clone();
    boolean[] seen = new boolean[fit.k()];
    for (int i = 0; i < sample.length; i++) {
      int cluster = sample[i];
      if (cluster != Clustering.TRIMMED) {
        sample[i] = seen[cluster] && random.nextDouble() > RESAMPLED ? Clustering.TRIMMED : cluster;
        seen[cluster] = true;
      }
    }
    return sample;
  }

  /** Margins are ratios, and tclust's log-densities have no natural zero: measure from the best. */
  private static Fit fromZero(Fit fit) {
    double least = Arrays.stream(fit.divergences()).flatMapToDouble(Arrays::stream).min().orElse(0);
    double[][] shifted =
        Arrays.stream(fit.divergences())
            .map(row -> Arrays.stream(row).map(loss -> loss - least).toArray())
            .toArray(double[][]::new);
    return new Fit(fit.clusters(), fit.centres(), shifted, fit.cost());
  }
}
