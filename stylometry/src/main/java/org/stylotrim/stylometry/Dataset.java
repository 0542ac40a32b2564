package org.stylotrim.stylometry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.Counter;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.corpus.warning.WarningMessages;
import org.stylotrim.stylometry.Provenance.Input;
import org.stylotrim.stylometry.Provenance.SkippedInput;

/** The count table of a study, counted from texts or read from a file, and where it came from. */
public final class Dataset implements AutoCloseable {
  private static final String BUILT_IN = "four-authors.csv";

  private final String name;
  private final @Nullable Corpus corpus;
  private final CountTable table;
  private final List<Input> inputs;
  private final Warnings warnings;

  private Dataset(
      String name,
      @Nullable Corpus corpus,
      CountTable table,
      List<Input> inputs,
      Warnings warnings) {
    this.name = name;
    this.corpus = corpus;
    this.table = table;
    this.inputs = inputs;
    this.warnings = warnings;
  }

  /** Opens folders and texts, or one table, or with no path the built-in table. */
  public static Dataset open(
      List<Path> paths, TextSettings settings, Progress progress, Consumer<String> listener) {
    Warnings warnings = new Warnings(listener);
    if (paths.isEmpty()) {
      byte[] bytes = builtIn();
      return ofTable(
          BUILT_IN,
          Tables.read(BUILT_IN, bytes, w -> warnings.accept(WarningMessages.of(w).toString())),
          bytes,
          settings,
          warnings);
    }
    for (Path path : paths) {
      if (Files.isRegularFile(path) && Tables.isTable(path)) {
        if (paths.size() > 1) {
          throw new InputException(
              path
                  + " is a table and cannot be mixed with other inputs. Give one table, or texts.");
        }
        CountTable table =
            Tables.read(
                path,
                settings.corpus().input().encoding(),
                w -> warnings.accept(WarningMessages.of(w).toString()));
        return ofTable(path.toString(), table, bytes(path), settings, warnings);
      }
    }
    return ofTexts(paths, settings, progress, warnings);
  }

  private static Dataset ofTexts(
      List<Path> paths, TextSettings settings, Progress progress, Warnings warnings) {
    // Checked first, so that a slip in an option does not wait for the tagging.
    FeatureSpec wanted = settings.featureSpec(true);
    Corpus corpus = Corpus.open(paths, settings.corpus(), progress);
    try {
      corpus.skipped().forEach(s -> warnings.accept("skipped " + s.location() + ": " + s.reason()));
      corpus.warnings().forEach(warnings);
      FeatureSpec features = corpus.hasLemmas() ? wanted : settings.featureSpec(false);
      CountRecipe recipe =
          new CountRecipe(
              features, settings.chunk(), settings.top(), settings.paper(), settings.wordlist());
      CountTable table =
          Counter.count(corpus, recipe, settings.corpus().threads(), progress, warnings);
      Map<String, String> keys = new HashMap<>(table.recipe());
      if (settings.corpus().stem()) {
        keys.put(RecipeKeys.STEM, "true");
      }
      return new Dataset(
          paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : ""),
          corpus,
          new CountTable(table.features(), table.chunks(), table.values(), keys),
          corpus.sources().stream().map(Input::of).toList(),
          warnings);
    } catch (RuntimeException | Error e) {
      corpus.close();
      throw e;
    }
  }

  private static Dataset ofTable(
      String name, CountTable table, byte[] bytes, TextSettings settings, Warnings warnings) {
    if (settings.chunk() > 0 || settings.features() != null || settings.pos() != null) {
      throw new InputException(
          name
              + " is already counted, so --chunk, --features and --pos cannot apply to it."
              + " Drop them, or give the texts.");
    }
    if (settings.corpus().input().metadata() != null) {
      throw new InputException(
          name + " is a table, so --metadata cannot apply to it. Give it a label column instead.");
    }
    String fileName = String.valueOf(Path.of(name).getFileName());
    Input input = new Input(fileName, name, Sha256.of(bytes), "table", null, null, null, null);
    return new Dataset(name, null, chooseColumns(name, table, settings), List.of(input), warnings);
  }

  /** Applies the stop list, the word list and {@code top} to a table that is already counted. */
  private static CountTable chooseColumns(String name, CountTable table, TextSettings settings) {
    List<String> features = table.features();
    List<Integer> columns = new ArrayList<>();
    for (int j = 0; j < features.size(); j++) {
      if (!settings.stopWords().contains(features.get(j))
          && (settings.wordlist().isEmpty() || settings.wordlist().contains(features.get(j)))) {
        columns.add(j);
      }
    }
    if (settings.top() > 0 && settings.top() < columns.size()) {
      double[] totals = new double[features.size()];
      for (double[] row : table.values()) {
        Arrays.setAll(totals, j -> totals[j] + row[j]);
      }
      columns.sort((a, b) -> Double.compare(totals[b], totals[a]));
      columns.subList(settings.top(), columns.size()).clear();
    }
    if (columns.isEmpty()) {
      throw new InputException(name + " has no column left after the word lists. Change them.");
    }
    if (columns.size() == features.size()) {
      return table;
    }
    return new CountTable(
        columns.stream().map(features::get).toList(),
        table.chunks(),
        Arrays.stream(table.values())
            .map(row -> columns.stream().mapToDouble(j -> row[j]).toArray())
            .toArray(double[][]::new),
        table.recipe());
  }

  private static byte[] builtIn() {
    try (InputStream in = Dataset.class.getResourceAsStream("/corpora/" + BUILT_IN)) {
      return Objects.requireNonNull(in, BUILT_IN).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(Path path) {
    try {
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new InputException(path + " cannot be read. Check its permissions.", e);
    }
  }

  /** The input, as messages name it. */
  public String name() {
    return name;
  }

  /** One sentence on the size of the table and on what it counts. */
  public String describe() {
    long sources = table.chunks().stream().map(Chunk::source).distinct().count();
    String size =
        Wording.count(sources, "source") + " in " + Wording.count(table.chunks().size(), "chunk");
    Map<String, String> recipe = table.recipe();
    if (recipe.isEmpty()) {
      return name + ": " + size + ", " + Wording.count(table.features().size(), "feature") + ".";
    }
    return String.format(
        Locale.ROOT,
        "%s: %s of %s%s %s (language: %s), with the counts of %,d of them.",
        name,
        size,
        "paper".equals(recipe.get(RecipeKeys.RECIPE)) ? "" : "up to ",
        recipe.get(RecipeKeys.CHUNK),
        RecipeKeys.inWords(RecipeKeys.parse(recipe)),
        recipe.get(RecipeKeys.LANGUAGE),
        table.features().size());
  }

  public CountTable table() {
    return table;
  }

  /** The texts, or null if the input was a table. */
  public @Nullable Corpus corpus() {
    return corpus;
  }

  /** Tells the user now, and records the warning for the result. */
  public void warn(String message) {
    warnings.accept(message);
  }

  /** The provenance of a result that {@code settings} made from this table. */
  public Provenance provenance(Map<String, String> settings, long seed) {
    Map<String, String> all = new HashMap<>(table.recipe());
    all.put(RecipeKeys.TOP, Integer.toString(table.features().size()));
    all.putAll(settings);
    return new Provenance(
        Provenance.currentVersions(corpus != null),
        all,
        seed,
        inputs,
        corpus == null ? List.of() : corpus.skipped().stream().map(SkippedInput::of).toList(),
        warnings.all());
  }

  @Override
  public void close() {
    if (corpus != null) {
      corpus.close();
    }
  }
}
