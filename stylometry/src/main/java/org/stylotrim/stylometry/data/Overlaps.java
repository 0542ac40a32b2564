package org.stylotrim.stylometry.data;

import static org.stylotrim.stylometry.data.PhraseFingerprints.ONE_PHRASE_IN;
import static org.stylotrim.stylometry.data.PhraseFingerprints.PHRASE_LETTERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.support.Span;

/**
 * Finds the stretches that texts share, in time linear in their length. Each text's {@linkplain
 * PhraseFingerprints phrases} are looked up in an index of the texts before it. Phrases that follow
 * one another at like distances in both texts make a stretch; scattered ones are stock phrases.
 */
public final class Overlaps {
  // Later holders of a phrase meet only these first ones, which bounds the work for each phrase.
  private static final int MOST_HOLDERS = 8;

  private static final int FEWEST_PHRASES = 3;
  private static final int FEWEST_LETTERS = 48;
  private static final int WIDEST_GAP = 600;

  // With one letter in twelve misread in one of the texts, a quarter of the phrases still match.
  private static final double LEAST_MATCHED = 0.1;

  /** One wording in two texts, as letters of their skeletons. */
  public record Stretch(Span inEarlier, Span inLater) {}

  /**
   * What a text shares with one before it in the list that was searched. In the shares, a refrain
   * counts once.
   */
  public record Overlap(
      int earlier, int later, double ofEarlier, double ofLater, List<Stretch> stretches) {
    /** The length of all the stretches, at about 2.3 letters to a word. */
    public int letters() {
      return stretches.stream().mapToInt(s -> s.inLater.end() - s.inLater.start()).sum();
    }

    /** The stretches as tokens of the later text. */
    public List<Span> tokensInLater(TokenSequence text) {
      return stretches.stream().map(Stretch::inLater).map(new Skeleton(text)::tokens).toList();
    }

    public List<Span> tokensInEarlier(TokenSequence text) {
      return stretches.stream().map(Stretch::inEarlier).map(new Skeleton(text)::tokens).toList();
    }
  }

  private final List<PhraseFingerprints> texts;
  private final double[] distinctLetters;

  // A bit for each hash that is met twice, so that most phrases need no entry.
  private final long[] twice;

  // A hash table with chaining. Entries count from 1, so that 0 ends a chain.
  private final int[] heads;
  private final int[] next;
  private final int[] hashes;
  private final int[] holders;
  private final int[] starts;
  private int entries;

  private Overlaps(List<PhraseFingerprints> texts) {
    this.texts = texts;
    long phrases = texts.stream().mapToLong(text -> text.hashes.length).sum();
    long[] once = new long[Integer.highestOneBit((int) Math.min(1 << 24, phrases / 4 + 1))];
    twice = new long[once.length];
    int size = 1;
    for (PhraseFingerprints text : texts) {
      size += note(text.hashes, once);
    }
    distinctLetters = new double[texts.size()];
    heads = new int[2 * Integer.highestOneBit(size)];
    next = new int[size];
    hashes = new int[size];
    holders = new int[size];
    starts = new int[size];
  }

  /** Returns how many more phrases may now recur: at its second use, a hash brings the first. */
  private int note(int[] phrases, long[] once) {
    long recurring = 0;
    for (int hash : phrases) {
      int word = (hash >>> 6) & (once.length - 1);
      recurring += 2 * (once[word] >>> hash & 1) - (twice[word] >>> hash & 1);
      twice[word] |= once[word] & (1L << hash);
      once[word] |= 1L << hash;
    }
    return (int) recurring;
  }

  /** The places of those that may recur. With no branch, many are fetched from memory at once. */
  private int[] recurring(int[] phrases) {
    int[] places = new int[phrases.length];
    int size = 0;
    for (int p = 0; p < phrases.length; p++) {
      places[size] = p;
      size += (int) (twice[(phrases[p] >>> 6) & (twice.length - 1)] >>> phrases[p] & 1);
    }
    return Arrays.copyOf(places, size);
  }

