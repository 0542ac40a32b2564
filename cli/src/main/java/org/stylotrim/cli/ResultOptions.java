package org.stylotrim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.Json;
import org.stylotrim.stylometry.OutputFolder;
import picocli.CommandLine.Option;

/** The seed of a study, and where its result goes. */
final class ResultOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices. Default: 1.")
  private long seed = 1;

  @Option(names = "--out", paramLabel = "DIR", description = "Folder for the result's files.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print result.json instead of the summary.")
  private boolean json;

  long seed() {
    return seed;
  }

  /** Prints the result, then saves it as result.json beside {@code files}. */
  void deliver(Console console, Record result, Runnable printSummary, OutputFolder files) {
    String document = Json.write(result);
    if (json) {
      console.json(document);
    } else {
      printSummary.run();
    }
    if (out != null) {
      files.add("result.json", document).save(out);
      console.note("Saved in " + out);
    }
  }
}
