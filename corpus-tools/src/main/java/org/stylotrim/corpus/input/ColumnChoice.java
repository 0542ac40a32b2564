package org.stylotrim.corpus.input;

import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of texts that the user chooses. Each is a header, a number from 1, {@link
 * #NONE}, or null to have it found by name and content.
 *
 * @param label also the column of labels in the metadata
 * @param id names the texts; rows that share an id in a chosen column are joined into one text
 * @param work the book or play that a text is part of; also in the metadata
 */
public record ColumnChoice(
    @Nullable String text, @Nullable String label, @Nullable String id, @Nullable String work) {
  /** Says that the table has no such column. */
  public static final String NONE = "none";

  /** Leaves every column to be found. */
  public static final ColumnChoice AUTOMATIC = new ColumnChoice(null, null, null, null);
}
