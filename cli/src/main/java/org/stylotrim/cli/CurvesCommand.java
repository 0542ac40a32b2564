package org.stylotrim.cli;

import static org.stylotrim.stylometry.Wording.decimal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.TextSettings;
import org.stylotrim.stylometry.cluster.ClusterFiles;
import org.stylotrim.stylometry.cluster.CurvesResult;
import org.stylotrim.stylometry.cluster.CurvesResult.Candidate;
import org.stylotrim.stylometry.cluster.CurvesResult.Curve;
import org.stylotrim.stylometry.cluster.CurvesResult.Point;
import org.stylotrim.stylometry.cluster.CurvesStudy;
import org.stylotrim.stylometry.cluster.FitSettings;
import org.stylotrim.stylometry.cluster.Method;
import org.stylotrim.stylometry.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "curves",
    description = "Trace the cost against the kept chunks for each k, and list likely pairs.",
    footer = {
      "  stylotrim curves novels/ --out curves",
      "  stylotrim curves table.csv --recipe paper --max-k 6"
    })
final class CurvesCommand implements Runnable {
  private static final int[] SHOWN_PERCENTS = {60, 70, 80, 85, 90, 95, 100};

  @Parameters(
      paramLabel = "INPUT",
      description = "Folders, texts or one table. Default: the built-in table of four authors.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-k", "--max-k"},
      paramLabel = "N",
      converter = Positive.class,
      description = "Largest number of clusters. Default: 8, or two past the likely one.")
  private @Nullable Integer maxK;

  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private TextOptions text = new TextOptions();
  @Mixin private ResultOptions output = new ResultOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public void run() {
    Console console = run.console();
    TextSettings textSettings = text.settings(run.threads());
    FitSettings settings =
        fit.settings(
            textSettings.paper(), Method.BREGMAN, maxK, null, null, output.seed(), run.threads());
    try (Dataset data = Dataset.open(inputs, textSettings, console.progress(), console::warn)) {
      CurvesResult result = CurvesStudy.run(data, settings, console.progress());
      output.deliver(
          console,
          result,
          () -> print(console, data.describe(), result),
          ClusterFiles.of(result),
          files -> Report.ofCurves(data, result, output.invocation(run, console), files));
    }
  }

  private static void print(Console console, String input, CurvesResult result) {
    console.paragraph("", input);
    console.blankLine();
    console.line("Cost by clusters and kept chunks");
    console.table(costs(result));
    console.blankLine();
    console.line("Candidate pairs, the best supported first");
    TextTable candidates = new TextTable("rrrl").row("k", "kept", "trimmed", "give cluster");
    for (Candidate pair : result.candidates()) {
      candidates.row(
          pair.k(),
          pair.kept(),
          result.chunks() - pair.kept(),
          "-k " + pair.k() + " --keep " + pair.kept());
    }
    console.table(candidates);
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
