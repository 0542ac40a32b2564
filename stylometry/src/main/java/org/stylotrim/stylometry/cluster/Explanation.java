package org.stylotrim.stylometry.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.bregman.Curves;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.cluster.CurvesResult.Curve;
import org.stylotrim.stylometry.cluster.Evidence.Departure;
import org.stylotrim.stylometry.cluster.Evidence.Kinship;
import org.stylotrim.stylometry.cluster.Evidence.Markers;
import org.stylotrim.stylometry.cluster.Evidence.Projection;

/** Gathers the {@link Evidence} for a fit. Its parts are independent and run side by side. */
final class Explanation {
  private final List<Curve> curves = new ArrayList<>();
  private final List<Projection> projections = new ArrayList<>();
  private final List<Departure> chunks = new ArrayList<>();
  private final List<Markers> markers = new ArrayList<>();
  private @Nullable Kinship kinship;

  private Explanation() {}

  static Evidence of(Problem problem, Solution solution, ClusterResult result, Progress progress) {
    Fit fit = solution.fit();

    Explanation parts = new Explanation();
    Reasons reasons = new Reasons(problem, fit, result);
    List<Runnable> tasks =
        List.of(
            () -> parts.curves.addAll(curves(problem, solution, result)),
            () -> parts.kinship = SourceKinship.of(problem, result),
            () -> parts.projections.addAll(Projections.of(problem, fit)),
            () -> parts.chunks.addAll(reasons.chunks()),
            () -> parts.markers.addAll(reasons.markers()));
    Parallel.map(
        tasks.size(),
        problem.settings().threads(),
        "Gathering evidence",
        progress,
        task -> {
          tasks.get(task).run();
          return task;
        });
    return new Evidence(
        List.copyOf(parts.projections),
        reasons.rates(),
        List.copyOf(parts.markers),
        List.copyOf(parts.chunks),
        reasons.outliers(),
        List.copyOf(parts.curves),
        solution.curves() != null,
        parts.kinship);
  }

  private static List<Curve> curves(Problem problem, Solution solution, ClusterResult result) {
    if (problem.settings().method() != Method.BREGMAN) {
      return List.of();
    }
    Curves traced = solution.curves();
    if (traced == null) {
      return NearbyCurves.of(problem, solution.fit(), result);
    }
    return IntStream.rangeClosed(1, traced.maxK())
        .mapToObj(k -> CurvesStudy.curve(problem, traced, k))
        .toList();
  }
}
