package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.StylotrimBuilder;
import org.stylotrim.report.Report;
import org.stylotrim.result.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cluster",
    description = "Group texts by author and flag those that do not belong.",
    footer = {
      "  stylotrim cluster novels/ --out results",
      "  stylotrim cluster novels/ -k 1             one author: is any text a stranger?",
      "  stylotrim cluster novels/ --features words --divergence cosine",
      "  stylotrim cluster table.csv --recipe paper -k 4 --keep 189 --noise Bible,Obama"
    })
final class ClusterCommand implements Runnable {
  @Parameters(
      paramLabel = "INPUT",
      description = "Folders, texts or one table. Default: the built-in table of four authors.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      converter = Positive.class,
      description = "Number of clusters. Default: chosen from the data.")
  private @Nullable Integer k;

  @Option(
      names = "--keep",
      paramLabel = "Q",
      converter = Positive.class,
      description = "Keep Q chunks and trim the rest. Default: chosen from the data.")
  private @Nullable Integer keep;

  @Option(names = "--trim", paramLabel = "F", description = "Trim this share of the chunks.")
  private @Nullable BigDecimal trim;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "bregman (default), or kmedians or tclust, which the paper compares it with.")
  private Method method = Method.BREGMAN;

  @Mixin private FitOptions fit = new FitOptions();
  @Mixin private TextOptions text = new TextOptions();
  @Mixin private ResultOptions output = new ResultOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public void run() {
    Console console = run.console();
    StylotrimBuilder settings = run.builder(console).seed(output.seed()).method(method);
    text.applyTo(settings);
    fit.applyTo(settings);
    ifGiven(k, settings::k);
    ifGiven(keep, settings::keep);
    ifGiven(trim, settings::trim);
    output.deliver(
        console,
        Report.of(
            settings.build().cluster(Arguments.textsOrExample(inputs)), output.presentation()));
  }
}
