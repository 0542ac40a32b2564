package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.StylotrimBuilder;
import org.stylotrim.report.Report;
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
    StylotrimBuilder settings = run.builder(console).seed(output.seed());
    text.applyTo(settings);
    fit.applyTo(settings);
    ifGiven(maxK, settings::maxK);
    output.deliver(
        console,
        Report.of(
            settings.build().curves(Arguments.textsOrExample(inputs)), output.presentation()));
  }
}
