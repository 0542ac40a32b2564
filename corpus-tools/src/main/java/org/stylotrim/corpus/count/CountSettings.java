package org.stylotrim.corpus.count;

import java.util.List;
import org.stylotrim.corpus.annotate.FeatureSpec;

/**
 * How texts are to become rows of counts. {@link CountRecipe} says how they did.
 *
 * @param stem whether the corpus was opened with stemming
 * @param chunk features in a chunk, or 0 to suit the corpus
 * @param top how many features to count, or 0 to suit the corpus
 * @param paper whether to cut and rank as the paper does: exact chunks, the remainder dropped,
 *     short texts of one label joined, and features ranked by their total count
 * @param wordlist the features to count, or empty for the most frequent
 */
public record CountSettings(
    FeatureSpec features, boolean stem, int chunk, int top, boolean paper, List<String> wordlist) {
  public CountSettings {
    wordlist = List.copyOf(wordlist);
  }
}
