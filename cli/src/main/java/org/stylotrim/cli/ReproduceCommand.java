package org.stylotrim.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.paper.experiments.Authors;
import org.stylotrim.paper.experiments.Breakdown;
import org.stylotrim.paper.experiments.Convergence;
import org.stylotrim.paper.experiments.Labelled;
import org.stylotrim.paper.experiments.Mixtures;
import org.stylotrim.paper.experiments.Outcome;
import org.stylotrim.paper.experiments.Rainfall;
import org.stylotrim.paper.experiments.Setup;
import org.stylotrim.paper.experiments.Table;
import org.stylotrim.paper.experiments.Variances;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.TextSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Rerun an experiment of the paper Robust Bregman Clustering.",
    footer = {
      "  stylotrim reproduce mixtures --out mixtures     tables as CSV, plots as SVG",
      "  stylotrim reproduce mixtures --size 12000 --replications 10",
      "  stylotrim reproduce authors table.csv"
    })
final class ReproduceCommand implements Runnable {
  private static final int FORMAT = 1;

  enum Experiment {
    authors,
    mixtures,
    variances,
    breakdown,
    convergence,
    rainfall
  }

  /** The component names are the JSON keys. */
  record Result(int format, String experiment, long seed, List<String> notes, List<Table> tables) {}

  @Parameters(index = "0", paramLabel = "EXPERIMENT", description = "${COMPLETION-CANDIDATES}.")
  private Experiment experiment = Experiment.mixtures;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TABLE",
      description =
          "A table with a label column, for authors (default: the built-in table) or rainfall (default: simulated).")
  private @Nullable Path table;

  @Option(
      names = "--replications",
      paramLabel = "N",
      converter = Positive.class,
      description =
          "Simulated samples for each figure. Default: 1000 for variances and for mixtures of 120 points, 2 for those of 12000, else 100.")
  private @Nullable Integer replications;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = Positive.class,
      description = "For mixtures: 120 or 12000 points. Default: both.")
  private @Nullable Integer size;

  @Mixin private ResultOptions output = new ResultOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public void run() {
    checkOptions();
    Console console = run.console();
    Setup setup = new Setup(replications, output.seed(), run.threads(), console.progress());
    Outcome outcome =
        switch (experiment) {
          case authors -> Authors.run(setup, read(console));
          case mixtures -> Mixtures.run(setup, size == null ? Mixtures.SIZES : List.of(size));
          case variances -> Variances.run(setup);
          case breakdown -> Breakdown.run(setup);
          case convergence -> Convergence.run(setup);
          case rainfall ->
              table == null ? Rainfall.simulated(setup) : Rainfall.run(setup, read(console));
        };
    OutputFolder files = new OutputFolder();
    outcome.tables().forEach(one -> files.add(one.name() + ".csv", one.csv()));
    outcome.plots().forEach(files::add);
    Result result =
        new Result(FORMAT, experiment.name(), setup.seed(), outcome.notes(), outcome.tables());
    output.deliver(console, result, () -> print(console, outcome), files);
  }

  private void checkOptions() {
    if (table != null && experiment != Experiment.authors && experiment != Experiment.rainfall) {
      throw new InputException(experiment + " simulates its own data. Leave out " + table + ".");
    }
    if (table != null && !Tables.isTable(table)) {
      throw new InputException(
          table + " is not a table. Give a CSV file; 'stylotrim count' makes one from texts.");
    }
    if (size != null && (experiment != Experiment.mixtures || !Mixtures.SIZES.contains(size))) {
      throw new InputException("--size is for mixtures, and is 120 or 12000.");
    }
    if (replications != null
        && (table != null
            || experiment == Experiment.authors
            || experiment == Experiment.breakdown)) {
      throw new InputException("This run has one fixed set of data. Leave out --replications.");
    }
  }

  private Labelled read(Console console) {
    List<Path> inputs = table == null ? List.of() : List.of(table);
    try (Dataset data =
        Dataset.open(inputs, TextSettings.defaults(), console.progress(), console::warn)) {
      CountTable counts = data.table();
      List<String> labels =
          counts.chunks().stream().map(chunk -> label(data.name(), chunk)).toList();
      return new Labelled(
          data.name(),
          counts.chunks().stream().map(Chunk::id).toList(),
          labels,
          counts.features(),
          counts.values());
    }
  }

  private static String label(String input, Chunk chunk) {
    String label = chunk.label();
    if (label == null) {
      throw new InputException(
          input
              + ": row "
              + chunk.id()
              + " has no label. The experiment is scored against labels, so fill a column named label.");
    }
    return label;
  }

  private static void print(Console console, Outcome outcome) {
    outcome.notes().forEach(note -> console.paragraph("", note));
    for (Table table : outcome.tables()) {
      if (!table.title().isEmpty()) {
        TextTable text =
            new TextTable(table.rows().get(0).get(0) instanceof String ? "lr" : "r")
                .row(table.columns());
        table.rows().forEach(text::row);
        console.blankLine();
        console.line(table.title());
        console.table(text);
      }
    }
  }
}
