package org.stylotrim.stylometry.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stylotrim.bregman.CostCurves;
import org.stylotrim.bregman.Curves;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.cluster.CurvesResult.Candidate;
import org.stylotrim.stylometry.cluster.CurvesResult.Curve;
import org.stylotrim.stylometry.cluster.CurvesResult.Point;

/** The paper's calibration: cost against kept chunks for each k, and the pairs that it suggests. */
public final class CurvesStudy {
  static final int USUAL_MAX_K = 8;

  private static final int BEYOND_CHOSEN = 2;
  private static final int MOST_CANDIDATES = 5;

  private CurvesStudy() {}

  /** {@code settings.k()} is the largest k to trace, or null to go a little past the likely one. */
  public static CurvesResult run(Dataset data, FitSettings settings, Progress progress) {
    Problem problem = Problem.of(data, settings);
    Style style = problem.style();
    List<Candidate> bySources = new ArrayList<>();
    if (style != null && StyleSolver.suits(problem, style, 0)) {
      Style.Plan plan = style.plan(0);
      bySources.add(new Candidate(plan.k(), StyleSolver.fit(problem, style, plan, 0).kept()));
      StyleSolver.alternatives(problem, style, plan, 0)
          .forEach(other -> bySources.add(new Candidate(other.k(), other.kept())));
    }
    int likely = bySources.stream().mapToInt(Candidate::k).max().orElse(0);
    int maxK = settings.k() == null ? Math.max(USUAL_MAX_K, likely + BEYOND_CHOSEN) : settings.k();
    Curves curves = trace(problem, maxK, progress);
    List<Candidate> candidates =
        Stream.concat(
                bySources.stream().filter(candidate -> candidate.k() <= curves.maxK()),
                curves.candidates().stream().map(found -> new Candidate(found.k(), found.kept())))
            .distinct()
            .limit(MOST_CANDIDATES)
            .toList();
    Map<String, String> keys = problem.describe();
    keys.put("maxK", Integer.toString(curves.maxK()));
    return new CurvesResult(
        CurvesResult.FORMAT,
        problem.layout().chunks(),
        IntStream.rangeClosed(1, curves.maxK()).mapToObj(k -> curve(problem, curves, k)).toList(),
        candidates,
        data.provenance(keys, settings.seed()));
  }

  static Curves trace(Problem problem, int maxK, Progress progress) {
    Style style = problem.style();
    List<int[]> starts =
        style == null
            ? List.of()
            : IntStream.rangeClosed(1, Math.min(maxK, style.anchors().length))
                .mapToObj(k -> style.chunkGroups(style.plan(k, 0)))
                .toList();
    return CostCurves.upTo(maxK)
        .seed(problem.settings().seed())
        .threads(problem.settings().threads())
        .progress((done, total) -> progress.update("Tracing curves", done, total))
        .startingFrom(starts)
        .trace(problem.space().points());
  }

  static Curve curve(Problem problem, Curves curves, int k) {
    return new Curve(
        k,
        Arrays.stream(curves.grid())
            .filter(q -> q >= k)
            .mapToObj(
                q -> new Point(q, curves.cost(k, q), problem.scoring().nmi(curves.partition(k, q))))
            .toList());
  }
}
