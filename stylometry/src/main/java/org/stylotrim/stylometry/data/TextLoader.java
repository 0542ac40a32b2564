package org.stylotrim.stylometry.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.Preview;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.FeatureSelection;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.corpus.warning.CorpusWarning;
import org.stylotrim.corpus.warning.ListingWarning;
import org.stylotrim.corpus.warning.RowsWarning;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Provenance.Input;
import org.stylotrim.result.Provenance.SkippedInput;
import org.stylotrim.result.Recipe;
import org.stylotrim.settings.SettingValues;
import org.stylotrim.settings.Settings;
import org.stylotrim.stylometry.warning.SettingIgnored;
import org.stylotrim.stylometry.warning.SettingIgnored.Cause;

/** Opens the texts and tables of one study, records what was read, and closes them at its end. */
public final class TextLoader implements AutoCloseable {
  private final TextSettings settings;
  private final Provenance.Request request;
  private final Progress progress;
  private final Consumer<Warning> listener;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final List<Corpus> opened = new ArrayList<>();
  private final List<Input> inputs = new ArrayList<>();
  private final List<SkippedInput> skipped = new ArrayList<>();
  private final Exclusions exclusions;
  private final List<Corpus> corpora = new ArrayList<>();
  private @Nullable CountTable table;
  private boolean rowsRead;

  /** For reading outside any study. */
  public TextLoader(TextSettings settings, Progress progress, Consumer<Warning> listener) {
    this(
        settings,
        new Provenance.Request("", Map.of(), Map.of(), Map.of(), false),
        progress,
        listener);
  }

  /** {@code listener} hears each warning as it arises. */
  public TextLoader(
      TextSettings settings,
      Provenance.Request request,
      Progress progress,
      Consumer<Warning> listener) {
    this.settings = settings;
    this.request = request;
    this.progress = progress;
    this.listener = listener;
    exclusions = new Exclusions(settings.values().file(Settings.EXCLUDE));
  }

  public TextSettings settings() {
    return settings;
  }

  public SettingValues values() {
    return settings.values();
  }

  public Progress progress() {
    return progress;
  }

  public Parallelism workers() {
    return new Parallelism(settings.corpus().threads(), progress);
  }

  /** Tells the user now, and only once, and keeps the warning for the result. */
  public synchronized void warn(Warning warning) {
    if (warnings.add(warning)) {
      listener.accept(warning);
    }
  }

  /** Reads texts as the user asked, and records them. */
  public Corpus texts(TextInput input) {
    return texts(input, preview -> {});
  }

  /** The same, but {@code check} may refuse texts on disk before they are read. */
  public Corpus texts(TextInput input, Consumer<Preview> check) {
    return texts(input, settings.featureSpec(true), check);
  }

  /** The same for a study that counts {@code features}, which may spare it the tagger. */
  public Corpus texts(TextInput input, FeatureSpec features, Consumer<Preview> check) {
    return recorded(open(input, settings.corpus(), check, needsTags(features)), warning -> true);
  }

  /** A stop word also stands for every form of its lemma. */
  private static boolean needsTags(FeatureSpec features) {
    return !features.stopWords().isEmpty()
        || (features.kind() != FeatureSpec.Kind.WORDS && features.kind() != FeatureSpec.Kind.CHARS);
  }

  private Corpus open(
      TextInput input, CorpusOptions options, Consumer<Preview> check, boolean tags) {
    if (input.isEmpty()) {
      throw new InputException("No text was given. Give some texts, or a table of counts.");
    }
    Corpus corpus =
        input instanceof TextInput.InMemory memory
            ? Corpus.openTexts(memory.texts(), options, progress)
            : tags
                ? Corpus.openChecked(((TextInput.OnDisk) input).paths(), options, progress, check)
                : Corpus.openUntagged(((TextInput.OnDisk) input).paths(), options, progress, check);
    opened.add(corpus);
    return exclusions.from(corpus, input.name());
  }

