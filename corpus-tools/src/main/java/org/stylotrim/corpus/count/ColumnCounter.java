package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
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
  private final MaskedPairs pairs;
  private final TypeCodes singles;
  private final List<String> wholeWords;
  private final List<Column> columns;
  private final boolean firstForms;

  private final Map<String, Lookup> byLanguage = new ConcurrentHashMap<>();

  /** The place of each column by its feature's form, and that of each pair by its code. */
  private record Lookup(Map<Family, Map<String, Integer>> byForm, int[] ofPair) {
    int placeOf(Column column) {
      return byForm
          .getOrDefault(column.family(), Map.of())
          .getOrDefault(column.feature(), Families.NONE);
    }
  }

  private ColumnCounter(CountTable table, FeatureSpec backbone, CountRecipe recipe) {
    this.backbone = backbone;
    columns = table.columns();
    stem = recipe.stem();
    families = new Families(backbone, stem, recipe.families());
    pairs =
        new MaskedPairs(
            RecipeKeys.unmasked(table.recipe()), recipe.families(), backbone.stopWords());
    singles = Families.codes(families::single, tokens -> lookup(tokens)::placeOf);
    wholeWords = new ArrayList<>(RecipeKeys.wholeWords(table.recipe()));
    wholeWords.addAll(backbone.stopWords());
    firstForms = RecipeKeys.hasFirstForms(table.recipe());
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
    return new ColumnCounter(table, backbone, recipe);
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

  /** Tokens whose running text is spelt as that of the table's texts was, for its n-grams. */
  public TokenSequence respell(TokenSequence tokens) {
    return firstForms ? tokens.byFirstRules() : tokens.normalized();
  }

  /** Reads tokens that the caller already holds. */
  public CountedText read(TokenSequence split) {
    TokenSequence tokens = (firstForms ? split.byFirstRules() : split).joining(wholeWords);
    Lookup lookup = lookup(tokens);
    List<Coded> layers = new ArrayList<>(List.of(new Coded(tokens.ids(), singles.of(tokens))));
    if (lookup.byForm().containsKey(Family.PAIR)) {
      layers.add(new Coded(pairs.codes(tokens), lookup.ofPair()));
    }
    if (!families.hasGrams()) {
      return new CountedText(tokens, families.inBackbone(tokens), layers, columns.size());
    }
    FeatureSequence grams = tokens.featuresByPosition(backbone, stem);
    int[] places = new int[grams.types().size()];
    Arrays.setAll(places, i -> lookup.placeOf(new Column(Family.BACKBONE, grams.types().get(i))));
    return new CountedText(tokens, grams, new Coded(grams.ids(), places), layers, columns.size());
  }

  private Lookup lookup(TokenSequence tokens) {
    return byLanguage.computeIfAbsent(tokens.language(), first -> places(tokens));
  }

  boolean hasFamilies() {
    return columns.stream().anyMatch(column -> column.family() != Family.BACKBONE);
  }

  private Lookup places(TokenSequence tokens) {
    Map<Family, Map<String, Integer>> byFamily = new EnumMap<>(Family.class);
    for (int place = 0; place < columns.size(); place++) {
      Column shown = columns.get(place);
      String form = Spellings.respelt(shown, backbone, stem, tokens::fold).feature();
      Map<String, Integer> ofFamily =
          byFamily.computeIfAbsent(shown.family(), family -> new HashMap<>());
      ofFamily.putIfAbsent(shown.feature(), place);
      ofFamily.putIfAbsent(form, place);
    }
    return new Lookup(byFamily, pairs.columns(byFamily.getOrDefault(Family.PAIR, Map.of())));
  }
}
