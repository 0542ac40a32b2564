package org.stylotrim.stylometry.attribute;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.corpus.warning.CorpusWarning;
import org.stylotrim.corpus.warning.ListingWarning;
import org.stylotrim.corpus.warning.WarningMessages;
import org.stylotrim.stylometry.Provenance.Input;
import org.stylotrim.stylometry.Provenance.SkippedInput;
import org.stylotrim.stylometry.Warnings;

/** Opens the corpora of a study, notes what was read, and closes them at its end. */
final class Shelves implements AutoCloseable {
  private static final String UNKNOWN_LANGUAGE = "und";
  private static final Class<?> ON_LABELS = ListingWarning.LabelsFromFolders.class;
  private static final Class<?> ON_LANGUAGE = CorpusWarning.ReadAsStatedLanguage.class;

  // A shorter text may not have shown its language.
  private static final int WORDS_THAT_SHOW_LANGUAGE = 60;

  final AttributionSettings settings;
  final Progress progress;
  final Warnings warnings;
  final List<Input> inputs = new ArrayList<>();
  final List<SkippedInput> skipped = new ArrayList<>();

  private final List<Corpus> opened = new ArrayList<>();

  Shelves(AttributionSettings settings, Progress progress, Warnings warnings) {
    this.settings = settings;
    this.progress = progress;
    this.warnings = warnings;
    // Checked first, so that a slip does not wait for the reading of the known texts.
    for (Path path : settings.disputed()) {
      if (!Files.exists(path)) {
        throw new InputException(path + " does not exist. Check the path.");
      }
      if (isTable(path)) {
        throw new InputException(
            path
                + " is a table, and a disputed text must be a text. To attribute rows, label them"
                + " in the --known table and give that label to --unknown.");
      }
    }
  }

  static boolean isTable(Path path) {
    return Files.isRegularFile(path) && Tables.isTable(path);
  }

  Corpus known() {
    return noted(open(settings.known(), settings.text().corpus()), List.of());
  }

  /**
   * The disputed files, read as the known texts were. They form a corpus of their own, or their
   * names and folders would change how the known texts are labelled.
   *
   * @param language that of the known texts, or null if a table does not say
   */
  List<Origin> disputed(FeatureSpec features, @Nullable String language, boolean stem) {
    if (settings.disputed().isEmpty()) {
      return List.of();
    }
    String stated = settings.text().corpus().language();
    Corpus corpus = open(settings.disputed(), options(stated, stem));
    Set<String> foreign = new HashSet<>();
    if (language != null
        && !corpus.sources().stream().allMatch(s -> s.language().equals(language))) {
      for (Source source : corpus.sources()) {
        if (isForeign(source, language)) {
          foreign.add(source.name());
        }
      }
      corpus = open(settings.disputed(), options(language, stem));
    }
    // Labels mean nothing here, and a --language that the user never gave is not to be blamed.
    noted(corpus, stated == null ? List.of(ON_LABELS, ON_LANGUAGE) : List.of(ON_LABELS));
    List<Origin> texts = new ArrayList<>();
    for (Source source : corpus.sources()) {
      texts.add(new Origin(corpus, source, features, foreign.contains(source.name())));
    }
    return texts;
  }

  /** Whether a disputed text is clearly in another language; if so, the user is told. */
  boolean isForeign(Source source, String language) {
    boolean foreign =
        !source.language().equals(language)
            && !source.language().equals(UNKNOWN_LANGUAGE)
            && !language.equals(UNKNOWN_LANGUAGE)
            && source.words() >= WORDS_THAT_SHOW_LANGUAGE;
    if (foreign) {
      warnings.accept(
          "%s is in another language (%s) than the known texts (%s), so it fits none of them,"
                  .formatted(source.name(), source.language(), language)
              + " whoever wrote it. If the language is mistaken, pass --language.");
    }
    return foreign;
  }

  private CorpusOptions options(@Nullable String language, boolean stem) {
    CorpusOptions given = settings.text().corpus();
    InputOptions input =
        new InputOptions(given.input().encoding(), null, given.input().teiElements());
    return new CorpusOptions(
        input,
        language,
        stem,
        given.strict(),
        given.stockTagger(),
        given.useCache(),
        given.threads());
  }

  private Corpus open(List<Path> paths, CorpusOptions options) {
    Corpus corpus = Corpus.open(paths, options, progress);
    opened.add(corpus);
    return corpus;
  }

  private Corpus noted(Corpus corpus, List<Class<?>> unwanted) {
    corpus.warningRecords().stream()
        .filter(warning -> !unwanted.contains(warning.getClass()))
        .map(warning -> WarningMessages.of(warning).toString())
        .forEach(warnings);
    corpus.skipped().forEach(s -> warnings.accept("skipped " + s.location() + ": " + s.reason()));
    corpus.sources().forEach(source -> inputs.add(Input.of(source)));
    corpus.skipped().forEach(file -> skipped.add(SkippedInput.of(file)));
    return corpus;
  }

  @Override
  public void close() {
    opened.forEach(Corpus::close);
  }
}
