package org.stylotrim.corpus.table;

import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;

/**
 * One row of a table.
 *
 * @param span where the chunk lies in its source, if known
 * @param length how many features the chunk holds, those outside the vocabulary too; 0 if unknown
 */
public record Chunk(
    String id, String source, @Nullable String label, @Nullable Span span, int length) {}
