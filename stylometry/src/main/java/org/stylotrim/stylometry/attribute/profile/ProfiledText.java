package org.stylotrim.stylometry.attribute.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.count.Cuts;

/** One source as counts of the study's columns, cut into passages. */
public final class ProfiledText {
  /** The place of a feature that has no column. */
  public static final int UNCOUNTED = -1;

  // Three passages or more show how much a word's rate wanders within a text.
  private static final int FEWEST_PASSAGES = 3;
  private static final int SHORTEST_PASSAGE = 250;
  private static final int LONGEST_PASSAGE = 2000;

  private static final int MOST_EXCERPTS = 8;

  private final String name;
  private final int width;
  private final List<CountedPassage> passages;
  private final int @Nullable [] sequence;
  private final int length;
  private final long contentKey;

  private ProfiledText(
      String name, int width, List<CountedPassage> passages, int @Nullable [] sequence) {
    this.name = name;
    this.width = width;
    this.passages = List.copyOf(passages);
    this.sequence = sequence;
    length =
        (int)
            Math.min(Integer.MAX_VALUE, passages.stream().mapToLong(CountedPassage::length).sum());
    contentKey = ((long) length << 32) + Arrays.hashCode(whole().counts());
  }

  /** A text whose every position is known, as a column or {@link #UNCOUNTED}. */
  public static ProfiledText ofSequence(String name, int width, int[] sequence) {
    int wanted = (sequence.length + FEWEST_PASSAGES - 1) / FEWEST_PASSAGES;
    int[] bounds =
        Cuts.even(sequence.length, Math.max(SHORTEST_PASSAGE, Math.min(LONGEST_PASSAGE, wanted)));
    List<CountedPassage> passages = new ArrayList<>();
    for (int i = 1; i < bounds.length; i++) {
      SampleCounts run = count(sequence, width, bounds[i - 1], bounds[i]);
      passages.add(CountedPassage.of(run.counts(), run.length()));
    }
    return new ProfiledText(name, width, passages, sequence);
  }

  /** A text of which only a table's rows are known. */
  public static ProfiledText ofPassages(String name, int width, List<CountedPassage> passages) {
    return new ProfiledText(name, width, passages, null);
  }

  public String name() {
    return name;
  }

  int width() {
    return width;
  }

  public int length() {
    return length;
  }

  public List<CountedPassage> passages() {
    return passages;
  }

  /** Orders and seeds by content, so that names and file order cannot change a result. */
  public long contentKey() {
    return contentKey;
  }

  public SampleCounts whole() {
    return sum(0, passages.size());
  }

  /** The positions from {@code from} up to {@code to}, of a text that has a sequence. */
  public SampleCounts between(int from, int to) {
    if (sequence == null) {
      throw new IllegalStateException(name + " has no sequence");
    }
    return count(sequence, width, from, to);
  }

  /** Evenly spaced excerpts that do not overlap, or the whole text if it is no longer. */
  public List<SampleCounts> excerpts(int size, long seed) {
    if (size >= length) {
      return List.of(whole());
    }
    int number = Math.min(MOST_EXCERPTS, length / size);
    SplittableRandom random = new SplittableRandom(seed * 31 + contentKey + size);
    List<SampleCounts> excerpts = new ArrayList<>();
    for (int i = 0; i < number; i++) {
      int from = (int) ((2L * i + 1) * length / (2L * number)) - size / 2;
      excerpts.add(sequence != null ? between(from, from + size) : drawn(from, size, random));
    }
    return excerpts;
  }

  /** A table keeps no word order, so its excerpt is a random part of the rows at that place. */
  private SampleCounts drawn(int from, int size, SplittableRandom random) {
    int first = 0;
    long position = 0;
    while (position + passages.get(first).length() <= from) {
      position += passages.get(first++).length();
    }
    int last = first;
    for (long held = 0; held < size && last < passages.size(); last++) {
      held += passages.get(last).length();
    }
    SampleCounts rows = sum(first, last);
    double share = Math.min(1, (double) size / rows.length());
    double[] counts = new double[width];
    for (int j = 0; j < width; j++) {
      counts[j] = binomial(Math.round(rows.counts()[j]), share, random);
    }
    return new SampleCounts(counts, size);
  }

  /** Jumps from one success to the next, so that the work follows the size of the excerpt. */
  private static int binomial(long tries, double chance, SplittableRandom random) {
    double logMiss = StrictMath.log1p(-chance);
    int successes = 0;
    double used = 0;
    while (used < tries) {
      used += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / logMiss);
      successes += used <= tries ? 1 : 0;
    }
    return successes;
  }

  private SampleCounts sum(int first, int last) {
    double[] counts = new double[width];
    long total = 0;
    for (CountedPassage passage : passages.subList(first, last)) {
      passage.addTo(counts);
      total += passage.length();
    }
    return new SampleCounts(counts, (int) Math.min(Integer.MAX_VALUE, total));
  }

  private static SampleCounts count(int[] sequence, int width, int from, int to) {
    double[] counts = new double[width];
    for (int i = from; i < to; i++) {
      if (sequence[i] != UNCOUNTED) {
        counts[sequence[i]]++;
      }
    }
    return new SampleCounts(counts, to - from);
  }
}
