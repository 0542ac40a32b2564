package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * How far two partitions of the same points agree. Classes may be any integers; {@link
 * Clustering#TRIMMED} is a class like the others, as in the paper.
 */
public final class Agreement {
  private Agreement() {}

  /**
   * Normalised mutual information, I / sqrt(H H), from 0 to 1. It is 1 if both partitions have a
   * single class, and 0 if only one has.
   */
  public static double nmi(int[] a, int[] b) {
    Counts counts = Counts.of(a, b);
    if (counts.identical()) {
      return 1;
    }
    if (counts.first.length == 1 || counts.second.length == 1) {
      return 0;
    }
    double first = entropy(counts.first, a.length);
    double second = entropy(counts.second, a.length);
    double information = first + second - entropy(counts.joint, a.length);
    return Math.max(0, information / Math.sqrt(first * second));
  }

  /** Hubert and Arabie's adjusted Rand index: 1 for the same partition, about 0 by chance. */
  public static double ari(int[] a, int[] b) {
    Counts counts = Counts.of(a, b);
    if (counts.identical()) {
      return 1;
    }
    double first = pairs(counts.first);
    double second = pairs(counts.second);
    double expected = first * second / pairs(new int[] {a.length});
    return (pairs(counts.joint) - expected) / ((first + second) / 2 - expected);
  }

  private static double entropy(int[] sizes, double n) {
    double entropy = 0;
    for (int size : sizes) {
      entropy -= size / n * StrictMath.log(size / n);
    }
    return entropy;
  }

  private static double pairs(int[] sizes) {
    double pairs = 0;
    for (int size : sizes) {
      pairs += size * (size - 1.0) / 2;
    }
    return pairs;
  }

  /** Class sizes in rising order, so that renumbering the classes changes no rounding. */
  private record Counts(int[] first, int[] second, int[] joint) {
    static Counts of(int[] a, int[] b) {
      int n = Checks.atLeastOne("the number of points", a.length);
      Checks.length("points in the second partition", b.length, n);
      return new Counts(
          sizes(n, i -> a[i]), sizes(n, i -> b[i]), sizes(n, i -> ((long) a[i] << 32) + b[i]));
    }

    boolean identical() {
      return joint.length == first.length && joint.length == second.length;
    }

    private static int[] sizes(int n, IntToLongFunction classOf) {
      long[] classes = new long[n];
      Arrays.setAll(classes, classOf);
      Arrays.sort(classes);
      int[] sizes = new int[n];
      int last = 0;
      for (int i = 0; i < n; i++) {
        last += i > 0 && classes[i] != classes[i - 1] ? 1 : 0;
        sizes[last]++;
      }
      Arrays.sort(sizes, 0, last + 1);
      return Arrays.copyOf(sizes, last + 1);
    }
  }
}
