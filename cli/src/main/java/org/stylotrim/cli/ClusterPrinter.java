package org.stylotrim.cli;

import static java.util.stream.Collectors.joining;
import static org.stylotrim.stylometry.Wording.count;
import static org.stylotrim.stylometry.Wording.decimal;
import static org.stylotrim.stylometry.Wording.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.Wording;
import org.stylotrim.stylometry.cluster.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterResult.ChunkVerdict;
import org.stylotrim.stylometry.cluster.ClusterResult.Cluster;
import org.stylotrim.stylometry.cluster.ClusterResult.Scores;
import org.stylotrim.stylometry.cluster.ClusterResult.SourceVerdict;
import org.stylotrim.stylometry.cluster.Findings;

/** The result of {@code cluster}, for a reader at a terminal. */
final class ClusterPrinter {
  private static final int MOST_DETAILED_SOURCES = 150;
  private static final int MOST_LISTED = 30;
  private static final int MOST_GRID_COLUMNS = 12;

  private final Console console;
  private final ClusterResult result;

  ClusterPrinter(Console console, ClusterResult result) {
    this.console = console;
    this.result = result;
  }

  void print(String input) {
    console.paragraph("", input);
    console.blankLine();
    if (result.sources().size() <= MOST_DETAILED_SOURCES) {
      printSources();
    } else {
      printClusterSizes();
    }
    printOutliers();
    printLabelsByCluster();
    Findings.of(result).forEach(sentence -> console.paragraph("", sentence));
    console.blankLine();
    console.line(
        "Kept %s of %s; cost %s."
            .formatted(
                Wording.number(result.kept()),
                count(result.chunks().size(), "chunk"),
                decimal(result.cost(), 4)));
    Scores scores = result.scores();
    if (scores != null) {
      console.line(
          "Agreement with the labels (1 is perfect): NMI %s, ARI %s, source ARI %s."
              .formatted(
                  decimal(scores.nmi(), 4),
                  decimal(scores.ari(), 4),
                  decimal(scores.sourceAri(), 4)));
    }
  }

  private void printSources() {
    // One table for all clusters, so that their columns line up.
    TextTable table =
        new TextTable("lrrrrrl")
            .row("source", "chunks", "share", "margin", "outlier score", "stability", "");
    result.clusters().forEach(cluster -> members(cluster).forEach(s -> table.row(cells(s))));
    List<String> lines = table.lines();
    console.line(lines.get(0));
    int next = 1;
    for (Cluster cluster : result.clusters()) {
      console.line(heading(cluster));
      lines.subList(next, next + cluster.sources().size()).forEach(console::line);
      next += cluster.sources().size();
    }
    console.blankLine();
  }

  private List<SourceVerdict> members(Cluster cluster) {
    return result.sources().stream().filter(s -> s.cluster() == cluster.cluster()).toList();
  }

  private static List<Object> cells(SourceVerdict source) {
    Double margin = source.margin();
    return List.of(
        source.name(),
        source.chunks(),
        percent(source.share()),
        margin == null ? "-" : decimal(margin, 2),
        decimal(source.outlierScore(), 2),
        percent(source.stability()),
        String.join(", ", Findings.marks(source)));
  }

  private void printClusterSizes() {
    for (Cluster cluster : result.clusters()) {
      console.line(heading(cluster));
      console.paragraph("  ", Findings.names(cluster.sources(), MOST_LISTED));
    }
    console.blankLine();
  }

  private static String heading(Cluster cluster) {
    return "Cluster %d%s (%s, %s)"
        .formatted(
            cluster.cluster(),
            cluster.author() == null ? "" : ": " + cluster.author(),
            count(cluster.sources().size(), "source"),
            count(cluster.chunks(), "chunk"));
  }

  private void printOutliers() {
    List<SourceVerdict> outliers =
        result.sources().stream()
            .filter(SourceVerdict::outlier)
            .sorted(Comparator.comparingDouble(SourceVerdict::outlierScore).reversed())
            .toList();
    if (outliers.isEmpty()) {
      return;
    }
    console.line("Outliers (" + count(outliers.size(), "source") + ")");
    TextTable table =
        new TextTable("lrrrrl").row("source", "chunks", "trimmed", "outlier score", "stability");
    for (SourceVerdict source : outliers.subList(0, Math.min(MOST_LISTED, outliers.size()))) {
      table.row(
          source.name(),
          source.chunks(),
          percent(source.trimmedShare()),
          decimal(source.outlierScore(), 2),
          percent(source.stability()),
          String.join(", ", Findings.marks(source)));
    }
    console.table(table);
    if (outliers.size() > MOST_LISTED) {
      console.line("  and " + (outliers.size() - MOST_LISTED) + " more, listed in sources.csv");
    }
    console.blankLine();
  }

  private void printLabelsByCluster() {
    Map<String, int[]> counts = new TreeMap<>();
    for (ChunkVerdict chunk : result.chunks()) {
      String label = chunk.label();
      if (label != null) {
        counts.computeIfAbsent(label, key -> new int[result.k() + 1])[chunk.cluster()]++;
      }
    }
    if (counts.isEmpty() || counts.size() > MOST_DETAILED_SOURCES) {
      return;
    }
    console.line("Chunks by label and cluster");
    console.table(result.k() <= MOST_GRID_COLUMNS ? grid(counts) : list(counts));
    console.blankLine();
  }

  private TextTable grid(Map<String, int[]> counts) {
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
    return table;
  }

  /** A grid of many clusters would wrap, and is nearly empty. */
  private static TextTable list(Map<String, int[]> counts) {
    TextTable table = new TextTable("lrrl").row("label", "chunks", "trimmed", "in clusters");
    counts.forEach(
        (label, row) ->
            table.row(
                label,
                Arrays.stream(row).sum(),
                row[0],
                IntStream.range(1, row.length)
                    .filter(cluster -> row[cluster] > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(cluster -> -row[cluster]))
                    .map(cluster -> row[cluster] + " in cluster " + cluster)
                    .collect(joining(", "))));
    return table;
  }
}
