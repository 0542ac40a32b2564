package org.stylotrim.report.sentence;

import static java.util.Objects.requireNonNullElse;
import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.result.Place;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Recipe;
import org.stylotrim.result.TableSummary;

/** A count table in words. */
public final class TableSentences {
  private TableSentences() {}

  /** The table behind the provenance of a clustering or of curves. */
  public static TableSummary tableOf(Provenance provenance) {
    Recipe.Study study = provenance.settings().study();
    return study instanceof Recipe.OfClusters clusters
        ? clusters.table()
        : ((Recipe.OfCurves) study).table();
  }

  /** The folder or file that it came from, without the path to it. */
  public static String title(TableSummary table) {
    List<String> names =
        table.paths().stream()
            .map(
                p -> requireNonNullElse(p.toAbsolutePath().normalize().getFileName(), p).toString())
            .toList();
    return names.isEmpty() ? table.name() : Wording.names(names, 1);
  }

  /** Its name, its size and what it counts. */
  public static String named(TableSummary table) {
    return table.name() + ": " + size(table);
  }

  /** Its size and what it counts. */
  public static String size(TableSummary table) {
    String size = count(table.sources(), "source") + " in " + count(table.chunks(), "chunk");
    CountRecipe recipe = table.counting();
    if (recipe.features() == null) {
      return size + ", " + count(table.features(), "feature") + ".";
    }
    return String.format(
        Locale.ROOT,
        "%s of %s%d %s (language: %s), with the counts of %,d %s.",
        size,
        recipe.paper() ? "" : "up to ",
        recipe.chunk(),
        unit(recipe),
        recipe.language(),
        table.features(),
        recipe.families().isEmpty() ? "of them" : "features: " + families(recipe));
  }

  /** Every family that it counts, as in "those, other words and punctuation". */
  static String families(CountRecipe recipe) {
    List<String> names = recipe.families().stream().sorted().map(Family::inWords).toList();
    return ("those, " + String.join(", ", names)).replaceFirst(", ([^,]+)$", " and $1");
  }

  /** What it counts, in the plural. */
  public static String unit(CountRecipe recipe) {
    return recipe.features() == null ? "features" : RecipeKeys.inWords(recipe.features());
  }

  /** As in "CHAPTER XII, line 3,401, character 180,220". */
  public static String place(Place place) {
    String landmark = landmark(place);
    return (landmark.isEmpty() ? "" : landmark + ", ") + "character " + number(place.offset());
  }

  /** The same without the offset; empty if the file has neither lines nor divisions. */
  public static String landmark(Place place) {
    String division = Objects.requireNonNullElse(place.division(), "");
    return place.line() == null
        ? division
        : (division.isEmpty() ? "" : division + ", ") + "line " + number(place.line());
  }
}
