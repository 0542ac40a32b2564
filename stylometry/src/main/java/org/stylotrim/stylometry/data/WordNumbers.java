package org.stylotrim.stylometry.data;

import java.util.Arrays;

/** Numbers the words of many texts, so that each is held once and the texts as numbers. */
public final class WordNumbers {
  static final int ABSENT = -1;

  private String[] words = new String[256];

  /** Open addressing. A slot holds a word's hash above its number plus 1, or 0. */
  private long[] slots = new long[2 * words.length];

  private int size;

  /**
   * The numbers of the words of a text, whose starts and ends alternate in the first {@code length}
   * of {@code bounds}. Any thread may call it, so the numbers must decide nothing.
   */
  synchronized int[] add(String text, int[] bounds, int length) {
    int[] ids = new int[length / 2];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = add(text, bounds[2 * i], bounds[2 * i + 1]);
    }
    return ids;
  }

  private int add(String text, int from, int to) {
    int slot = slotOf(text, from, to);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    words[size] = text.substring(from, to);
    slots[slot] = (long) words[size].hashCode() << Integer.SIZE | (size + 1);
    if (++size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
      slots = new long[2 * words.length];
      for (int id = 0; id < size; id++) {
        slots[slotOf(words[id], 0, words[id].length())] =
            (long) words[id].hashCode() << Integer.SIZE | (id + 1);
      }
    }
    return size - 1;
  }

  private int slotOf(String text, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int mask = slots.length - 1;
    int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (slots[slot] >> Integer.SIZE == hash) {
        String word = words[(int) slots[slot] - 1];
        if (word.length() == to - from && text.startsWith(word, from)) {
          break;
        }
      }
    }
    return slot;
  }

  /** A word's number, or {@link #ABSENT}. This and the following are for when all are added. */
  int find(String word) {
    return (int) slots[slotOf(word, 0, word.length())] - 1;
  }

  String word(int id) {
    return words[id];
  }

  int size() {
    return size;
  }
}
