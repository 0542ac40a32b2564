package org.stylotrim.stylometry.report;

import static org.stylotrim.stylometry.Wording.count;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.cluster.CurvesResult;
import org.stylotrim.stylometry.cluster.CurvesResult.Candidate;
import org.stylotrim.stylometry.report.CurvesFigure.Pair;
import org.stylotrim.stylometry.report.Table.Cell;

/** The report of {@code curves}. */
final class CurvesPage {
  private CurvesPage() {}

  static void add(Dataset data, CurvesResult result, Invocation invocation, OutputFolder files) {
    Page page =
        new Page("curves", Page.lastName(data.name()), result.provenance(), invocation, files);
    page.describe(data);
    page.findings(findings(result));
    page.put("candidates", candidates(result));
    List<Pair> pairs =
        result.candidates().stream()
            .map(c -> CurvesFigure.on(result.curves(), c.k(), c.kept()))
            .toList();
    CurvesFigure figure = new CurvesFigure(result.curves(), pairs);
    List<Drawing> panels = new ArrayList<>(List.of(figure.cost(), figure.closeUp().meanCost()));
    panels.addAll(figure.closeUp().nmi());
    page.put("curves", panels);
    page.figure("curves", Drawing.row("Cost curves", panels));
    page.put("methods", Methods.ofCurves(data, result));
    page.finish();
  }

  private static List<String> findings(CurvesResult result) {
    Candidate best = result.candidates().get(0);
    int trimmed = result.chunks() - best.kept();
    int others = result.candidates().size() - 1;
    return List.of(
        "Best supported: %s, with %s trimmed."
            .formatted(
                count(best.k(), "group"),
                trimmed == 0
                    ? "nothing"
                    : Numbers.fixed(trimmed, 0) + " of " + count(result.chunks(), "chunk")),
        others == 0
            ? "No other reading stands out up to k = " + result.curves().size() + "."
            : "The data would also bear "
                + count(others, "other reading")
                + ". Curves suggest a number of groups; they do not prove it.");
  }

  private static Table candidates(CurvesResult result) {
    Table table =
        new Table("candidate-table", "Candidate pairs")
            .texts("Rank")
            .numbers("k", "Kept", "Trimmed")
            .texts("Give cluster");
    for (Candidate pair : result.candidates()) {
      table.row(
          List.of(
              Cell.of(Integer.toString(table.rows().size() + 1)),
              Cell.number(pair.k(), 0),
              Cell.number(pair.kept(), 0),
              Cell.number(result.chunks() - pair.kept(), 0),
              Cell.of("-k " + pair.k() + " --keep " + pair.kept()).as("code whole")));
    }
    return table;
  }
}
