package org.stylotrim.report.terminal;

import java.util.List;
import java.util.Objects;
import org.stylotrim.Counts;
import org.stylotrim.corpus.Source;
import org.stylotrim.report.sentence.TableSentences;

/** What was read and counted, for a reader at a terminal. */
public final class InventoryPrinter {
  private InventoryPrinter() {}

  public static void print(Lines out, Counts counts) {
    List<Counts.Entry> entries = counts.inventory();
    if (!entries.isEmpty()) {
      TextTable table =
          new TextTable("lllllr")
              .row(
                  "source",
                  "label",
                  "format",
                  "encoding",
                  "language",
                  "words",
                  "removed",
                  "chunks");
      for (Counts.Entry entry : entries) {
        Source source = entry.source();
        table.row(
            source.name(),
            Objects.requireNonNullElse(source.label(), "-"),
            source.format(),
            source.encoding(),
            source.language(),
            source.words(),
            source.removedCharacters(),
            entry.chunks());
      }
      out.table(table);
      out.blankLine();
    }
    out.paragraph("", TableSentences.named(counts.summary()));
  }
}
