package org.stylotrim.result;

import java.nio.file.Path;
import java.util.List;
import org.stylotrim.corpus.count.CountRecipe;

/**
 * The size of a count table, and how it was made.
 *
 * @param name the input, as messages name it
 * @param paths those that were given; none for texts in memory
 */
public record TableSummary(
    String name, List<Path> paths, int sources, int chunks, int features, CountRecipe counting) {
  public TableSummary {
    paths = List.copyOf(paths);
  }
}
