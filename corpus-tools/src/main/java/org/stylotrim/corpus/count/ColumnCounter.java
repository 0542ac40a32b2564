package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.count.CountedText.Coded;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;

/**
 * Counts any text into the columns of a table, by the recipe that made it. Thread-safe.
 *
 * <pre>{@code
 * CountedText text = ColumnCounter.of(table).read(corpus, source);
 * SparseRow opening = text.count(0, Math.min(1000, text.tokens()));
 * }</pre>
 */
public final class ColumnCounter {
  private final FeatureSpec backbone;
  private final boolean stem;
  private final Families families;
  private final List<String> wholeWords;
  private final Map<Family, Map<String, Integer>> places = new EnumMap<>(Family.class);
  private final int width;

  ColumnCounter(
      List<Column> columns,
      FeatureSpec backbone,
      boolean stem,
      Families families,
      List<String> wholeWords) {
    this.wholeWords = wholeWords;
    this.backbone = backbone;
    this.stem = stem;
    this.families = families;
    width = columns.size();
    for (int place = 0; place < width; place++) {
      Column column = columns.get(place);
      places
          .computeIfAbsent(column.family(), family -> new HashMap<>())
          .putIfAbsent(column.feature(), place);
    }
  }

  /** For a table that says how it was counted. */
  public static ColumnCounter of(CountTable table) {
    return of(table, RecipeKeys.parse(table.recipe()));
  }

  /**
   * For a table whose recipe is stated, as that of another program must be.
   *
   * @throws InputException if the table has columns that the recipe cannot count
   */
  public static ColumnCounter of(CountTable table, CountRecipe recipe) {
    FeatureSpec backbone = recipe.features();
    if (backbone == null) {
      throw new IllegalArgumentException("The recipe does not say what was counted");
    }
    for (Column column : table.columns()) {
      if (column.family() != Family.BACKBONE && !recipe.families().contains(column.family())) {
        throw new InputException(
            "The table has the column '%s', but has lost the first line that says how to count it. Restore that line, or count the texts again."
                .formatted(column.key()));
      }
    }
    Families families =
        new Families(backbone, recipe.families(), RecipeKeys.unmasked(table.recipe()));
    List<String> whole = new ArrayList<>(RecipeKeys.wholeWords(table.recipe()));
    whole.addAll(backbone.stopWords());
    return new ColumnCounter(table.columns(), backbone, recipe.stem(), families, whole);
  }

  /**
   * Reads one source of any corpus.
   *
   * @throws InputException if the columns need lemmas or tags and the corpus has none
   */
  public CountedText read(Corpus corpus, Source source) {
    corpus.check(backbone);
    return read(corpus.tokens(source));
  }

  /** Reads tokens that the caller already holds. */
  public CountedText read(TokenSequence split) {
    TokenSequence tokens = split.joining(wholeWords);
    FeatureSequence features = tokens.featuresByPosition(backbone, stem);
    List<Coded> layers = new ArrayList<>();
    for (Family family : places.keySet()) {
      if (family != Family.BACKBONE) {
        Layer layer = families.layer(family, tokens);
        int[] columnOfName = columnsOf(family, layer.names());
        int[] columnOfCode = layer.nameOfCode().clone();
        for (int code = 0; code < columnOfCode.length; code++) {
          int name = columnOfCode[code];
          columnOfCode[code] = name == Layer.NONE ? Layer.NONE : columnOfName[name];
        }
        layers.add(new Coded(layer.codes(), columnOfCode));
      }
    }
    Coded main = new Coded(features.ids(), columnsOf(Family.BACKBONE, features.types()));
    return new CountedText(tokens, features, main, layers, width);
  }

  boolean hasFamilies() {
    return places.size() > (places.containsKey(Family.BACKBONE) ? 1 : 0);
  }

  private int[] columnsOf(Family family, List<String> names) {
    Map<String, Integer> placeOfName = places.getOrDefault(family, Map.of());
    int[] columns = new int[names.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = placeOfName.getOrDefault(names.get(i), Layer.NONE);
    }
    return columns;
  }
}
