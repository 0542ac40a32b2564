package org.stylotrim.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.corpus.table.WordLists;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "count",
    description = "Write the count table of texts, and list what was read.",
    footer = {
      "  stylotrim count novels/ -o table.csv",
      "  stylotrim count novels/ --features words --format stylo -o table_with_frequencies.txt"
    })
final class CountCommand implements Runnable {
  enum Format {
    csv,
    stylo,
    wordlist
  }

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Folders, texts or one table.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write.")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "csv (default), stylo (R stylo's table of percentages) or wordlist.")
  private Format format = Format.csv;

  @Mixin private TextOptions text = new TextOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public void run() {
    if (Files.isDirectory(output)) {
      throw new InputException(output + " is a folder. Give -o a file name, such as table.csv.");
    }
    Console console = run.console();
    try (Dataset data =
        Dataset.open(inputs, text.settings(run.threads()), console.progress(), console::warn)) {
      refuseToReplaceInput(data);
      switch (format) {
        case csv -> Tables.write(data.table(), output);
        case stylo -> Tables.writeStylo(data.table(), output);
        case wordlist -> WordLists.write(data.table().features(), output);
      }
      Corpus corpus = data.corpus();
      if (corpus != null) {
        console.table(inventory(corpus, data.table()));
        console.blankLine();
      }
      console.paragraph("", data.describe());
      console.line("Wrote " + output);
    } catch (IOException e) {
      throw OutputFolder.unwritable(output, e);
    }
  }

  private void refuseToReplaceInput(Dataset data) throws IOException {
    if (!Files.exists(output)) {
      return;
    }
    List<Path> read = new ArrayList<>(inputs);
    Corpus corpus = data.corpus();
    if (corpus != null) {
      corpus.sources().forEach(source -> read.add(Path.of(source.location())));
    }
    for (Path input : read) {
      if (Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InputException(output + " is one of the inputs. Give -o another name.");
      }
    }
  }

  private static TextTable inventory(Corpus corpus, CountTable table) {
    Map<String, Long> chunks =
        table.chunks().stream().collect(groupingBy(Chunk::source, counting()));
    TextTable inventory =
        new TextTable("lllllr")
            .row("source", "label", "format", "encoding", "language", "words", "removed", "chunks");
    for (Source source : corpus.sources()) {
      inventory.row(
          source.name(),
          Objects.requireNonNullElse(source.label(), "-"),
          source.format(),
          source.encoding(),
          source.language(),
          source.words(),
          source.removedCharacters(),
          chunks.getOrDefault(source.name(), 0L));
    }
    return inventory;
  }
}
