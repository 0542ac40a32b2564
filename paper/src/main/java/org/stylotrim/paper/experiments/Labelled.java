package org.stylotrim.paper.experiments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.DomainException;
import org.stylotrim.bregman.Points;
import org.stylotrim.corpus.count.FeatureRanking;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.stylometry.data.Bundled;
import org.stylotrim.stylometry.data.TextInput;
import org.stylotrim.stylometry.data.TextLoader;
import org.stylotrim.stylometry.data.TextSettings;

/** A user's table, every row of which has a label. */
public record Labelled(
    String name, List<String> ids, List<String> labels, List<String> columns, double[][] rows) {
  /** Each row's class; labels that are noise share the class of trimmed points. */
  int[] classes(Predicate<String> isNoise) {
    List<String> distinct = labels.stream().distinct().toList();
    return labels.stream()
        .mapToInt(label -> isNoise.test(label) ? Clustering.TRIMMED : distinct.indexOf(label))
        .toArray();
  }

  /** Only the columns with the largest totals, in their own order. */
  Labelled mostFrequent(int count) {
    FeatureRanking ranking = new FeatureRanking(columns.size());
    Arrays.stream(rows).forEach(ranking::add);
    int[] chosen =
        IntStream.of(ranking.mostFrequent(count, Comparator.naturalOrder())).sorted().toArray();
    return new Labelled(
        name,
        ids,
        labels,
        IntStream.of(chosen).mapToObj(columns::get).toList(),
        Arrays.stream(rows)
            .map(row -> IntStream.of(chosen).mapToDouble(j -> row[j]).toArray())
            .toArray(double[][]::new));
  }

  Points points(Divergence divergence) {
    try {
      return Points.of(rows, divergence);
    } catch (DomainException e) {
      String column = e.column() < 0 ? "" : ", column " + columns.get(e.column());
      throw new InputException(
          name
              + ": row "
              + ids.get(e.row())
              + column
              + " "
              + e.reason()
              + ". Correct or remove it.",
          e);
    }
  }

  void requireRows(int fewest) {
    if (rows.length < fewest) {
      throw new InputException(
          name + " is too small for this experiment. Give at least " + fewest + " rows.");
    }
  }

  /** Reads a table, or with no path the built-in one. */
  public static Labelled read(@Nullable Path file, Consumer<Warning> listener) {
    TextInput input = file == null ? Bundled.example() : new TextInput.OnDisk(List.of(file));
    try (TextLoader loader = new TextLoader(TextSettings.defaults(), Progress.NONE, listener)) {
      CountTable counts = loader.table(input).backbone();
      return new Labelled(
          input.name(),
          counts.chunks().stream().map(Chunk::id).toList(),
          counts.chunks().stream().map(chunk -> label(input.name(), chunk)).toList(),
          counts.features(),
          counts.values());
    }
  }

  private static String label(String input, Chunk chunk) {
    String label = chunk.label();
    if (label == null) {
      throw new InputException(
          input
              + ": row "
              + chunk.id()
              + " has no label. The experiment is scored against labels, so fill a column named label.");
    }
    return label;
  }
}
