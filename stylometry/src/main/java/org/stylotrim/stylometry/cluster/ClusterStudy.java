package org.stylotrim.stylometry.cluster;

import static org.stylotrim.stylometry.Wording.count;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.stylotrim.bregman.Discernability;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.cluster.ClusterResult.Choice;
import org.stylotrim.stylometry.cluster.ClusterResult.Duplicate;

/** Clusters a dataset and judges each of its sources. */
public final class ClusterStudy {
  private final Problem problem;
  private final Solution solution;
  private final ClusterResult result;

  private ClusterStudy(Problem problem, Solution solution, ClusterResult result) {
    this.problem = problem;
    this.solution = solution;
    this.result = result;
  }

  public static ClusterStudy run(Dataset data, FitSettings settings, Progress progress) {
    int keep = keep(data, settings);
    int k = settings.k() == null ? 0 : settings.k();
    checkSizes(data, k, keep);
    Problem problem = Problem.of(data, settings);
    Style style = problem.style();
    Solution solution =
        settings.method() != Method.BREGMAN
            ? ComparisonSolver.solve(problem, k, keep, progress)
            : style != null && StyleSolver.suits(problem, style, k)
                ? StyleSolver.solve(problem, style, k, keep, progress)
                : PlainSolver.solve(problem, k, keep, progress);
    Fit fit = solution.fit();
    Layout layout = problem.layout();
    Verdicts verdicts = new Verdicts(layout, fit, problem.scoring());
    Map<String, String> keys = problem.describe();
    keys.put("k", k == 0 ? "auto" : Integer.toString(k));
    keys.put("keep", keep == 0 ? "auto" : Integer.toString(keep));
    keys.put("seeding", solution.seeding());
    List<Duplicate> duplicates =
        problem.duplicates().stream()
            .map(
                pair ->
                    new Duplicate(
                        layout.sourceName(pair.original()),
                        layout.sourceName(pair.copy()),
                        pair.identical()))
            .toList();
    return new ClusterStudy(
        problem,
        solution,
        new ClusterResult(
            ClusterResult.FORMAT,
            fit.k(),
            fit.kept(),
            fit.cost(),
            settings.method() == Method.TCLUST ? -fit.cost() : null,
            settings.method() == Method.BREGMAN
                ? Discernability.estimate(problem.space().points(), fit.centres(), fit.kept())
                : null,
            verdicts.scores(),
            new Choice(k == 0, keep == 0, solution.weak(), solution.alternatives()),
            verdicts.clusters(),
            verdicts.sources(solution.strengths()),
            duplicates,
            verdicts.chunks(),
            data.provenance(keys, settings.seed())));
  }

  /** The number of chunks that the user asked to keep, or 0. */
  private static int keep(Dataset data, FitSettings settings) {
    int chunks = data.table().chunks().size();
    BigDecimal trim = settings.trim();
    if (trim != null) {
      return chunks
          - trim.multiply(BigDecimal.valueOf(chunks)).setScale(0, RoundingMode.FLOOR).intValue();
    }
    return settings.keep() == null ? 0 : settings.keep();
  }

  private static void checkSizes(Dataset data, int k, int keep) {
    int chunks = data.table().chunks().size();
    String has = data.name() + " has only " + count(chunks, "chunk");
    String remedy = data.corpus() == null ? "." : ", or a smaller --chunk.";
    if (k > chunks) {
      throw new InputException(
          has + ", too few for " + k + " clusters. Give a smaller -k" + remedy);
    }
    if (keep > chunks) {
      throw new InputException(
          has + ", so " + keep + " cannot be kept. Give a smaller --keep" + remedy);
    }
    if (keep > 0 && k > keep) {
      throw new InputException(
          data.name()
              + ": "
              + count(keep, "kept chunk")
              + " cannot make "
              + k
              + " clusters. Give a smaller -k, or trim less.");
    }
  }

  public ClusterResult result() {
    return result;
  }

  /** What lies behind the result. It is worked out on each call, which can take seconds. */
  public Evidence evidence(Progress progress) {
    return Explanation.of(problem, solution, result, progress);
  }
}
