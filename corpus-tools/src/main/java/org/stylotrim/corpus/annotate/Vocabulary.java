package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Numbers the types of many texts, so that what follows from a type is worked out once for all of
 * them. A type is found by its packed bytes, and so a text from the cache makes no string for one
 * that is known. Thread-safe.
 */
public final class Vocabulary {
  /** A type takes about 200 bytes, so this is at most a tenth of the heap. */
  private static final int CAPACITY =
      (int) Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 2_000);

  private final Map<String, String> tags = new HashMap<>();
  private final Map<Object, Map<Folding, int[]>> codes = new WeakHashMap<>();
  private TokenType[] types = new TokenType[1024];
  private int size;

  /** Each type's bytes lie from its start up to that of the next. */
  private byte[] packed = new byte[1 << 14];

  private int[] starts = new int[types.length + 1];

  /** An open-addressing table of hashes, each above its type's number plus one. */
  private long[] slots = new long[2 * types.length];

  /** Whether further texts should begin a new one. */
  public synchronized boolean isFull() {
    return size >= CAPACITY;
  }

  int numberOf(TokenType type) {
    byte[] bytes = type.pack();
    int hash = hash(bytes, 0, bytes.length);
    synchronized (this) {
      return numberOf(bytes, 0, bytes.length, hash);
    }
  }

  /** The types that have some numbers. */
  synchronized List<TokenType> types(int[] numbers) {
    TokenType[] all = types;
    return new AbstractList<>() {
      @Override
      public TokenType get(int index) {
        return all[numbers[index]];
      }

      @Override
      public int size() {
        return numbers.length;
      }
    };
  }

  /** Where a rule's codes are noted, by number. A write may be lost when the array grows. */
  synchronized int[] codes(Object rule, Folding folding) {
    Map<Folding, int[]> ofRule = codes.computeIfAbsent(rule, first -> new HashMap<>());
    int[] known = ofRule.getOrDefault(folding, new int[0]);
    if (known.length < size) {
      known = Arrays.copyOf(known, types.length);
      ofRule.put(folding, known);
    }
    return known;
  }

  /** Appends the lengths of some types, and then their bytes. */
  synchronized void pack(int[] numbers, Packer out) {
    int[] lengths = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      lengths[i] = starts[numbers[i] + 1] - starts[numbers[i]];
    }
    out.putInts(lengths);
    for (int i = 0; i < numbers.length; i++) {
      out.putBytes(packed, starts[numbers[i]], lengths[i]);
    }
  }

  /** The numbers of the types that {@link #pack} wrote. The buffer must have an array. */
  int[] unpack(ByteBuffer in) {
    int[] lengths = Packer.getInts(in);
    int[] hashes = new int[lengths.length];
    int first = in.arrayOffset() + in.position();
    int end = first;
    for (int i = 0; i < lengths.length; end += lengths[i++]) {
      hashes[i] = hash(in.array(), end, end + lengths[i]);
    }
    in.position(end - in.arrayOffset());
    return numbersOf(in.array(), first, lengths, hashes);
  }

  private synchronized int[] numbersOf(byte[] bytes, int first, int[] lengths, int[] hashes) {
    // With no branch in these loops, the processor waits for many types' memory at once.
    int[] numbers = new int[lengths.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (int) slots[hashes[i] & (slots.length - 1)];
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = packed[Math.max(0, starts[numbers[i]] - 1)];
    }
    for (int i = 0, at = first; i < numbers.length; at += lengths[i++]) {
      numbers[i] = numberOf(bytes, at, at + lengths[i], hashes[i]);
    }
    return numbers;
  }

  private int numberOf(byte[] bytes, int from, int to, int hash) {
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = (int) slots[slot] - 1;
      if (slots[slot] >> Integer.SIZE == hash
          && Arrays.equals(packed, starts[number], starts[number + 1], bytes, from, to)) {
        return number;
      }
    }
    int end = starts[size] + to - from;
    if (end > packed.length) {
      packed = Arrays.copyOf(packed, 2 * end);
    }
    System.arraycopy(bytes, from, packed, starts[size], to - from);
    types[size] = TokenType.unpack(ByteBuffer.wrap(bytes, from, to - from), tags);
    starts[++size] = end;
    slots[slot] = (long) hash << Integer.SIZE | size;
    if (size == types.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    types = Arrays.copyOf(types, 2 * size);
    starts = Arrays.copyOf(starts, types.length + 1);
    long[] old = slots;
    slots = new long[2 * types.length];
    for (long entry : old) {
      int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + bytes[at]) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
