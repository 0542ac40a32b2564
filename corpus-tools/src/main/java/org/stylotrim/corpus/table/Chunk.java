package org.stylotrim.corpus.table;

import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;

/**
 * One row of a table.
 *
 * @param span where the chunk lies in its source, if known
 * @param length how many features of the backbone the chunk holds, those that have no column too; 0
 *     if unknown
 * @param tokens how many tokens it holds, with punctuation and numbers; 0 if unknown, as in a table
 *     that has only the backbone
 * @param work the book or play that its source is part of, if the user named one
 */
public record Chunk(
    String id,
    String source,
    @Nullable String label,
    @Nullable Span span,
    int length,
    int tokens,
    @Nullable String work) {
  public Chunk(
      String id,
      String source,
      @Nullable String label,
      @Nullable Span span,
      int length,
      int tokens) {
    this(id, source, label, span, length, tokens, null);
  }

  public Chunk(String id, String source, @Nullable String label, @Nullable Span span, int length) {
    this(id, source, label, span, length, 0);
  }
}
