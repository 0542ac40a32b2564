package org.stylotrim.stylometry.cluster;

import java.util.List;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.result.ClusterResult.Reading;
import org.stylotrim.result.Recipe;
import org.stylotrim.stylometry.cluster.grouping.SourceGrouping;
import org.stylotrim.stylometry.cluster.grouping.SourceGrouping.Plan;
import org.stylotrim.stylometry.warning.ClusterWarning;

/** The default for texts: plan by sources, then cluster the chunks from that plan. */
final class SourceSolver {
  private SourceSolver() {}

  /** Given k and a plain divergence, or random starts, the user wants the lowest cost instead. */
  static boolean suits(ClusterInput problem, SourceGrouping grouping, int k) {
    FitSettings settings = problem.settings();
    return !settings.uniformSeeding()
        && settings.starts() == null
        && k <= grouping.mostGroups()
        && (k == 0 || ChunkPoints.isStylometric(problem.space().name()));
  }

  /** {@code k} and {@code keep} are 0 where they are to be chosen. */
  static Solution solve(
      ClusterInput problem, SourceGrouping grouping, int k, int keep, Progress progress) {
    Plan plan = plan(problem, grouping, k, keep);
    FitSettings settings = problem.settings();
    ChunkFit fit = fit(problem, plan, keep);
    int[] verdicts = ChunkFit.bySource(problem.layout(), fit.clusters());
    return new Solution(
        fit,
        plan.strengths(verdicts, settings.seed(), settings.threads(), progress),
        Recipe.Start.SOURCES,
        k == 0 && grouping.isWeak(plan),
        k == 0 ? alternatives(grouping, plan, keep) : List.of());
  }

  /** The plan, with no more groups than there are chunks to keep. */
  static Plan plan(ClusterInput problem, SourceGrouping grouping, int k, int keep) {
    if (k == 0 && grouping.mostGroups() == 1) {
      problem.data().warn(new ClusterWarning.OnlyOneText());
    }
    Plan plan = grouping.plan(k, keep);
    return keep > 0 && plan.k() > keep ? grouping.plan(keep, keep) : plan;
  }

  static ChunkFit fit(ClusterInput problem, Plan plan, int keep) {
    return PlannedFit.run(
        problem.space(), plan.chunkGroups(), plan.k(), keep, problem.settings().threads());
  }

  static List<Reading> alternatives(SourceGrouping grouping, Plan chosen, int keep) {
    return grouping.alternatives(chosen, keep, Solution.MOST_ALTERNATIVES).stream()
        .map(plan -> new Reading(plan.k(), keep > 0 ? keep : plan.kept(), plan.outliers()))
        .toList();
  }
}
