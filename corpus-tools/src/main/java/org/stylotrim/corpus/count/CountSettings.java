package org.stylotrim.corpus.count;

import java.util.List;
import java.util.Set;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.table.Family;

/**
 * How texts are to become rows of counts. {@link CountRecipe} says how they did.
 *
 * @param families those to count beside {@code features}, which are the backbone
 * @param stem whether the corpus was opened with stemming
 * @param chunk features in a chunk, or 0 to suit the corpus
 * @param top how many features to count, or 0 to suit the corpus
 * @param paper whether to cut and rank as the paper does: exact chunks, the remainder dropped,
 *     short texts of one label joined, and features ranked by their total count
 * @param wordlist the features to count, or empty for the most frequent
 */
public record CountSettings(
    FeatureSpec features,
    Set<Family> families,
    boolean stem,
    int chunk,
    int top,
    boolean paper,
    List<String> wordlist) {
  public CountSettings {
    families = Set.copyOf(families);
    wordlist = List.copyOf(wordlist);
  }
}
