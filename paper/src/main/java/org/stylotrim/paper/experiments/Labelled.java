package org.stylotrim.paper.experiments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.DomainException;
import org.stylotrim.bregman.Points;
import org.stylotrim.corpus.support.InputException;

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
    double[] totals =
        IntStream.range(0, columns.size())
            .mapToDouble(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).sum())
            .toArray();
    int[] chosen =
        IntStream.range(0, totals.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -totals[j]))
            .limit(count)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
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
}
