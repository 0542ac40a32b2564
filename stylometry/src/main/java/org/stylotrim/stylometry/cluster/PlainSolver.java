package org.stylotrim.stylometry.cluster;

import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Seeding;
import org.stylotrim.bregman.TrimmedKMeans;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;

/** The paper's method: the lowest cost from many starts, with k and q read off the cost curves. */
final class PlainSolver {
  private PlainSolver() {}

  /** {@code k} and {@code keep} are 0 where they are to be chosen. */
  static Solution solve(Problem problem, int k, int keep, Progress progress) {
    if (k == 0 || keep == 0) {
      throw new InputException("Give -k, and --keep or --trim, for a plain fit.");
    }
    FitSettings settings = problem.settings();
    TrimmedKMeans trainer =
        TrimmedKMeans.of(k)
            .keep(keep)
            .seed(settings.seed())
            .threads(settings.threads())
            .seeding(settings.uniformSeeding() ? Seeding.UNIFORM : Seeding.PLUS_PLUS)
            .progress((done, total) -> progress.update("Clustering", done, total));
    if (settings.starts() != null) {
      trainer = trainer.starts(settings.starts());
    }
    Space space = problem.space();
    Fit fit =
        Fit.of(
            space,
            trainer.fit(space.points()),
            IntStream.range(0, space.points().size()).toArray());
    return new Solution(
        fit,
        ChunkStrength.of(problem.layout(), space, fit, settings, progress),
        settings.uniformSeeding() ? "uniform" : "k-means++",
        false,
        List.of());
  }
}
