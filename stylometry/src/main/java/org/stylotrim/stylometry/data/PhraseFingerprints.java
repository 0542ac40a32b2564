package org.stylotrim.stylometry.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.stylometry.data.Duplicates.Pair;

/**
 * Compares texts by a sample of their ten-word phrases: the shingles of Broder, "On the resemblance
 * and containment of documents" (1997).
 */
final class PhraseFingerprints {
  private static final int PHRASE_WORDS = 10;
  private static final int ONE_PHRASE_IN = 8;
  private static final int FEWEST_PHRASES = 3;
  private static final double SHARED = 0.5;

  // A phrase in more texts than this is a formula, not a copy.
  private static final int MOST_HOLDERS = 50;

  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int INDEX_BITS = 20;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  private PhraseFingerprints() {}

  /** Hashes of a sample of the text's phrases, chosen by their wording and so alike in any copy. */
  static long[] of(FeatureSequence words) {
    int[] hashes = words.types().stream().mapToInt(String::hashCode).toArray();
    int[] ids = words.ids();
    LongStream.Builder sample = LongStream.builder();
    for (int from = 0; from + PHRASE_WORDS <= ids.length; from++) {
      long hash = 0;
      for (int i = from; i < from + PHRASE_WORDS; i++) {
        hash = (hash + hashes[ids[i]]) * MIXER;
      }
      if ((hash >>> 48) % ONE_PHRASE_IN == 0) {
        sample.add(hash & ~INDEX_MASK);
      }
    }
    // The whole text is a phrase too, by which a copy of a few words is found.
    long whole = 0;
    for (int id : ids) {
      whole = (whole + hashes[id]) * MIXER;
    }
    return sample.add(whole & ~INDEX_MASK).build().sorted().distinct().toArray();
  }

  /** The pairs in which half or more of the shorter text recurs in the longer. */
  static List<Pair> overlapping(List<long[]> fingerprints) {
    long[] all = new long[fingerprints.stream().mapToInt(hashes -> hashes.length).sum()];
    int filled = 0;
    for (int text = 0; text < fingerprints.size(); text++) {
      for (long hash : fingerprints.get(text)) {
        all[filled++] = hash | text;
      }
    }
    Arrays.sort(all);
    Map<Long, Integer> shared = new TreeMap<>();
    int from = 0;
    while (from < all.length) {
      int to = from;
      while (to < all.length && all[to] >> INDEX_BITS == all[from] >> INDEX_BITS) {
        to++;
      }
      for (int a = from; a < to && to - from <= MOST_HOLDERS; a++) {
        for (int b = a + 1; b < to; b++) {
          shared.merge(
              (all[a] & INDEX_MASK) << INDEX_BITS | (all[b] & INDEX_MASK), 1, Integer::sum);
        }
      }
      from = to;
    }
    return shared.entrySet().stream()
        .filter(entry -> isCopy(pair(entry.getKey()), entry.getValue(), fingerprints))
        .map(entry -> pair(entry.getKey()))
        .toList();
  }

  private static Pair pair(long key) {
    return new Pair((int) (key >> INDEX_BITS), (int) (key & INDEX_MASK));
  }

  private static boolean isCopy(Pair pair, int shared, List<long[]> fingerprints) {
    int fewer =
        Math.min(fingerprints.get(pair.original()).length, fingerprints.get(pair.copy()).length);
    boolean same = Arrays.equals(fingerprints.get(pair.original()), fingerprints.get(pair.copy()));
    return same || (shared >= FEWEST_PHRASES && shared >= SHARED * fewer);
  }
}
