package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.Key;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** The sources of a clustering, each with its chunks, its ribbon and its verdict. */
final class SourceList {

  private static final int MOST_DRAWN = 250;

  private final ClusterResult result;
  private final List<Key> keys;
  private final List<List<Integer>> chunks = new ArrayList<>();

  SourceList(ClusterResult result) {
    this.result = result;
    keys = Colouring.keysOfClusters(result);
    Map<String, List<Integer>> byName = new HashMap<>();
    for (SourceVerdict source : result.sources()) {
      chunks.add(new ArrayList<>());
      byName.put(source.name(), chunks.get(chunks.size() - 1));
    }
    for (int i = 0; i < result.chunks().size(); i++) {
      Objects.requireNonNull(byName.get(result.chunks().get(i).source())).add(i);
    }
  }

  /** The indices of a source's chunks, in reading order. */
  List<Integer> chunksOf(int source) {
    return chunks.get(source);
  }

  HtmlTable table() {
    HtmlTable table =
        new HtmlTable("source-table", "Sources")
            .texts("Source")
            .column(isDivided() ? "From start to end" : "Chunk", isDivided() ? "wide" : "", null);
    if (result.hands() == null) {
      table
          .texts("Cluster", "Label")
          .numbers("Chunks", "Probability", "Margin", "Outlier score", "Stability")
          .texts("Notes")
          .filtered("Cluster", "Label")
          .filteredByTags("Notes");
    }
    for (int index : shown(chunks.size())) {
      SourceVerdict source = result.sources().get(index);
      String cluster = source.outlier() ? "outlier" : Integer.toString(source.cluster());
      List<Cell> cells =
          List.of(
              Cell.of(source.name()),
              Cell.of(ribbon(index)),
              Cell.number(place(source), cluster)
                  .as("whole")
                  .with(Mark.ofCluster(source.cluster())),
              Cell.of(source.label()).as("label"),
              Cell.number(isDivided() ? source.chunks() : null, 0),
              Cell.probability(source.probability()),
              Cell.number(source.margin(), 2),
              Cell.number(source.outlierScore(), 2),
              // With no margin to resample, the model's stability only repeats its probability.
              source.probability() != null && source.margin() == null
                  ? Cell.number(null, 0)
                  : Cell.percent(source.stability()),
              Cell.of(String.join(", ", ClusterSentences.marks(source))).as("caution"));
      // The hands of one text are judged in their own section.
      table.row(result.hands() == null ? cells : cells.subList(0, 2));
    }
    return table.compact();
  }

  Drawing figure() {
    List<Ribbon> ribbons = shown(MOST_DRAWN).stream().map(this::ribbon).toList();
    return Ribbon.draw(
        "Each source from start to end",
        "start",
        "end",
        ribbons,
        Colouring.byCluster(result).legend());
  }

  private boolean isDivided() {
    return result.chunks().size() > chunks.size();
  }

  /** By cluster, with the outliers last. Where not all fit, those that need a look are kept. */
  private List<Integer> shown(int most) {
    List<SourceVerdict> sources = result.sources();
    int[] urgency =
        sources.stream()
            .mapToInt(s -> s.outlier() ? 0 : ClusterSentences.marks(s).isEmpty() ? 2 : 1)
            .toArray();
    return IntStream.range(0, sources.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> urgency[index]))
        .limit(most)
        .sorted()
        .sorted(Comparator.comparingInt(index -> place(sources.get(index))))
        .toList();
  }

  private int place(SourceVerdict source) {
    return source.outlier() ? result.k() + 1 : source.cluster();
  }

  private Ribbon ribbon(int index) {
    SourceVerdict source = result.sources().get(index);
    int[] clusters =
        chunks.get(index).stream().mapToInt(i -> result.chunks().get(i).cluster()).toArray();
    return Ribbon.ofChunks(index, source.name(), clusters, source.cluster(), keys);
  }
}
