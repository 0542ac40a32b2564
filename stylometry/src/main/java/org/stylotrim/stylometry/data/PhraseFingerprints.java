package org.stylotrim.stylometry.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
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

  /**
   * Hashes of a sample of the text's phrases, chosen by their wording and so alike in any copy. The
   * last is that of the whole text, by which a copy of a few words is found.
   */
  static long[] of(TokenSequence text) {
    int[] words = wordHashes(text);
    long leaving = 1;
    for (int i = 0; i < PHRASE_WORDS; i++) {
      leaving *= MIXER;
    }
    long[] sample = new long[words.length + 1];
    int size = 0;
    long phrase = 0;
    long whole = 0;
    for (int i = 0; i < words.length; i++) {
      // Karp and Rabin's rolling hash.
      phrase =
          (phrase + words[i] - (i < PHRASE_WORDS ? 0 : leaving * words[i - PHRASE_WORDS])) * MIXER;
      whole = (whole + words[i]) * MIXER;
      sample[size] = phrase & ~INDEX_MASK;
      size += i >= PHRASE_WORDS - 1 && (phrase >>> 48) % ONE_PHRASE_IN == 0 ? 1 : 0;
    }
    sample[size] = whole & ~INDEX_MASK;
    return Arrays.copyOf(sample, size + 1);
  }

  private static int[] wordHashes(TokenSequence text) {
    int[] hashes = new int[text.types().size()];
    int[] isWord = new int[hashes.length];
    for (int t = 0; t < hashes.length; t++) {
      TokenType type = text.types().get(t);
      hashes[t] = type.form().hashCode();
      isWord[t] = type.kind() == TokenType.Kind.WORD ? 1 : 0;
    }
    int[] words = new int[text.length()];
    int size = 0;
    for (int id : text.ids()) {
      words[size] = hashes[id];
      size += isWord[id];
    }
    return Arrays.copyOf(words, size);
  }

  /** The pairs in which half or more of the shorter text recurs in the longer. */
  static List<Pair> overlapping(List<long[]> fingerprints) {
    long[] all = grouped(fingerprints);
    int[] distinct = new int[fingerprints.size()];
    Map<Long, Integer> shared = new HashMap<>();
    int[] holders = new int[fingerprints.size()];
    for (int from = 0, to; from < all.length; from = to) {
      int count = 0;
      for (to = from; to < all.length && all[to] >> INDEX_BITS == all[from] >> INDEX_BITS; to++) {
        if (to == from || all[to] != all[to - 1]) {
          holders[count] = (int) (all[to] & INDEX_MASK);
          distinct[holders[count++]]++;
        }
      }
      for (int a = 0; a < count && count <= MOST_HOLDERS; a++) {
        for (int b = a + 1; b < count; b++) {
          shared.merge((long) holders[a] << INDEX_BITS | holders[b], 1, Integer::sum);
        }
      }
    }
    return shared.entrySet().stream()
        .filter(entry -> isCopy(pair(entry.getKey()), entry.getValue(), fingerprints, distinct))
        .map(Map.Entry::getKey)
        .sorted()
        .map(PhraseFingerprints::pair)
        .toList();
  }

  /** Each hash joined to its text's index. Equal hashes are together, in the order of the texts. */
  private static long[] grouped(List<long[]> fingerprints) {
    int total = Math.toIntExact(fingerprints.stream().mapToLong(hashes -> hashes.length).sum());
    // Hashes are spread evenly, so a bucket sort leaves only a few to each bucket.
    int[] ends = new int[total / 4 + 1];
    for (long[] hashes : fingerprints) {
      for (long hash : hashes) {
        ends[bucket(hash, ends.length)]++;
      }
    }
    for (int b = 0, before = 0; b < ends.length; b++) {
      int size = ends[b];
      ends[b] = before;
      before += size;
    }
    long[] all = new long[total];
    for (int text = 0; text < fingerprints.size(); text++) {
      for (long hash : fingerprints.get(text)) {
        all[ends[bucket(hash, ends.length)]++] = hash | text;
      }
    }
    for (int b = 0; b < ends.length; b++) {
      Arrays.sort(all, b == 0 ? 0 : ends[b - 1], ends[b]);
    }
    return all;
  }

  private static int bucket(long hash, int buckets) {
    long mixed = (hash * MIXER) >>> Integer.SIZE;
    return (int) ((mixed * buckets) >>> Integer.SIZE);
  }

  private static Pair pair(long key) {
    return new Pair((int) (key >> INDEX_BITS), (int) (key & INDEX_MASK));
  }

  private static boolean isCopy(Pair pair, int shared, List<long[]> fingerprints, int[] distinct) {
    int fewer = Math.min(distinct[pair.original()], distinct[pair.copy()]);
    boolean same = Arrays.equals(fingerprints.get(pair.original()), fingerprints.get(pair.copy()));
    return same || (shared >= FEWEST_PHRASES && shared >= SHARED * fewer);
  }
}
