package org.stylotrim.result;

import org.stylotrim.corpus.count.CountRecipe;

/**
 * The size of a count table, and how it was made.
 *
 * @param name the input, as messages name it
 */
public record TableSummary(
    String name, int sources, int chunks, int features, CountRecipe counting) {}
