package org.stylotrim.stylometry.trimmed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.CommonLemmas.Counts;

/**
 * Moves the ends of a roughly placed passage to the sentences at which it begins and ends: the run
 * that is likeliest under the passage's rates against those of the rest of the text. A sentence is
 * left out of the rates by which it is judged.
 */
final class PassageEdges {
  private static final int LONGEST_SENTENCE = 60;
  private static final double PRIOR_WORDS = 200;
  private static final int ROUNDS = 3;
  private static final String STOPS = ".!?。！？";

  private static final int STOP = 1;
  private static final int UNSPACED_STOP = 2;
  private static final TypeCodes STOP_KINDS =
      new TypeCodes(
          text ->
              type ->
                  !STOPS.contains(type.form())
                      ? 0
                      : Scripts.isUnspaced(type.form()) ? UNSPACED_STOP : STOP);

  private final int[] bounds;

  /** The common lemmas of each sentence, and in a last column all its other words. */
  private final List<SparseRow> sentences = new ArrayList<>();

  private final int width;
  private final double[] totals;

  PassageEdges(TokenSequence tokens, CommonLemmas.StretchCounter text, int lemmas) {
    width = lemmas + 1;
    totals = new double[width];
    int[] stops = STOP_KINDS.of(tokens);
    IntStream.Builder cuts = IntStream.builder().add(0);
    for (int from = 0, i = 1; i <= tokens.length(); i++) {
      if (i == tokens.length()
          || i - from >= LONGEST_SENTENCE
          || beginsSentence(tokens.gap(i), stops[tokens.ids()[i - 1]])) {
        Counts counts = text.count(from, i);
        double[] row = Arrays.copyOf(counts.values(), width);
        row[width - 1] = Math.max(0, counts.words() - Vectors.sum(row));
        sentences.add(SparseRow.of(row));
        Vectors.addScaled(totals, 1, row);
        cuts.add(i);
        from = i;
      }
    }
    bounds = cuts.build().toArray();
  }

  private static boolean beginsSentence(TokenSequence.Gap gap, int before) {
    return gap == TokenSequence.Gap.PARAGRAPH
        || before == UNSPACED_STOP
        || (before == STOP && gap == TokenSequence.Gap.SPACE);
  }

  static boolean meet(Span first, Span second) {
    return first.start() < second.end() && second.start() < first.end();
  }

  /** In reading order, with those that then meet as one. Each meets what it was made from. */
  List<Span> refine(List<Span> passages) {
    List<Span> joined = new ArrayList<>();
    for (Span span :
        passages.stream().map(this::refine).sorted(Comparator.comparingInt(Span::start)).toList()) {
      if (!joined.isEmpty() && joined.get(joined.size() - 1).end() >= span.start()) {
        Span last = joined.remove(joined.size() - 1);
        joined.add(new Span(last.start(), Math.max(last.end(), span.end())));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }

  private Span refine(Span tokens) {
    int first = sentenceOf(tokens.start());
    int last = sentenceOf(tokens.end() - 1);
    int from = first;
    int to = last + 1;
    for (int round = 0; round < ROUNDS; round++) {
      double[] gains = gains(from, to);
      // Kadane's search, among the runs that overlap the rough place.
      int bestFrom = from;
      int bestTo = to;
      double best = 0;
      double sum = 0;
      for (int start = 0, i = 0; i < gains.length && start <= last; i++) {
        sum += gains[i];
        if (sum <= 0) {
          sum = 0;
          start = i + 1;
        } else if (sum > best && i >= first) {
          best = sum;
          bestFrom = start;
          bestTo = i + 1;
        }
      }
      if (from == bestFrom && to == bestTo) {
        break;
      }
      from = bestFrom;
      to = bestTo;
    }
    return new Span(bounds[from], bounds[to]);
  }

  private int sentenceOf(int token) {
    int place = Arrays.binarySearch(bounds, token);
    return place >= 0 ? place : -place - 2;
  }

  private double[] gains(int from, int to) {
    double[] inside = new double[width];
    double[] outside = new double[width];
    sentences.subList(from, to).forEach(sentence -> sentence.addTo(inside));
    Arrays.setAll(outside, j -> totals[j] - inside[j] + 0.5);
    Vectors.divide(outside, Arrays.stream(outside).sum());
    double words = Arrays.stream(inside).sum() + PRIOR_WORDS;
    double[] ofOutsider = new double[width];
    Arrays.setAll(ofOutsider, j -> logRatio(inside[j], words, outside[j]));
    double[] gains = new double[sentences.size()];
    for (int i = 0; i < gains.length; i++) {
      SparseRow sentence = sentences.get(i);
      boolean own = i >= from && i < to;
      double others = own ? words - sentence.sum() : words;
      for (int entry = 0; entry < sentence.size(); entry++) {
        int j = sentence.column(entry);
        double uses = sentence.value(entry);
        gains[i] += uses * (own ? logRatio(inside[j] - uses, others, outside[j]) : ofOutsider[j]);
      }
    }
    return gains;
  }

  private static double logRatio(double uses, double words, double rateOutside) {
    return FastMath.log((uses + PRIOR_WORDS * rateOutside) / words / rateOutside);
  }
}
