package org.stylotrim.stylometry.attribute.ngram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.result.AttributionResult.Example;
import org.stylotrim.result.AttributionResult.Ngram;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.LinearScorer;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;

/** The n-grams of a text that most favour one author over another, shown inside their words. */
public final class NgramEvidence {
  private static final NgramFamily FAMILY = NgramFamily.WORDING;
  private static final int SHOWN = 10;
  private static final int CONSIDERED = 80;
  private static final int EXAMPLES = 3;
  // Scripts without spaces can have "words" as long as a sentence.
  private static final int MOST_CONTEXT = 15;

  private final String text;
  private final Map<Integer, Double> parts = new LinkedHashMap<>();
  private final Map<Long, List<Span>> places = new LinkedHashMap<>();

  private NgramEvidence(String text) {
    this.text = text;
  }

  /**
   * The n-grams that the text has more than the known texts do, by what they add to the lead of
   * {@code author} over {@code rival}. One that mostly overlaps a stronger one is passed over.
   *
   * @param vector that of the text
   * @param scale what their weights are multiplied by
   */
  public static List<Ngram> strongest(
      String text, FeatureVector vector, LinearScorer scorer, int author, int rival, double scale) {
    NgramEvidence evidence = new NgramEvidence(text);
    evidence.weigh(vector, scorer, author, rival);
    evidence.locate(vector);
    return evidence.distinct(scale);
  }

  private void weigh(FeatureVector vector, LinearScorer scorer, int author, int rival) {
    double[] all = new double[vector.columns().length];
    for (int i = 0; i < all.length; i++) {
      int column = vector.columns()[i];
      if (Math.abs(vector.values()[i]) > Math.abs(scorer.mean()[column])) {
        all[i] = scorer.contribution(column, vector.values()[i], author, rival);
      }
    }
    int[] largest = IndexSets.largest(all, CONSIDERED);
    for (int i = 0; i < all.length && largest.length > 0; i++) {
      if (all[i] >= all[largest[largest.length - 1]]) {
        parts.put(vector.columns()[i], all[i]);
      }
    }
  }

  private void locate(FeatureVector vector) {
    BitSet wanted = new BitSet();
    parts.keySet().forEach(wanted::set);
    FAMILY.visit(
        text,
        (hash, from, to) -> {
          int column = FAMILY.column(hash);
          if (wanted.get(column)
              && FAMILY.sign(hash) * vector.values()[Arrays.binarySearch(vector.columns(), column)]
                  > 0) {
            places.computeIfAbsent(hash, key -> new ArrayList<>()).add(new Span(from, to));
          }
        });
  }

  private List<Ngram> distinct(double scale) {
    List<Map.Entry<Long, List<Span>>> ranked = new ArrayList<>(places.entrySet());
    // Of the n-grams that share a column, the commonest stands for it.
    ranked.sort(
        Comparator.comparingDouble((Map.Entry<Long, List<Span>> e) -> -part(e.getKey()))
            .thenComparingInt(e -> -e.getValue().size()));
    BitSet columns = new BitSet();
    BitSet covered = new BitSet();
    List<Ngram> chosen = new ArrayList<>();
    for (Map.Entry<Long, List<Span>> entry : ranked) {
      List<Span> spans = entry.getValue();
      int column = FAMILY.column(entry.getKey());
      long overlapping =
          spans.stream().filter(span -> !covered.get(span.start(), span.end()).isEmpty()).count();
      if (chosen.size() < SHOWN && !columns.get(column) && 2 * overlapping <= spans.size()) {
        spans.forEach(span -> covered.set(wordStart(span.start()), wordEnd(span.end())));
        List<Example> examples = examples(spans);
        double weight = Vectors.rounded(scale * part(entry.getKey()));
        chosen.add(new Ngram(examples.get(0).match(), spans.size(), weight, examples));
      }
      columns.set(column);
    }
    return chosen;
  }

  private double part(long hash) {
    return parts.getOrDefault(FAMILY.column(hash), 0.0);
  }

  private List<Example> examples(List<Span> spans) {
    Map<Example, Integer> counts = new LinkedHashMap<>();
    for (Span span : spans) {
      int from = wholeCharacter(span.start(), -1);
      int to = wholeCharacter(span.end(), 1);
      String before = text.substring(wordStart(from), from);
      String after = text.substring(to, wordEnd(to));
      counts.merge(new Example(before, text.substring(from, to), after), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(EXAMPLES)
        .map(Map.Entry::getKey)
        .toList();
  }

  private int wordStart(int position) {
    int start = position;
    while (position - start < MOST_CONTEXT && NgramFamily.isInsideWord(text, start)) {
      start--;
    }
    return wholeCharacter(start, -1);
  }

  private int wordEnd(int position) {
    int end = position;
    while (end - position < MOST_CONTEXT && NgramFamily.isInsideWord(text, end)) {
      end++;
    }
    return wholeCharacter(end, 1);
  }

  private int wholeCharacter(int position, int step) {
    boolean split =
        position > 0 && position < text.length() && Character.isLowSurrogate(text.charAt(position));
    return split ? position + step : position;
  }
}
