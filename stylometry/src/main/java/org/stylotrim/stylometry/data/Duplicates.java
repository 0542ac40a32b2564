package org.stylotrim.stylometry.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

/**
 * Finds sources that are copies, editions or parts of one another, in whatever format. A text that
 * met its own wording would be judged by memory and not by style.
 *
 * <p>Where the texts are at hand the evidence is the {@linkplain Overlaps stretches that they
 * share}. A table has only counts: two sources of lengths a and b with rates x and y are one text
 * if Pearson's Σ ab (x − y)² / (ax + by) is far below the number of features used, which is what
 * sampling alone would give.
 */
public final class Duplicates {
  /** A text is a copy if so much of it recurs in another. */
  public static final double SHARE_OF_A_COPY = 0.5;

  // Of the chi-square that sampling alone would give. Different texts reach 1 or more.
  private static final double MOST_CHI_SQUARE = 0.35;
  private static final int LEAST_FEATURES_USED = 40;

  // Copies have nearly equal lengths, so a large table is compared only with neighbours in length.
  private static final int COMPARISONS = 100_000;

  /** {@code copy} repeats {@code original}; both are places in the list that was searched. */
  public record Pair(int original, int copy) {}

  /** A source of which only counts are known: {@code rates} times {@code length}. */
  public record Counted(double[] rates, double length) {}

  private Duplicates() {}

  /**
   * The copies among texts, each of the earliest text that it repeats and that is no copy itself.
   * So the caller lists first what it would rather keep.
   *
   * @param exempt how many of the first texts are never taken for copies
   */
  public static List<Pair> amongTexts(
      int texts, int exempt, IntFunction<TokenSequence> words, int threads, Progress progress) {
    List<PhraseFingerprints> fingerprints =
        Parallel.map(
            texts,
            threads,
            "Looking for copies",
            progress,
            i -> new PhraseFingerprints(words.apply(i)));
    boolean[] isCopy = new boolean[texts];
    List<Pair> pairs = new ArrayList<>();
    for (Overlaps.Overlap overlap : Overlaps.among(fingerprints)) {
      Pair pair = new Pair(overlap.earlier(), overlap.later());
      if (Math.max(overlap.ofEarlier(), overlap.ofLater()) >= SHARE_OF_A_COPY
          && pair.copy() >= exempt
          && !isCopy[pair.original()]
          && !isCopy[pair.copy()]) {
        isCopy[pair.copy()] = true;
        pairs.add(pair);
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::original));
    return pairs;
  }

  /**
   * The copies among sources, each of a longer one that is no copy itself.
   *
   * @param counts false for frequencies, among which only equal rows are found
   */
  public static List<Pair> amongCounts(List<Counted> sources, boolean counts) {
    int[] byLength =
        IntStream.range(0, sources.size())
            .boxed()
            .sorted(Comparator.comparingDouble(source -> -sources.get(source).length()))
            .mapToInt(source -> source)
            .toArray();
    int window = Math.max(10, COMPARISONS / byLength.length);
    boolean[] isCopy = new boolean[byLength.length];
    List<Pair> pairs = new ArrayList<>();
    for (int b = 1; b < byLength.length; b++) {
      for (int a = Math.max(0, b - window); a < b && !isCopy[b]; a++) {
        if (!isCopy[a] && areOneText(sources.get(byLength[a]), sources.get(byLength[b]), counts)) {
          pairs.add(new Pair(byLength[a], byLength[b]));
          isCopy[b] = true;
        }
      }
    }
    return pairs;
  }

  /** Whether two sources agree better than chance allows two different texts to. */
  public static boolean areOneText(Counted first, Counted second, boolean counts) {
    double[] x = first.rates();
    double[] y = second.rates();
    double a = first.length();
    double b = second.length();
    if (Arrays.equals(x, y)) {
      return true;
    }
    // Against a much longer text, rare words make the statistic too erratic.
    if (!counts || Math.max(a, b) > 2 * Math.min(a, b)) {
      return false;
    }
    double chiSquare = 0;
    int used = 0;
    for (int j = 0; j < x.length && chiSquare < MOST_CHI_SQUARE * x.length; j++) {
      double total = a * x[j] + b * y[j];
      if (total > 0) {
        chiSquare += a * b * (x[j] - y[j]) * (x[j] - y[j]) / total;
        used++;
      }
    }
    return used >= LEAST_FEATURES_USED && chiSquare < MOST_CHI_SQUARE * used;
  }
}