  /** Notes a corpus for the provenance, and passes on those of its warnings that are relevant. */
  private Corpus recorded(Corpus corpus, Predicate<Warning> relevant) {
    corpora.add(corpus);
    for (var file : corpus.skippedFiles()) {
      warn(file);
      skipped.add(new SkippedInput(file.location(), file.reason()));
    }
    rowsRead |=
        corpus.warningRecords().stream()
            .anyMatch(
                w ->
                    w instanceof CorpusWarning.InSources in
                        && in.warning() instanceof RowsWarning.ColumnsTaken);
    corpus.warningRecords().stream().filter(relevant).forEach(this::warn);
    for (Source s : corpus.sources()) {
      inputs.add(
          new Input(
              s.name(),
              s.location(),
              s.sha256(),
              s.format(),
              s.encoding(),
              s.language(),
              s.words(),
              s.removedCharacters()));
    }
    return corpus;
  }

  /** The corpora that are part of the study, in the order in which they were read. */
  public List<Corpus> corpora() {
    return List.copyOf(corpora);
  }

  /** The table that was read, if one was. */
  public @Nullable CountTable table() {
    return table;
  }

  /** An earlier provenance of this study, with the warnings that have arisen since. */
  public Provenance updated(Provenance earlier) {
    Recipe recipe = earlier.settings();
    return provenance(recipe.counting(), recipe.columns().top(), recipe.study(), earlier.seed());
  }

  /** Notes for the provenance the files that an earlier run read. */
  public void record(List<Input> earlier) {
    inputs.addAll(earlier);
  }

  /**
   * Reads and records an input that is a table. The stop list, the word list and the number of
   * features choose its columns, which are ranked as the features of texts are.
   */
  public CountTable table(TextInput input) {
    CountTable table = exclusions.from(wholeTable(input), input.name());
    Editions.of(table.recipe()).told(this::warn);
    // The paper counts lemmas alone.
    CountTable offered = settings.paper() ? table.backbone() : table;
    CountTable kept =
        FeatureSelection.narrow(
            offered.columns().isEmpty() ? table : offered,
            settings.stopWords(),
            settings.wordlist(),
            settings.top(),
            settings.paper(),
            this::warn);
    if (kept.columns().isEmpty()) {
      throw new InputException(
          input.name() + " has no column left after the word lists. Change them.");
    }
    this.table = kept;
    return kept;
  }

  private CountTable wholeTable(TextInput input) {
    String name = input.name();
    if (input instanceof TextInput.TableBytes given) {
      return recordedTable(name, given.bytes(), Tables.read(name, given.bytes(), this::warn));
    }
    TextInput.OnDisk disk = (TextInput.OnDisk) input;
    List<Path> paths = disk.paths();
    if (paths.size() > 1) {
      throw new InputException(
          paths.stream().filter(disk::isTable).findFirst().orElseThrow()
              + " is a table of counts and cannot be mixed with other inputs. Give one table, or texts.");
    }
    Path path = paths.get(0);
    CountTable table = Tables.read(path, settings.corpus().input().encoding(), this::warn);
    try {
      return recordedTable(name, Files.readAllBytes(path), table);
    } catch (IOException e) {
      throw new InputException(path + " cannot be read. Check its permissions.", e);
    }
  }

  private CountTable recordedTable(String name, byte[] bytes, CountTable table) {
    if (settings.corpus().input().metadata() != null) {
      throw new InputException(
          Message.of(
              "%s is a table, so %s cannot apply to it. Give it a label column instead.",
              name, Setting.METADATA));
    }
    if (!settings.punctuation()
        && RecipeKeys.parse(table.recipe()).families().contains(Family.PUNCTUATION)) {
      throw new InputException(
          Message.of(
              "%s is already counted with punctuation, so %s cannot apply to it. Drop it, or give the texts.",
              name, Setting.NO_PUNCTUATION));
    }
    String fileName = String.valueOf(Path.of(name).getFileName());
    inputs.add(new Input(fileName, name, Sha256.of(bytes), "table", null, null, null, null));
    return table;
  }

