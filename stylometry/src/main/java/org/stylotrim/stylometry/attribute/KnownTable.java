package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.stylometry.attribute.profile.CountedPassage;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.data.Duplicates;
import org.stylotrim.stylometry.data.TableColumns;
import org.stylotrim.stylometry.data.TextSettings;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** The evidence of a study whose known set is a count table. New texts are counted as it was. */
final class KnownTable {
  // Frequencies hide a text's length. Its rarest feature is taken to occur once, within these.
  private static final double SHORTEST_GUESS = 2000;
  private static final double LONGEST_GUESS = 100_000;

  private final AttributionTask task;
  private final TextSettings settings;
  private final String name;
  private final CountTable table;
  private final CountRecipe stored;

  private KnownTable(AttributionTask task) {
    this.task = task;
    settings = task.loader().settings();
    name = task.known().name();
    // The vocabulary is each fold's to choose.
    table =
        TableColumns.choose(name, task.loader().table(task.known()), 0, task.loader()).backbone();
    stored = RecipeKeys.parse(table.recipe());
  }

  static AttributionInput read(AttributionTask task) {
    return new KnownTable(task).read();
  }

  private AttributionInput read() {
    AuthorLabels roster = new AuthorLabels(task, table.chunks().stream().map(Chunk::label));
    CountRecipe recipe = recipe();
    Columns columns = new Columns(table.features());
    FeatureSpec features = recipe.features();
    List<DisputedText> files =
        features == null
            ? List.of()
            : task.readDisputed(features, recipe.language(), recipe.stem()).stream()
                .map(text -> text.disputed(columns, !hasRecipe()))
                .toList();
    List<DisputedText> disputed = new ArrayList<>(files);
    boolean counts = holdsCounts();
    for (List<Integer> rows : rowsBySource().values()) {
      Chunk first = table.chunks().get(rows.get(0));
      List<CountedPassage> passages = rows.stream().map(row -> passage(row, counts)).toList();
      ProfiledText text =
          ProfiledText.ofPassages(first.source(), table.features().size(), passages);
      if (roster.isDisputed(first.label())) {
        disputed.add(new DisputedText(text, null, false));
      } else if (files.stream().anyMatch(file -> isSame(file.text(), text))) {
        task.warn(new AttributionWarning.KnownIsDisputed(text.name(), text.name()));
      } else {
        roster.add(first.label(), text);
      }
    }
    if (task.settings().rolling() && disputed.size() > files.size()) {
      throw new InputException(
          Message.of(
              "%s needs the disputed texts themselves, and %s holds only their counts. Give the texts, or leave out %s.",
              Setting.ROLLING, name, Setting.ROLLING));
    }
    return new AttributionInput(
        columns.features(), roster.authors(), disputed, recipe, hasRecipe());
  }

  private boolean hasRecipe() {
    return stored.features() != null;
  }

  /** The table's own recipe, or for another program's table the one that the user states. */
  private CountRecipe recipe() {
    boolean stated = settings.features() != null || settings.pos() != null;
    if (stored.features() != null) {
      if (stated || (settings.corpus().stem() && !stored.stem())) {
        throw new InputException(
            Message.of(
                "%s counts %s, and other texts must be counted alike. Drop %s, %s and %s.",
                name,
                RecipeKeys.inWords(stored.features()),
                Setting.FEATURES,
                Setting.PARTS_OF_SPEECH,
                Setting.STEM));
      }
      return stored;
    }
    if (task.disputed().isEmpty() && !stated) {
      return stored;
    }
    FeatureSpec features = settings.featureSpec(false);
    task.warn(new AttributionWarning.ColumnsAssumed(name, features));
    return new CountRecipe(
        features, settings.corpus().stem(), stored.language(), stored.chunk(), stored.paper());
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
      task.warn(new AttributionWarning.LengthsGuessed(name));
    }
    return whole;
  }

  private Map<String, List<Integer>> rowsBySource() {
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.chunks().size(); row++) {
      rows.computeIfAbsent(table.chunks().get(row).source(), key -> new ArrayList<>()).add(row);
    }
    if (!hasRecipe() && rows.size() == table.chunks().size()) {
      task.warn(new AttributionWarning.RowsAreTexts(name));
    }
    return rows;
  }

  private CountedPassage passage(int row, boolean counts) {
    double[] values = table.values()[row];
    double total = Arrays.stream(values).sum();
    if (counts || total == 0) {
      return CountedPassage.of(
          values, (int) Math.max(Math.max(1, total), table.chunks().get(row).length()));
    }
    double rarest = Arrays.stream(values).filter(value -> value > 0).min().orElseThrow();
    double length = Math.max(SHORTEST_GUESS, Math.min(LONGEST_GUESS, total / rarest));
    return CountedPassage.of(
        Arrays.stream(values).map(value -> value / total * length).toArray(), (int) length);
  }

  private static boolean isSame(ProfiledText file, ProfiledText rows) {
    return file.name().equals(rows.name())
        || Duplicates.areOneText(counted(file), counted(rows), true);
  }

  private static Duplicates.Counted counted(ProfiledText text) {
    double[] counts = text.whole().counts();
    double total = Math.max(1, Arrays.stream(counts).sum());
    return new Duplicates.Counted(
        Arrays.stream(counts).map(count -> count / total).toArray(), total);
  }
}
