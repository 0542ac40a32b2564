package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.page.CurvesFigure.Pair;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.CurvesSentences;
import org.stylotrim.report.sentence.MethodsParagraph;
import org.stylotrim.report.sentence.TableSentences;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.CurvesResult.Candidate;
import org.stylotrim.result.TableSummary;

/** The report of {@code curves}. */
public final class CurvesPage {
  private CurvesPage() {}

  /** Adds the page and its figure to {@code files}, and returns those. */
  public static OutputFolder addTo(OutputFolder files, CurvesResult result, Invocation invocation) {
    TableSummary table = TableSentences.tableOf(result.provenance());
    Page page =
        new Page("curves", TableSentences.title(table), result.provenance(), invocation, files);
    page.put("description", TableSentences.size(table));
    page.findings(CurvesSentences.of(result));
    page.put("candidates", candidates(result, invocation));
    List<Pair> pairs =
        result.candidates().stream()
            .map(c -> CurvesFigure.on(result.curves(), c.k(), c.kept()))
            .toList();
    CurvesFigure figure = new CurvesFigure(result.curves(), pairs);
    List<Drawing> panels = new ArrayList<>(List.of(figure.cost(), figure.closeUp().meanCost()));
    panels.addAll(figure.closeUp().nmi());
    page.put("curves", panels);
    page.figure("curves", Drawing.row("Cost curves", panels));
    page.put("methods", MethodsParagraph.ofCurves(result));
    return page.finish();
  }

  private static HtmlTable candidates(CurvesResult result, Invocation invocation) {
    HtmlTable table =
        new HtmlTable("candidate-table", "Candidate pairs")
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
              Cell.of(ClusterSentences.settingsFor(pair.k(), pair.kept(), invocation.names()))
                  .as("code whole")));
    }
    return table;
  }
}
