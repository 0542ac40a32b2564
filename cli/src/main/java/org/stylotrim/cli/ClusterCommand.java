package org.stylotrim.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.TextSettings;
import org.stylotrim.stylometry.cluster.ClusterFiles;
import org.stylotrim.stylometry.cluster.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterStudy;
import org.stylotrim.stylometry.cluster.FitSettings;
import org.stylotrim.stylometry.cluster.Method;
import org.stylotrim.stylometry.report.Report;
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
    if (keep != null && trim != null) {
      throw new InputException("--keep and --trim say the same thing. Give one of them.");
    }
    if (trim != null && (trim.signum() < 0 || trim.compareTo(BigDecimal.ONE) >= 0)) {
      throw new InputException("--trim " + trim + " is not a share. Give 0.1 to trim 10%.");
    }
    Console console = run.console();
    TextSettings textSettings = text.settings(run.threads());
    FitSettings settings =
        fit.settings(textSettings.paper(), method, k, keep, trim, output.seed(), run.threads());
    try (Dataset data = Dataset.open(inputs, textSettings, console.progress(), console::warn)) {
      ClusterStudy study = ClusterStudy.run(data, settings, console.progress());
      ClusterResult result = study.result();
      output.deliver(
          console,
          result,
          () -> new ClusterPrinter(console, result).print(data.describe()),
          ClusterFiles.of(result),
          files -> Report.ofClusters(data, study, output.invocation(run, console), files));
    }
  }
}
