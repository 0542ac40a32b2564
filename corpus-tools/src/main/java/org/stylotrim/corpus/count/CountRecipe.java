package org.stylotrim.corpus.count;

import java.util.List;
import org.stylotrim.corpus.annotate.FeatureSpec;

/**
 * How texts become rows of counts.
 *
 * @param chunk features in a chunk, or 0 to suit the corpus
 * @param top how many features to count, or 0 to suit the corpus
 * @param paper whether to cut and rank as the paper does: exact chunks, the remainder dropped,
 *     short texts of one label joined, and features ranked by their total count
 * @param wordlist the features to count, or empty for the most frequent
 */
public record CountRecipe(
    FeatureSpec features, int chunk, int top, boolean paper, List<String> wordlist) {
  public CountRecipe {
    wordlist = List.copyOf(wordlist);
  }
}
