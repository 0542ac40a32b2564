package org.stylotrim.stylometry.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds sources whose counts agree better than chance allows two different texts to. */
final class Duplicates {
  // Of the chi-square that sampling alone would give. Different texts reach 1 or more.
  private static final double MOST_CHI_SQUARE = 0.35;
  private static final int LEAST_FEATURES_USED = 40;

  // Copies have nearly equal lengths, so a large corpus is compared only with neighbours in length.
  private static final int COMPARISONS = 100_000;

  /** {@code copy} repeats {@code original}, which is the longer and is no copy itself. */
  record Pair(int original, int copy, boolean identical) {}

  private Duplicates() {}

  static List<Pair> find(Profiles profiles, boolean counts) {
    int[] byLength =
        IntStream.range(0, profiles.sources())
            .boxed()
            .sorted(Comparator.comparingDouble(source -> -profiles.exposure(source)))
            .mapToInt(source -> source)
            .toArray();
    int window = Math.max(10, COMPARISONS / byLength.length);
    boolean[] isCopy = new boolean[byLength.length];
    List<Pair> pairs = new ArrayList<>();
    for (int b = 1; b < byLength.length; b++) {
      for (int a = Math.max(0, b - window); a < b && !isCopy[b]; a++) {
        boolean identical = Arrays.equals(profiles.rates(byLength[a]), profiles.rates(byLength[b]));
        if (!isCopy[a] && (identical || (counts && tooAlike(profiles, byLength[a], byLength[b])))) {
          pairs.add(new Pair(byLength[a], byLength[b], identical));
          isCopy[b] = true;
        }
      }
    }
    return pairs;
  }

  private static boolean tooAlike(Profiles profiles, int a, int b) {
    double[] x = profiles.rates(a);
    double[] y = profiles.rates(b);
    double first = profiles.exposure(a);
    double second = profiles.exposure(b);
    if (first > 2 * second) {
      return false; // Against a much longer text, rare words make the statistic too erratic.
    }
    double chiSquare = 0;
    int used = 0;
    for (int j = 0; j < x.length && chiSquare < MOST_CHI_SQUARE * x.length; j++) {
      double total = first * x[j] + second * y[j];
      if (total > 0) {
        chiSquare += first * second * (x[j] - y[j]) * (x[j] - y[j]) / total;
        used++;
      }
    }
    return used >= LEAST_FEATURES_USED && chiSquare < MOST_CHI_SQUARE * used;
  }
}
