package org.stylotrim.corpus.warning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Warning;

/** How a table of texts was understood. These name no file. */
public sealed interface RowsWarning extends Warning {
  /** The headers of the columns in use, and of columns of prose that are not read. */
  record ColumnsTaken(
      String text,
      @Nullable String label,
      @Nullable String id,
      @Nullable String work,
      List<String> unread)
      implements RowsWarning {}

  /** The texts in these rows are just as long as a cell of Excel can be. */
  record CutByExcel(List<Long> lines) implements RowsWarning {}

  /** A table that seems to hold texts lies among other texts, of which it may be a copy. */
  record AmongOtherTexts() implements RowsWarning {}
}