  /** Ordered by the later text, and then by the earlier. */
  public static List<Overlap> among(List<PhraseFingerprints> texts) {
    Overlaps index = new Overlaps(texts);
    Map<Long, Integer> firstOfWording = new HashMap<>();
    List<Overlap> found = new ArrayList<>();
    for (int later = 0; later < texts.size(); later++) {
      Map<Integer, Chain> chains = index.add(later);
      Integer same = firstOfWording.putIfAbsent(texts.get(later).whole, later);
      if (same != null) {
        Stretch all =
            new Stretch(
                new Span(0, texts.get(same).letters), new Span(0, texts.get(later).letters));
        found.add(new Overlap(same, later, 1, 1, List.of(all)));
        continue;
      }
      for (Map.Entry<Integer, Chain> entry : chains.entrySet()) {
        int earlier = entry.getKey();
        Chain chain = entry.getValue();
        chain.close();
        if (!chain.stretches.isEmpty()) {
          found.add(
              new Overlap(
                  earlier,
                  later,
                  Math.min(1, chain.shared / index.distinctLetters[earlier]),
                  Math.min(1, chain.shared / index.distinctLetters[later]),
                  List.copyOf(chain.stretches)));
        }
      }
    }
    return found;
  }

  /** Enters a text, and returns its matches by the text that they are with. */
  private Map<Integer, Chain> add(int number) {
    PhraseFingerprints text = texts.get(number);
    Map<Integer, Chain> chains = new TreeMap<>();
    int repeated = 0;
    for (int p : recurring(text.hashes)) {
      int hash = text.hashes[p];
      int bucket = hash & (heads.length - 1);
      int held = 0;
      // The newest entry comes first, so a text meets its own before any other.
      for (int e = heads[bucket]; e != 0 && held < MOST_HOLDERS; e = next[e]) {
        if (hashes[e] == hash && holders[e] == number) {
          repeated++;
          held = MOST_HOLDERS;
        } else if (hashes[e] == hash) {
          held++;
          chains
              .computeIfAbsent(
                  holders[e], other -> new Chain(texts.get(other).letters, text.letters))
              .add(starts[e], text.starts[p]);
        }
      }
      if (held < MOST_HOLDERS) {
        entries++;
        hashes[entries] = hash;
        holders[entries] = number;
        starts[entries] = text.starts[p];
        next[entries] = heads[bucket];
        heads[bucket] = entries;
      }
    }
    distinctLetters[number] = text.letters * (1 - repeated / Math.max(1.0, text.hashes.length));
    return chains;
  }

  /** The matches of one text with another, taken in the order of the later. */
  private static final class Chain {
    private final int earlierLetters;
    private final int laterLetters;
    private final List<Stretch> stretches = new ArrayList<>();
    private int shared;
    private int matches;
    private int firstEarlier;
    private int firstLater;
    private int lastEarlier;
    private int lastLater;

    Chain(int earlierLetters, int laterLetters) {
      this.earlierLetters = earlierLetters;
      this.laterLetters = laterLetters;
    }

    void add(int earlier, int later) {
      int gap = later - lastLater;
      int drift = Math.abs(earlier - lastEarlier - gap);
      boolean open = matches > 0 && gap <= WIDEST_GAP;
      if (!open || earlier <= lastEarlier || drift > 2 * PHRASE_LETTERS + gap / 5) {
        if (open && matches >= FEWEST_PHRASES && gap <= 4 * meanGap()) {
          return; // A stock phrase within a stretch, met where the other text first has it.
        }
        close();
        firstEarlier = earlier;
        firstLater = later;
      }
      matches++;
      lastEarlier = earlier;
      lastLater = later;
    }

    private int meanGap() {
      return Math.max(ONE_PHRASE_IN, (lastLater - firstLater) / (matches - 1));
    }

    void close() {
      int length = lastLater + PHRASE_LETTERS - firstLater;
      if (matches >= FEWEST_PHRASES
          && length >= FEWEST_LETTERS
          && matches * ONE_PHRASE_IN >= LEAST_MATCHED * length) {
        // The sample seldom holds the first and last phrase of a text.
        int before = Math.min(firstEarlier, firstLater);
        int after = Math.min(earlierLetters - lastEarlier, laterLetters - lastLater);
        before = before <= 5 * meanGap() ? before : 0;
        after = after <= 5 * meanGap() + PHRASE_LETTERS ? after : PHRASE_LETTERS;
        stretches.add(
            new Stretch(
                new Span(firstEarlier - before, lastEarlier + after),
                new Span(firstLater - before, lastLater + after)));
        shared += lastLater + after - firstLater + before;
      }
      matches = 0;
    }
  }
}
