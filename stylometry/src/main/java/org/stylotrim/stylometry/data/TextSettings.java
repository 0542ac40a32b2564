package org.stylotrim.stylometry.data;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.table.Family;

/**
 * The text side of a recipe, as the user gave it. Null, 0 and empty mean "choose for me".
 *
 * @param paper whether to follow the paper's settings
 * @param punctuation false to leave it out of the usual features
 */
public record TextSettings(
    CorpusOptions corpus,
    boolean paper,
    @Nullable String features,
    @Nullable String pos,
    Set<String> stopWords,
    List<String> wordlist,
    int chunk,
    int top,
    boolean punctuation) {
  public TextSettings {
    stopWords = Set.copyOf(stopWords);
    wordlist = List.copyOf(wordlist);
  }

  public static TextSettings defaults() {
    return new TextSettings(
        CorpusOptions.defaults(), false, null, null, Set.of(), List.of(), 0, 0, true);
  }

  /** The families beside the backbone: none if the user chose the features. */
  public Set<Family> families(FeatureSpec backbone) {
    if (paper || features != null || pos != null) {
      return Set.of();
    }
    Set<Family> families = EnumSet.of(Family.PAIR);
    if (backbone.kind() == FeatureSpec.Kind.LEMMAS) {
      families.add(Family.WORD);
    }
    if (punctuation) {
      families.add(Family.PUNCTUATION);
    }
    return families;
  }

  /** The features to count: the user's, else lemmas where there are any, else words. */
  public FeatureSpec featureSpec(boolean hasLemmas) {
    String usual = hasLemmas || pos != null ? "lemmas" : "words";
    return RecipeKeys.parse(
        Objects.requireNonNullElse(features, usual),
        Objects.requireNonNullElse(pos, RecipeKeys.DEFAULT_POS),
        stopWords);
  }
}
