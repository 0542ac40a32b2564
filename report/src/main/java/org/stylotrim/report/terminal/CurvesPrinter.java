package org.stylotrim.report.terminal;

import static org.stylotrim.corpus.support.Wording.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.TableSentences;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.CurvesResult.Candidate;
import org.stylotrim.result.CurvesResult.Curve;
import org.stylotrim.result.CurvesResult.Point;

/** Cost curves, for a reader at a terminal. */
public final class CurvesPrinter {
  private static final int[] SHOWN_PERCENTS = {60, 70, 80, 85, 90, 95, 100};

  private CurvesPrinter() {}

  public static void print(Lines out, CurvesResult result, Function<Setting, String> names) {
    out.paragraph("", TableSentences.named(TableSentences.tableOf(result.provenance())));
    out.blankLine();
    out.line("Cost by clusters and kept chunks");
    out.table(costs(result));
    out.blankLine();
    out.line("Candidate pairs, the best supported first");
    TextTable candidates = new TextTable("rrrl").row("k", "kept", "trimmed", "give cluster");
    for (Candidate pair : result.candidates()) {
      candidates.row(
          pair.k(),
          pair.kept(),
          result.chunks() - pair.kept(),
          ClusterSentences.settingsFor(pair.k(), pair.kept(), names));
    }
    out.table(candidates);
  }

  private static TextTable costs(CurvesResult result) {
    int[] traced = result.curves().get(0).points().stream().mapToInt(Point::kept).toArray();
    int[] shown =
        IntStream.of(SHOWN_PERCENTS)
            .flatMap(
                p ->
                    IntStream.of(traced)
                        .filter(q -> 100L * q >= (long) p * result.chunks())
                        .limit(1))
            .distinct()
            .toArray();
    List<Object> header = new ArrayList<>(List.of("k"));
    IntStream.of(shown).forEach(kept -> header.add("q=" + kept));
    TextTable table = new TextTable("r").row(header);
    for (Curve curve : result.curves()) {
      List<Object> row = new ArrayList<>(List.of(curve.k()));
      for (int kept : shown) {
        row.add(
            curve.points().stream()
                .filter(point -> point.kept() == kept)
                .map(point -> decimal(point.cost(), 1))
                .findFirst()
                .orElse("-"));
      }
      table.row(row);
    }
    return table;
  }
}
