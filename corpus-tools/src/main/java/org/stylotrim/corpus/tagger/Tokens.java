package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import java.util.function.Function;

/** A growing list of items, each with its offsets in a block. */
final class Tokens<T> {
  private Object[] items;
  int[] starts;
  int[] ends;
  int count;

  Tokens(int characters) {
    int capacity = characters / 4 + 8;
    items = new Object[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
  }

  void add(T item, int start, int end) {
    if (count == items.length) {
      items = Arrays.copyOf(items, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    items[count] = item;
    starts[count] = start;
    ends[count] = end;
    count++;
  }

  void set(int index, T item) {
    items[index] = item;
  }

  <U> Tokens<U> map(Function<T, U> function) {
    Tokens<U> mapped = new Tokens<>(4 * count);
    for (int i = 0; i < count; i++) {
      mapped.add(function.apply(get(i)), starts[i], ends[i]);
    }
    return mapped;
  }

  @SuppressWarnings("unchecked")
  T get(int index) {
    return (T) items[index];
  }
}
