package org.stylotrim.stylometry.trimmed;

import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.count.Cuts;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.stylometry.trimmed.CommonLemmas.Counts;

/**
 * A text in blocks of about 150 tokens, whose counts are kept in little room until the body is
 * fitted.
 */
final class TextBlocks {
  static final int TOKENS = 150;

  // Only a "word" of thousands of letters has more of one feature. Eight such blocks fit in a char.
  private static final int MOST_OF_A_LEMMA = Character.MAX_VALUE / 8;

  private final int[] bounds;
  private final int width;

  // Running totals before each block and at the end. Those of the lemmas wrap round.
  private final char[] counts;
  private final int[] words;
  private final int[] common;

  private final Recurrence recurrence;

  TextBlocks(TokenSequence tokens, CommonLemmas lemmas, TypeCodes forms) {
    CommonLemmas.StretchCounter text = lemmas.read(tokens);
    bounds = Cuts.even(tokens.length(), TOKENS);
    width = lemmas.size();
    words = new int[bounds.length];
    common = new int[bounds.length];
    recurrence = new Recurrence(tokens, bounds, forms);
    counts = new char[bounds.length * width];
    for (int b = 0; b < size(); b++) {
      add(b, text.count(bounds[b], bounds[b + 1]));
    }
  }

  private void add(int b, Counts block) {
    double[] values = block.values();
    int sum = 0;
    for (int j = 0, before = b * width; j < width; j++) {
      int count = Math.min(MOST_OF_A_LEMMA, (int) values[j]);
      counts[before + width + j] = (char) (counts[before + j] + count);
      sum += count;
    }
    words[b + 1] = words[b] + (int) block.words();
    common[b + 1] = common[b] + sum;
  }

  int size() {
    return bounds.length - 1;
  }

  Span tokens(int from, int to) {
    return new Span(bounds[from], bounds[to]);
  }

  int words(int from, int to) {
    return words[to] - words[from];
  }

  /** The share of a block's words that are common lemmas. */
  double coverage(int block) {
    return (double) (common[block + 1] - common[block]) / words(block, block + 1);
  }

  /** The share of the other words of some blocks that the text also has well away from them. */
  double recurring(int from, int to) {
    double others = words(from, to) - (common[to] - common[from]);
    int margin = Math.min((Recurrence.LONGEST_PART - (to - from)) / 2, size() / 8);
    return Math.max(0, 1 - recurrence.confined(from, to, margin) / Math.max(1, others));
  }

  /** The blocks outside some stretches of tokens, in at most so many even chunks. */
  List<Counts> without(List<Span> stretches, int chunks, CommonLemmas lemmas) {
    List<Counts> rest =
        IntStream.range(0, size())
            .filter(
                b ->
                    stretches.stream().noneMatch(span -> PassageEdges.meet(span, tokens(b, b + 1))))
            .mapToObj(b -> counts(b, b + 1))
            .toList();
    int parts = Math.min(chunks, rest.size());
    return IntStream.range(0, parts)
        .mapToObj(
            p -> lemmas.sum(rest.subList(p * rest.size() / parts, (p + 1) * rest.size() / parts)))
        .toList();
  }

  /** Of eight blocks at most. */
  Counts counts(int from, int to) {
    double[] sum = new double[width];
    for (int j = 0; j < width; j++) {
      sum[j] = (counts[to * width + j] - counts[from * width + j]) & Character.MAX_VALUE;
    }
    return new Counts(sum, words(from, to));
  }
}
