package org.stylotrim.paper.methods;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

/** How many random starts a method makes, and how. The result does not depend on the threads. */
public record Starts(int count, long seed, int threads, Progress progress) {
  /** Starts made in silence on the caller's thread. */
  public static Starts quietly(int count, long seed) {
    return new Starts(count, seed, 1, Progress.NONE);
  }

  <T> List<T> run(Function<Random, T> start) {
    long[] seeds = new Random(seed).longs(count).toArray();
    if (threads == 1 && progress.equals(Progress.NONE)) {
      return IntStream.range(0, count).mapToObj(s -> start.apply(new Random(seeds[s]))).toList();
    }
    return Parallel.map(
        count, threads, "Clustering", progress, s -> start.apply(new Random(seeds[s])));
  }
}
