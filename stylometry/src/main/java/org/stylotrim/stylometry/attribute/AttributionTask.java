package org.stylotrim.stylometry.attribute;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.CorpusWarning;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.settings.Settings;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.data.TextInput;
import org.stylotrim.stylometry.data.TextLoader;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** What one attribution is asked to do, and the loader that reads for it. */
record AttributionTask(
    TextInput disputed, TextInput reference, AttributionSettings settings, TextLoader loader) {
  private static final String UNKNOWN_LANGUAGE = "und";

  // A shorter text may not have shown its language.
  private static final int WORDS_THAT_SHOW_LANGUAGE = 60;

  private static final List<Setting> OF_FITS =
      List.of(
          Setting.METADATA,
          Setting.STEM,
          Setting.FEATURES,
          Setting.PARTS_OF_SPEECH,
          Setting.NO_PUNCTUATION,
          Setting.TOP,
          Setting.STOP_WORDS,
          Setting.WORD_LIST,
          Settings.UNKNOWN);

  AttributionTask {
    // Checked first, so that a slip does not wait for the reading of the known texts.
    for (Path path :
        Stream.concat(disputed.paths().stream(), reference.paths().stream()).toList()) {
      if (!Files.exists(path)) {
        throw new InputException(path + " does not exist. Check the path.");
      }
    }
    if (disputed.isTable()) {
      throw new InputException(
          Message.of(
              "%s is a table of counts, and a disputed text must be a text. To attribute rows, label them in the %s table and give that label to %s.",
              disputed.name(), Settings.KNOWN, Settings.UNKNOWN));
    }
    if (reference.isTable() || (settings.closed() && !reference.isEmpty())) {
      throw new InputException(
          Message.of(
              "%s takes running texts, which stand for strangers. Give it no table of counts, and leave out %s.",
              Settings.REFERENCE, Settings.CLOSED));
    }
    if (settings.rolling() && disputed.isEmpty() && settings.unknownLabels().isEmpty()) {
      throw new InputException(
          Message.of("%s needs a disputed text. Name one after the options.", Settings.ROLLING));
    }
  }

  /** A saved model has settled which texts are known and how they are counted. */
  void refuseSettingsOfFits() {
    for (Setting setting : OF_FITS) {
      if (loader.values().has(setting)) {
        throw new InputException(
            Message.of(
                "%s cannot change a saved model. Drop it, or fit the model again with it.",
                setting));
      }
    }
  }

  Parallelism workers() {
    return loader.workers();
  }

  void warn(Warning warning) {
    loader.warn(warning);
  }

  /**
   * The disputed texts, read as the known ones were. They form a corpus of their own, or their
   * names and folders would change how the known texts are labelled.
   *
   * @param language that of the known texts, or null if a table does not say
   */
  List<CorpusText> readDisputed(@Nullable String language, FeatureSpec features, boolean stem) {
    return read(disputed, language, stem, features);
  }

  /**
   * The reference, without what is by a known author, in another language or a copy of a disputed
   * file.
   */
  List<CorpusText> readReference(CountRecipe recipe, List<Author> known, List<CorpusText> asked) {
    Set<String> files =
        asked.stream().map(text -> text.source().sha256()).collect(Collectors.toSet());
    Map<Boolean, List<CorpusText>> texts =
        read(reference, recipe.language(), recipe.stem(), Objects.requireNonNull(recipe.features()))
            .stream()
            .collect(
                Collectors.partitioningBy(
                    text ->
                        text.foreign()
                            || files.contains(text.source().sha256())
                            || known.stream()
                                .anyMatch(a -> a.label().equalsIgnoreCase(text.source().label()))));
    List<CorpusText> unfit = texts.getOrDefault(true, List.of());
    if (!unfit.isEmpty()) {
      warn(new AttributionWarning.NotReference(unfit.stream().map(CorpusText::name).toList()));
    }
    return texts.getOrDefault(false, List.of());
  }

  private List<CorpusText> read(
      TextInput input, @Nullable String language, boolean stem, FeatureSpec features) {
    if (input.isEmpty()) {
      return List.of();
    }
    String stated = loader.settings().corpus().language();
    Corpus corpus = loader.openApart(input, stated, stem, features);
    Set<String> foreign = new HashSet<>();
    if (language != null
        && !corpus.sources().stream().allMatch(s -> s.language().equals(language))) {
      for (Source source : corpus.sources()) {
        if (input.equals(disputed) ? isForeign(source, language) : differs(source, language)) {
          foreign.add(source.name());
        }
      }
      corpus = loader.openApart(input, language, stem, features);
    }
    // A language that the user never stated is not to be blamed.
    loader.recordedApart(
        corpus,
        warning -> stated != null || !(warning instanceof CorpusWarning.ReadAsStatedLanguage));
    List<CorpusText> texts = new ArrayList<>();
    for (Source source : corpus.sources()) {
      texts.add(new CorpusText(corpus, source, foreign.contains(source.name())));
    }
    return texts;
  }

  /** Whether a disputed text is clearly in another language; if so, the user is told. */
  boolean isForeign(Source source, String language) {
    boolean foreign = differs(source, language);
    if (foreign) {
      warn(new AttributionWarning.OtherLanguage(source.name(), source.language(), language));
    }
    return foreign;
  }

  private static boolean differs(Source source, String language) {
    return !source.language().equals(language)
        && !source.language().equals(UNKNOWN_LANGUAGE)
        && !language.equals(UNKNOWN_LANGUAGE)
        && source.words() >= WORDS_THAT_SHOW_LANGUAGE;
  }
}
