package org.stylotrim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stylotrim.Stylotrim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fetch",
    description = "Download a corpus and verify it. Files that are already there are kept.",
    footer = {
      "  stylotrim fetch four-authors texts/",
      "  stylotrim fetch poets.tsv          your own list, with the columns file, url and sha256"
    })
final class FetchCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "CORPUS", description = "four-authors, or a manifest file.")
  private String corpus = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "Where to put the texts. Default: a folder named after the corpus.")
  private @Nullable Path folder;

  @Option(names = "--quiet", description = "No progress; warnings still show.")
  private boolean quiet;

  @Override
  public Integer call() throws IOException {

    Path target = folder != null ? folder : defaultFolder();
    Console console =
        new Console(command.commandLine().getOut(), command.commandLine().getErr(), quiet);
    Stylotrim.Fetched result =
        Stylotrim.builder()
            .progress(console.progress())
            .onWarning(console::warn)
            .build()
            .fetch(corpus, target);
    console.line(
        target
            + ": "
            + result.downloaded()
            + " downloaded, "
            + result.present()
            + " already there.");
    return 0;
  }

  private Path defaultFolder() {
    String name = String.valueOf(Path.of(corpus).getFileName());
    return Path.of(name.replaceFirst("(?<=.)(\\.sources)?\\.[^.]*$", ""));
  }
}
