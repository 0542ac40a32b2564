package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.TextSettings;

/** The evidence of a study whose known set is a count table. New texts are counted as it was. */
final class TableEvidence {
  // Frequencies hide a text's length. Its rarest feature is taken to occur once, within these.
  private static final double SHORTEST_GUESS = 2000;
  private static final double LONGEST_GUESS = 100_000;

  // Two counts of one text differ by less than this share, whatever its format.
  private static final double SAME_TEXT = 0.02;

  private final Shelves shelves;
  private final TextSettings settings;
  private final String name;
  private final CountTable table;

  private TableEvidence(Shelves shelves, Dataset data) {
    this.shelves = shelves;
    settings = shelves.settings.text();
    name = data.name();
    table = data.table();
    shelves.inputs.addAll(data.provenance(Map.of(), 0).inputs());
  }

  static Evidence read(Shelves shelves) {
    TextSettings given = shelves.settings.text();
    // The vocabulary is each fold's to choose, and the features apply to the disputed texts.
    TextSettings columnsOnly =
        new TextSettings(
            given.corpus(), false, null, null, given.stopWords(), given.wordlist(), 0, 0);
    try (Dataset data =
        Dataset.open(shelves.settings.known(), columnsOnly, shelves.progress, shelves.warnings)) {
      return new TableEvidence(shelves, data).read();
    }
  }

  private Evidence read() {
    Roster roster = new Roster(shelves, table.chunks().stream().map(Chunk::label));
    Map<String, String> recipe = recipe();
    Columns columns = new Columns(table.features());
    boolean stem = recipe.containsKey(RecipeKeys.STEM);
    List<Disputed> files =
        shelves.disputed(RecipeKeys.parse(recipe), recipe.get(RecipeKeys.LANGUAGE), stem).stream()
            .map(text -> text.disputed(columns, !hasRecipe()))
            .toList();
    List<Disputed> disputed = new ArrayList<>(files);
    boolean counts = holdsCounts();
    for (List<Integer> rows : rowsBySource().values()) {
      Chunk first = table.chunks().get(rows.get(0));
      List<Passage> passages = rows.stream().map(row -> passage(row, counts)).toList();
      Text text = Text.ofPassages(first.source(), table.features().size(), passages);
      if (roster.isDisputed(first.label())) {
        disputed.add(new Disputed(text, null, false));
      } else if (files.stream().anyMatch(file -> isSame(file.text(), text))) {
        shelves.warnings.accept(
            text.name() + " is disputed, so it is left out of the known texts.");
      } else {
        roster.add(first.label(), text);
      }
    }
    if (shelves.settings.rolling() && disputed.size() > files.size()) {
      throw new InputException(
          "--rolling needs the disputed texts themselves, and %s holds only their counts. Give"
                  .formatted(name)
              + " the texts, or leave out --rolling.");
    }
    return new Evidence(columns.features(), roster.authors(), disputed, recipe, hasRecipe());
  }

  private boolean hasRecipe() {
    return table.recipe().containsKey(RecipeKeys.FEATURES);
  }

  /** The table's own recipe, or for another program's table the one that the user states. */
  private Map<String, String> recipe() {
    Map<String, String> recipe = new HashMap<>(table.recipe());
    boolean stated = settings.features() != null || settings.pos() != null;
    if (hasRecipe()) {
      if (stated || (settings.corpus().stem() && !recipe.containsKey(RecipeKeys.STEM))) {
        throw new InputException(
            "%s counts %s, and other texts must be counted alike. Drop --features, --pos and --stem."
                .formatted(name, RecipeKeys.inWords(RecipeKeys.parse(recipe))));
      }
      return recipe;
    }
    if (shelves.settings.disputed().isEmpty() && !stated) {
      return recipe;
    }
    FeatureSpec features = settings.featureSpec(false);
    shelves.warnings.accept(
        "%s does not say how it was counted, so its columns are taken to be %s (see --features)."
                .formatted(name, RecipeKeys.inWords(features))
            + " If its maker cut words differently, texts fit worse than they should, so every verdict is marked doubtful.");
    recipe.putAll(RecipeKeys.describe(features));
    if (settings.corpus().stem()) {
      recipe.put(RecipeKeys.STEM, "true");
    }
    return recipe;
  }

  private boolean holdsCounts() {
    if (Arrays.stream(table.values()).flatMapToDouble(Arrays::stream).anyMatch(v -> v < 0)) {
      throw new InputException(
          name + " holds negative values. Attribution needs counts or frequencies, not z-scores.");
    }
    boolean whole =
        Arrays.stream(table.values())
            .flatMapToDouble(Arrays::stream)
            .allMatch(value -> value == Math.rint(value) && value < Integer.MAX_VALUE);
    if (!whole) {
      shelves.warnings.accept(
          name
              + " holds frequencies and not counts, so the lengths of its texts were guessed and"
              + " the confidences are rough. A table from `stylotrim count` serves better.");
    }
    return whole;
  }

  private Map<String, List<Integer>> rowsBySource() {
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.chunks().size(); row++) {
      rows.computeIfAbsent(table.chunks().get(row).source(), key -> new ArrayList<>()).add(row);
    }
    if (!hasRecipe() && rows.size() == table.chunks().size()) {
      shelves.warnings.accept(
          "Each row of %s counts as a text of its own. If several come from one work, add a source"
                  .formatted(name)
              + " column, or the validation and the confidences will be too good.");
    }
    return rows;
  }

  private Passage passage(int row, boolean counts) {
    double[] values = table.values()[row];
    double total = Arrays.stream(values).sum();
    if (counts || total == 0) {
      return Passage.of(
          values, (int) Math.max(Math.max(1, total), table.chunks().get(row).length()));
    }
    double rarest = Arrays.stream(values).filter(value -> value > 0).min().orElseThrow();
    double length = Math.max(SHORTEST_GUESS, Math.min(LONGEST_GUESS, total / rarest));
    return Passage.of(
        Arrays.stream(values).map(value -> value / total * length).toArray(), (int) length);
  }

  private static boolean isSame(Text file, Text rows) {
    if (file.name().equals(rows.name())) {
      return true;
    }
    double[] first = file.whole().counts();
    double[] second = rows.whole().counts();
    double difference = 0;
    for (int j = 0; j < first.length; j++) {
      difference += Math.abs(first[j] - second[j]);
    }
    return difference < SAME_TEXT * Arrays.stream(second).sum();
  }
}
