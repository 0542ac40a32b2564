package org.stylotrim.stylometry.trimmed;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;

/**
 * Which words of a text keep to one part of it. A heated dialogue can be as far from the body as an
 * insert, but it shares the names and things of its book, and an insert brings its own.
 */
final class Recurrence {
  /** No part is longer than so many blocks. */
  static final int LONGEST_PART = 32;

  private static final int ANYWHERE = -1;

  /**
   * For each use of a word that keeps to such a part: how many blocks before it the word first
   * occurs, and how many after it last.
   */
  private final byte[] ranges;

  /** Where each block's uses begin in {@link #ranges}. */
  private final int[] starts;

  /** Numbers the forms of words from 1, and gives any other token 0. It serves a whole corpus. */
  static TypeCodes forms() {
    Map<String, Integer> numbers = new ConcurrentHashMap<>();
    AtomicInteger last = new AtomicInteger();
    return new TypeCodes(
        text ->
            type ->
                type.kind() == TokenType.Kind.WORD
                    ? numbers.computeIfAbsent(type.form(), form -> last.incrementAndGet())
                    : 0);
  }

  Recurrence(TokenSequence tokens, int[] bounds, TypeCodes forms) {
    int[] ids = tokens.ids();
    int blocks = bounds.length - 1;
    int[] first = new int[tokens.types().size()];
    int[] last = new int[first.length];
    Arrays.fill(first, blocks);
    for (int b = 0; b < blocks; b++) {
      mark(ids, bounds[b], bounds[b + 1], b, first, last);
    }
    int longest = Math.min(LONGEST_PART, 3 * blocks / 4);
    keepLocalWords(forms.of(tokens), longest, first, last);
    ByteArrayOutputStream local = new ByteArrayOutputStream();
    starts = new int[bounds.length];
    for (int b = 0; b < blocks; b++) {
      list(ids, bounds[b], bounds[b + 1], b, first, last, local);
      starts[b + 1] = local.size();
    }
    ranges = local.toByteArray();
  }

  private static void mark(int[] ids, int from, int to, int block, int[] first, int[] last) {
    for (int i = from; i < to; i++) {
      first[ids[i]] = Math.min(first[ids[i]], block);
      last[ids[i]] = block;
    }
  }

  /**
   * Gives each type the blocks of all with its form. All but local words begin {@link #ANYWHERE}.
   */
  private static void keepLocalWords(int[] forms, int longest, int[] first, int[] last) {
    // A hash table of the first type of each form, counted from 1.
    int[] table = new int[4 * Integer.highestOneBit(forms.length + 1)];
    int[] heads = new int[first.length];
    for (int t = 0; t < heads.length; t++) {
      int slot = (forms[t] * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
      while (table[slot] != 0 && forms[table[slot] - 1] != forms[t]) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = table[slot] == 0 ? t + 1 : table[slot];
      heads[t] = table[slot] - 1;
      first[heads[t]] = forms[t] > 0 ? Math.min(first[heads[t]], first[t]) : ANYWHERE;
      last[heads[t]] = Math.max(last[heads[t]], last[t]);
    }
    for (int t = 0; t < heads.length; t++) {
      last[t] = last[heads[t]];
      first[t] = last[t] - first[heads[t]] < longest ? first[heads[t]] : ANYWHERE;
    }
  }

  private static void list(
      int[] ids,
      int from,
      int to,
      int block,
      int[] first,
      int[] last,
      ByteArrayOutputStream local) {
    byte[] found = new byte[2 * (to - from)];
    int size = 0;
    for (int i = from; i < to; i++) {
      // Written in any case: a branch here would often be mispredicted.
      found[size] = (byte) (block - first[ids[i]]);
      found[size + 1] = (byte) (last[ids[i]] - block);
      size += 2 * (~first[ids[i]] >>> 31);
    }
    local.write(found, 0, size);
  }

  /** How many words of some blocks occur nowhere but there and within a margin on either side. */
  int confined(int from, int to, int margin) {
    int count = 0;
    for (int b = from; b < to; b++) {
      for (int i = starts[b]; i < starts[b + 1]; i += 2) {
        count += b - ranges[i] >= from - margin && b + ranges[i + 1] < to + margin ? 1 : 0;
      }
    }
    return count;
  }
}
