package org.stylotrim.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.report.Presentation;
import org.stylotrim.report.Report;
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

  Presentation presentation() {
    return Presentation.ofCommand(
        command.root().commandLine().getParseResult().originalArgs(), OptionNames::of);
  }

  /** Prints a report, then saves it and says where its page is. */
  void deliver(Console console, Report report) {
    deliver(console, report, folder -> "Report: " + folder.resolve(Report.PAGE));
  }

  /** The same, with other words for the folder that it was saved in. */
  void deliver(Console console, Report report, Function<Path, String> announcement) {
    console.releaseWarnings();
    if (json) {
      console.json(report.json());
    } else {
      report.summary().forEach(console::line);
    }
    Path folder = out;
    if (folder != null) {
      report.save(folder);
    } else {
      try {
        folder =
            report.saveUnder(Path.of(System.getProperty(RESULTS_PROPERTY, "stylotrim-results")));
      } catch (InputException e) {
        console.warn(
            "No report was saved; --out names a folder for it. "
                + e.explanation().spell(OptionNames::of));
        return;
      }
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
