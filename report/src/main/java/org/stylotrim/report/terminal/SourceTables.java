package org.stylotrim.report.terminal;

import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.decimal;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.Highlights;
import org.stylotrim.report.sentence.Highlights.Group;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** The terminal's tables with a line for each source, or each label. */
final class SourceTables {
  private static final int MOST_GRID_COLUMNS = 12;

  private SourceTables() {}

  static void print(Lines out, Highlights highlights) {
    // One table for all clusters, so that their columns line up.
    TextTable table =
        new TextTable("lrrrrrl")
            .row("source", "chunks", "share", "margin", "outlier score", measure(highlights), "");
    for (Group group : highlights.groups()) {
      group.sources().stream()
          .sorted(Comparator.comparing(SourceVerdict::name))
          .forEach(source -> table.row(cells(highlights, source)));
    }
    List<String> lines = table.lines();
    out.blankLine();
    out.line(lines.get(0));
    int next = 1;
    for (Group group : highlights.groups()) {
      out.line(heading(group));
      lines.subList(next, next + group.sources().size()).forEach(out::line);
      next += group.sources().size();
    }
    printOutliers(out, highlights, highlights.outliers());
  }

  private static List<Object> cells(Highlights highlights, SourceVerdict source) {
    Double margin = source.margin();
    return List.of(
        source.name(),
        source.chunks(),
        percent(source.share()),
        margin == null ? "-" : decimal(margin, 2),
        decimal(source.outlierScore(), 2),
        strength(highlights, source),
        String.join(", ", ClusterSentences.marks(source)));
  }

  /** A line has room for one measure of strength, and the probability is what decides doubt. */
  private static String measure(Highlights highlights) {
    return highlights.isModelled() ? "probability" : "stability";
  }

  private static String strength(Highlights highlights, SourceVerdict source) {
    return highlights.isModelled()
        ? ClusterSentences.probability(source.probability())
        : percent(source.stability());
  }

  private static String heading(Group group) {
    return "Cluster %s%s (%s, %s)"
        .formatted(
            group.number(),
            group.author().isEmpty() ? "" : ": " + group.author(),
            count(group.sources().size(), "source"),
            count(group.cluster().chunks(), "chunk"));
  }

  /** The {@code shown} strangest. */
  static void printOutliers(Lines out, Highlights highlights, int shown) {
    if (shown == 0) {
      return;
    }
    out.blankLine();
    out.line("Outliers (" + count(highlights.outliers(), "source") + ")");
    TextTable table =
        new TextTable("lrrrrl")
            .row("source", "chunks", "trimmed", "outlier score", measure(highlights));
    for (SourceVerdict source : highlights.strangest().subList(0, shown)) {
      table.row(
          source.name(),
          source.chunks(),
          percent(source.trimmedShare()),
          decimal(source.outlierScore(), 2),
          strength(highlights, source),
          String.join(", ", ClusterSentences.marks(source)));
    }
    out.table(table);
  }

  /** Chunks by label and cluster, if that takes at most {@code room} lines. */
  static void printLabels(Lines out, ClusterResult result, int room) {
    if (result.k() > MOST_GRID_COLUMNS) {
      return;
    }
    Map<String, int[]> counts = new TreeMap<>();
    for (ChunkVerdict chunk : result.chunks()) {
      String label = chunk.label();
      if (label != null) {
        counts.computeIfAbsent(label, key -> new int[result.k() + 1])[chunk.cluster()]++;
      }
    }
    if (counts.isEmpty() || counts.size() + 3 > room) {
      return;
    }
    List<Object> header = new ArrayList<>(List.of("label"));
    IntStream.rangeClosed(1, result.k()).forEach(header::add);
    header.add("trimmed");
    TextTable table = new TextTable("lr").row(header);
    counts.forEach(
        (label, row) -> {
          List<Object> cells = new ArrayList<>(List.of(label));
          IntStream.rangeClosed(1, row.length)
              .map(cluster -> row[cluster % row.length])
              .forEach(chunks -> cells.add(chunks == 0 ? "." : chunks));
          table.row(cells);
        });
    out.blankLine();
    out.line("Chunks by label and cluster");
    out.table(table);
  }
}
