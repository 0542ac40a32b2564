package org.stylotrim.stylometry.data;

import org.stylotrim.corpus.count.FeatureSelection;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.CountTable;

/**
 * Applies the stop list, the word list and the number of features to a table that is already
 * counted.
 */
public final class TableColumns {
  private TableColumns() {}

  /** {@code top} is 0 for all. Columns are ranked as the features of texts are. */
  public static CountTable choose(String name, CountTable table, int top, TextLoader loader) {
    TextSettings settings = loader.settings();
    // The paper counts lemmas alone.
    CountTable offered = settings.paper() ? table.backbone() : table;
    CountTable kept =
        FeatureSelection.narrow(
            offered.columns().isEmpty() ? table : offered,
            settings.stopWords(),
            settings.wordlist(),
            top,
            settings.paper(),
            loader::warn);
    if (kept.columns().isEmpty()) {
      throw new InputException(name + " has no column left after the word lists. Change them.");
    }
    return kept;
  }
}
