package org.stylotrim.stylometry.data;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.RecipeKeys;

/**
 * The text side of a recipe, as the user gave it. Null, 0 and empty mean "choose for me".
 *
 * @param paper whether to follow the paper's settings
 */
public record TextSettings(
    CorpusOptions corpus,
    boolean paper,
    @Nullable String features,
    @Nullable String pos,
    Set<String> stopWords,
    List<String> wordlist,
    int chunk,
    int top) {
  public TextSettings {
    stopWords = Set.copyOf(stopWords);
    wordlist = List.copyOf(wordlist);
  }

  public static TextSettings defaults() {
    return new TextSettings(CorpusOptions.defaults(), false, null, null, Set.of(), List.of(), 0, 0);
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
