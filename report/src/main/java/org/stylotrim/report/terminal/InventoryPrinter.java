package org.stylotrim.report.terminal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stylotrim.Counts;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.support.Wording;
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
      printLeftOut(out, entries);
    }
    out.paragraph("", TableSentences.named(counts.summary()));
  }

  private static void printLeftOut(Lines out, List<Counts.Entry> entries) {
    List<Counts.Entry> shortened =
        entries.stream().filter(entry -> !entry.leftOut().isEmpty()).toList();
    if (shortened.isEmpty()) {
      return;
    }
    TextTable table = new TextTable("l").row("source", "characters removed, and why");
    for (Counts.Entry entry : shortened) {
      table.row(
          entry.source().name(),
          entry.leftOut().entrySet().stream()
              .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
              .map(part -> Wording.number(part.getValue()) + " " + part.getKey().description())
              .collect(Collectors.joining("; ")));
    }
    out.table(table);
    out.blankLine();
  }
}
