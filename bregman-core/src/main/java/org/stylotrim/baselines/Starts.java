package org.stylotrim.baselines;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How many random starts a method makes, and how. The result does not depend on the runner. */
public record Starts(int count, long seed, Runner runner) {
  /** Runs numbered tasks, perhaps side by side. */
  public interface Runner {
    /** The results of tasks 0 to {@code count - 1}, in that order. */
    <T> List<T> map(int count, IntFunction<T> task);
  }

  /** Starts made on the caller's thread. */
  public static Starts quietly(int count, long seed) {
    return new Starts(count, seed, Starts::inTurn);
  }

  private static <T> List<T> inTurn(int count, IntFunction<T> task) {
    return IntStream.range(0, count).mapToObj(task).toList();
  }

  <T> List<T> run(Function<Random, T> start) {
    long[] seeds = new Random(seed).longs(count).toArray();
    return runner.map(count, s -> start.apply(new Random(seeds[s])));
  }
}
