package org.stylotrim.report.terminal;

import static java.util.stream.Collectors.joining;
import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.decimal;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.Findings;
import org.stylotrim.report.sentence.TableSentences;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.Cluster;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** The result of {@code cluster}, for a reader at a terminal. */
public final class ClusterPrinter {
  private static final int MOST_DETAILED_SOURCES = 150;
  private static final int MOST_LISTED = 30;
  private static final int MOST_GRID_COLUMNS = 12;

  private final Lines out;
  private final ClusterResult result;

  public ClusterPrinter(Lines out, ClusterResult result) {
    this.out = out;
    this.result = result;
  }

  public void print(Function<Setting, String> names) {
    out.paragraph("", TableSentences.named(TableSentences.tableOf(result.provenance())));
    out.blankLine();
    if (result.sources().size() <= MOST_DETAILED_SOURCES) {
      printSources();
    } else {
      printClusterSizes();
    }
    printOutliers();
    printLabelsByCluster();
    Findings findings = ClusterSentences.of(result, names);
    out.paragraph("", "Finding: " + findings.headline() + " " + findings.basis());
    if (!findings.caveat().isEmpty()) {
      out.paragraph("", findings.caveat());
    }
    findings.details().forEach(sentence -> out.paragraph("", sentence.text()));
    out.blankLine();
    out.line(
        "Kept %s of %s; cost %s."
            .formatted(
                Wording.number(result.kept()),
                count(result.chunks().size(), "chunk"),
                decimal(result.cost(), 4)));
    Scores scores = result.scores();
    if (scores != null) {
      out.line(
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
    out.line(lines.get(0));
    int next = 1;
    for (Cluster cluster : result.clusters()) {
      out.line(heading(cluster));
      lines.subList(next, next + cluster.sources().size()).forEach(out::line);
      next += cluster.sources().size();
    }
    out.blankLine();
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
        String.join(", ", ClusterSentences.marks(source)));
  }

  private void printClusterSizes() {
    for (Cluster cluster : result.clusters()) {
      out.line(heading(cluster));
      out.paragraph("  ", Wording.names(cluster.sources(), MOST_LISTED));
    }
    out.blankLine();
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
    out.line("Outliers (" + count(outliers.size(), "source") + ")");
    TextTable table =
        new TextTable("lrrrrl").row("source", "chunks", "trimmed", "outlier score", "stability");
    for (SourceVerdict source : outliers.subList(0, Math.min(MOST_LISTED, outliers.size()))) {
      table.row(
          source.name(),
          source.chunks(),
          percent(source.trimmedShare()),
          decimal(source.outlierScore(), 2),
          percent(source.stability()),
          String.join(", ", ClusterSentences.marks(source)));
    }
    out.table(table);
    if (outliers.size() > MOST_LISTED) {
      out.line("  and " + (outliers.size() - MOST_LISTED) + " more, listed in sources.csv");
    }
    out.blankLine();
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
    out.line("Chunks by label and cluster");
    out.table(result.k() <= MOST_GRID_COLUMNS ? grid(counts) : list(counts));
    out.blankLine();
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
