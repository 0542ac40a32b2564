package org.stylotrim.stylometry.cluster;

import java.util.List;
import java.util.stream.Stream;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.cluster.ClusterResult.Reading;
import org.stylotrim.stylometry.cluster.Style.Plan;

/** The default for texts: plan by sources, then cluster the chunks from that plan. */
final class StyleSolver {
  private static final double WEAK = 0.2;

  // Each other reading places every source afresh.
  private static final int MANY_SOURCES = 2000;

  private StyleSolver() {}

  /** Given k and a plain divergence or seeding, the user wants the lowest cost instead. */
  static boolean suits(Problem problem, Style style, int k) {
    FitSettings settings = problem.settings();
    return !settings.uniformSeeding()
        && settings.starts() == null
        && k <= style.anchors().length
        && (k == 0 || Space.isStylometric(problem.space().name()));
  }

  /** {@code k} and {@code keep} are 0 where they are to be chosen. */
  static Solution solve(Problem problem, Style style, int k, int keep, Progress progress) {
    if (k == 0 && style.anchors().length == 1) {
      problem
          .data()
          .warn(
              "There is only one full text, and nothing to compare it with. To look for two hands within it, give -k 2.");
    }
    Plan plan = k == 0 ? style.plan(keep) : style.plan(k, keep);
    if (keep > 0 && plan.k() > keep) {
      plan = style.plan(keep, keep);
    }
    FitSettings settings = problem.settings();
    Fit fit = fit(problem, style, plan, keep);
    int[] verdicts = Fit.bySource(problem.layout(), fit.clusters());
    return new Solution(
        fit,
        SourceStrength.of(
            problem.layout(), style.profiles(), plan.standing(), verdicts, settings, progress),
        "sources",
        k == 0 && (plan.k() == 1 || style.planner().natural().clarity() < WEAK),
        k == 0 ? alternatives(problem, style, plan, keep) : List.of());
  }

  static Fit fit(Problem problem, Style style, Plan plan, int keep) {
    return PlannedFit.run(
        problem.space(), style.chunkGroups(plan), plan.k(), keep, problem.settings().threads());
  }

  static List<Reading> alternatives(Problem problem, Style style, Plan chosen, int keep) {
    int all = problem.layout().chunks();
    Stream<Plan> others =
        style.planner().otherCounts(chosen.k()).stream()
            .filter(k -> keep == 0 || k <= keep)
            .limit(problem.layout().sources() > MANY_SOURCES ? 1 : Solution.MOST_ALTERNATIVES)
            .map(k -> style.plan(k, keep == 0 && style.planner().isEveryGroup(k) ? all : keep));
    return others.map(p -> new Reading(p.k(), keep > 0 ? keep : p.kept(), p.outliers())).toList();
  }
}
