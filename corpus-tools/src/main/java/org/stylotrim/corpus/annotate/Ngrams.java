package org.stylotrim.corpus.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Turns a sequence into its overlapping n-grams, making a string only for each distinct one. */
final class Ngrams {
  private final FeatureSequence items;
  private final int n;

  /** An open-addressing set of n-grams, each stored as its first position plus one. */
  private int[] slots = new int[1024];

  private Ngrams(FeatureSequence items, int n) {
    this.items = items;
    this.n = n;
  }

  static FeatureSequence of(FeatureSequence items, int n, String separator) {
    return n == 1 ? items : new Ngrams(items, n).collect(separator);
  }

  private FeatureSequence collect(String separator) {
    int length = Math.max(0, items.length() - n + 1);
    List<String> types = new ArrayList<>();
    int[] ids = new int[length];
    for (int i = 0; i < length; i++) {
      int slot = slotOf(i);
      if (slots[slot] != 0) {
        ids[i] = ids[slots[slot] - 1];
        continue;
      }
      slots[slot] = i + 1;
      ids[i] = types.size();
      types.add(spell(i, separator));
      if (2 * types.size() > slots.length) {
        grow();
      }
    }
    return new FeatureSequence(
        Collections.unmodifiableList(types),
        ids,
        Arrays.copyOf(items.starts(), length),
        Arrays.copyOfRange(items.ends(), items.length() - length, items.length()));
  }

  /** The slot that holds the n-gram at a position, or the empty one where it belongs. */
  private int slotOf(int position) {
    int[] ids = items.ids();
    long hash = 0;
    for (int i = position; i < position + n; i++) {
      hash = (hash + ids[i] + 1) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    int mask = slots.length - 1;
    for (int slot = (int) hash & mask; ; slot = (slot + 1) & mask) {
      int first = slots[slot] - 1;
      if (first < 0 || Arrays.equals(ids, first, first + n, ids, position, position + n)) {
        return slot;
      }
    }
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    for (int entry : old) {
      if (entry != 0) {
        slots[slotOf(entry - 1)] = entry;
      }
    }
  }

  private String spell(int position, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (int i = position; i < position + n; i++) {
      joined.add(items.types().get(items.ids()[i]));
    }
    return joined.toString();
  }
}
