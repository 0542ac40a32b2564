package org.stylotrim.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.stylometry.Json;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.report.Invocation;
import org.stylotrim.stylometry.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The seed of a study, and where its result goes. */
final class ResultOptions {
  /** Tests move the default folder out of the checkout with this system property. */
  static final String RESULTS_PROPERTY = "stylotrim.results";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Folder for the report and the other files. Default: a new one in stylotrim-results.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print result.json instead of the summary.")
  private boolean json;

  long seed() {
    return seed;
  }

  Invocation invocation(RunOptions run, Console console) {
    return new Invocation(
        command.root().commandLine().getParseResult().originalArgs(),
        run.threads(),
        console.progress());
  }

  /** Prints the result, then saves it as result.json beside {@code files} and the report. */
  void deliver(
      Console console,
      Record result,
      Runnable printSummary,
      OutputFolder files,
      Consumer<OutputFolder> addReport) {
    deliver(
        console, result, printSummary, files, addReport, f -> "Report: " + f.resolve(Report.FILE));
  }

  /** The same for a result that has no report. */
  void deliver(Console console, Record result, Runnable printSummary, OutputFolder files) {
    deliver(console, result, printSummary, files, all -> {}, f -> "Tables and plots: " + f);
  }

  private void deliver(
      Console console,
      Record result,
      Runnable printSummary,
      OutputFolder files,
      Consumer<OutputFolder> addReport,
      Function<Path, String> announcement) {
    String document = Json.write(result);
    if (json) {
      console.json(document);
    } else {
      printSummary.run();
    }
    Path folder;
    try {
      folder =
          out != null
              ? out
              : OutputFolder.createNext(
                  Path.of(System.getProperty(RESULTS_PROPERTY, "stylotrim-results")),
                  command.name());
      addReport.accept(files.add("result.json", document));
      files.save(folder);
    } catch (InputException e) {
      if (out != null) {
        throw e;
      }
      console.warn("No report was saved; --out names a folder for it. " + e.getMessage());
      return;
    }
    String where = announcement.apply(folder);
    if (json) {
      console.note(where);
    } else {
      console.blankLine();
      console.line(where);
    }
  }
}