  /** Warns of each setting of the text side that had no effect. Call it once all is read. */
  public void warnOfIgnoredSettings(CountRecipe applied) {
    FeatureSpec features = applied.features();
    FeatureSpec.Kind kind = features == null ? null : features.kind();
    boolean texts = !opened.isEmpty();
    boolean tei =
        inputs.stream()
            .anyMatch(input -> input.format().matches("TEI|XML|HTML|EPUB|Markdown|subtitles"));
    boolean labels = rowsRead || values().has(Setting.METADATA);
    expect(Setting.STEM, texts && kind == FeatureSpec.Kind.WORDS, Cause.FEATURES_ARE_NOT_WORDS);
    expect(Setting.PARTS_OF_SPEECH, kind == FeatureSpec.Kind.LEMMAS, Cause.FEATURES_ARE_NOT_LEMMAS);
    expect(Setting.TEI_ELEMENTS, tei, Cause.NO_TEI_FILE);
    expect(Setting.TEXT_COLUMN, rowsRead, Cause.NO_TABLE_OF_TEXTS);
    expect(Setting.ID_COLUMN, rowsRead, Cause.NO_TABLE_OF_TEXTS);
    expect(Setting.LABEL_COLUMN, labels, Cause.NO_TABLE_OF_TEXTS);
    expect(Setting.WORK_COLUMN, labels, Cause.NO_TABLE_OF_TEXTS);
    expect(Setting.LANGUAGE, texts, Cause.ALREADY_COUNTED);
  }

  private void expect(Setting setting, boolean applied, Cause amongTexts) {
    if (values().has(setting) && !applied) {
      warn(new SettingIgnored(setting, opened.isEmpty() ? Cause.ALREADY_COUNTED : amongTexts));
    }
  }

  /** Tells what the user's list left out. Taking the {@link #provenance} does so too. */
  public void reportExclusions() {
    exclusions.report(this::warn);
  }

  /** The provenance of a study of {@code top} features that were counted by {@code counting}. */
  public Provenance provenance(CountRecipe counting, int top, Recipe.Study study, long seed) {
    reportExclusions();
    Set<String> stopWords = new TreeSet<>(settings.stopWords());
    if (counting.features() != null) {
      stopWords.addAll(counting.features().stopWords());
    }
    Map<String, String> versions = new TreeMap<>(opened.isEmpty() ? Map.of() : Corpus.versions());
    versions.putAll(Bundled.versions());
    versions.put("java", System.getProperty("java.version", "unknown"));
    Recipe.Columns columns = new Recipe.Columns(top, List.copyOf(stopWords), settings.wordlist());
    return new Provenance(
        versions,
        request,
        new Recipe(counting, columns, study),
        seed,
        inputs,
        skipped,
        List.copyOf(warnings));
  }

  /** Reads texts beside the main ones, to which alone a table of labels applies. */
  public Corpus textsApart(TextInput input, FeatureSpec features) {
    CorpusOptions given = settings.corpus();
    return recordedApart(
        openApart(input, given.language(), given.stem(), features), warning -> true);
  }

  /** The same, but they become part of the study only if they are {@link #recordedApart}. */
  public Corpus openApart(
      TextInput input, @Nullable String language, boolean stem, FeatureSpec features) {
    CorpusOptions given = settings.corpus();
    CorpusOptions options =
        new CorpusOptions(
            given.input().withoutLabels(),
            language,
            stem,
            given.strict(),
            given.stockTagger(),
            given.useCache(),
            given.threads());
    return open(input, options, preview -> {}, needsTags(features));
  }

  /**
   * Notes them for the provenance, and passes on the relevant warnings, but for those of labels.
   */
  public Corpus recordedApart(Corpus corpus, Predicate<Warning> relevant) {
    return recorded(
        corpus,
        warning ->
            !(warning instanceof ListingWarning.LabelsFromFolders)
                && !(warning instanceof ListingWarning.LabelsFromHeaders)
                && relevant.test(warning));
  }

  @Override
  public void close() {
    opened.forEach(Corpus::close);
  }
}
