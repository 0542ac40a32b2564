package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.StylotrimBuilder;
import picocli.CommandLine.Option;

/** How files become annotated text. */
final class ReadingOptions {
  enum Tagger {
    fast,
    stock
  }

  @Option(
      names = "--metadata",
      paramLabel = "CSV",
      description = "Labels and works by file, in place of those in file and folder names.")
  private @Nullable Path metadata;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description = "The column of a table that holds the texts. Default: found.")
  private @Nullable String textColumn;

  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      description = "The column of labels, or none. Default: found.")
  private @Nullable String labelColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The column that names the texts; rows of one name are joined.")
  private @Nullable String idColumn;

  @Option(
      names = "--work-column",
      paramLabel = "NAME",
      description = "The column of the books or plays that texts are parts of.")
  private @Nullable String workColumn;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "Language of the texts, such as en or de. Default: detected.")
  private @Nullable String language;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of texts, tables and lists, such as windows-1250. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--tei",
      paramLabel = "ELEMENT",
      split = ",",
      description =
          "Read only these elements of TEI files, such as p,l; no-head leaves one out; body reads plays with speakers and stage directions.")
  private List<String> teiElements = new ArrayList<>();

  @Option(names = "--stem", description = "Stem the words of a language that has no lemmas.")
  private boolean stem;

  @Option(names = "--strict", description = "Stop at a file that cannot be read.")
  private boolean strict;

  @Option(
      names = "--tagger",
      paramLabel = "NAME",
      description = "fast (default), or stock for CoreNLP's own decoder.")
  private Tagger tagger = Tagger.fast;

  @Option(names = "--no-cache", description = "Neither read nor write the annotation cache.")
  private boolean noCache;

  void applyTo(StylotrimBuilder settings) {
    settings
        .teiElements(teiElements)
        .stem(stem)
        .strict(strict)
        .stockTagger(tagger == Tagger.stock)
        .cache(!noCache);
    ifGiven(metadata, settings::metadata);
    ifGiven(textColumn, settings::textColumn);
    ifGiven(labelColumn, settings::labelColumn);
    ifGiven(idColumn, settings::idColumn);
    ifGiven(workColumn, settings::workColumn);
    ifGiven(language, settings::language);
    ifGiven(encoding, settings::encoding);
  }
}
