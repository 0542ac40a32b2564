package org.stylotrim.corpus.warning;

import static org.stylotrim.corpus.io.Failures.quote;
import static org.stylotrim.corpus.io.Failures.some;

import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Setting;

/** The sentence of each {@link RowsWarning}. */
final class RowsMessages {
  private RowsMessages() {}

  static Message of(RowsWarning warning) {
    if (warning instanceof RowsWarning.ColumnsTaken w) {
      return Message.of(
          "each row is read as a text from the column %s, %s%s%s.%s To choose others, pass %s, %s, %s or %s.",
          quote(w.text()),
          w.label() == null
              ? "with no column of labels"
              : "with its label from " + quote(w.label()),
          from("name", w.id()),
          from("work", w.work()),
          w.unread().isEmpty()
              ? ""
              : " Not read: " + some(w.unread().stream().map(Failures::quote).toList()) + ".",
          Setting.TEXT_COLUMN,
          Setting.LABEL_COLUMN,
          Setting.ID_COLUMN,
          Setting.WORK_COLUMN);
    }
    if (warning instanceof RowsWarning.CutByExcel w) {
      return Message.of(
          "Excel keeps only 32,767 characters of a cell, and seems to have cut the text in row %s. Give long texts as files, or as CSV that Excel has not saved.",
          some(w.lines().stream().map(String::valueOf).toList()));
    }
    return Message.plain(
        "holds texts in rows, but is not read, since it lies among other texts. To read it too, name it as an input.");
  }

  private static String from(String role, @Nullable String header) {
    return header == null ? "" : ", its " + role + " from " + quote(header);
  }
}
