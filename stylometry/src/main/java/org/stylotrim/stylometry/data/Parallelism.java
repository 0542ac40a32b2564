package org.stylotrim.stylometry.data;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

/** The threads of a study, and where they report their progress. */
public record Parallelism(int threads, Progress progress) {
  /** The task's result for each number below {@code count}, in their order. */
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    return Parallel.map(count, threads, stage, progress, task);
  }

  public <S, T> List<T> map(String stage, List<S> items, Function<S, T> task) {
    return map(stage, items.size(), i -> task.apply(items.get(i)));
  }

  /** For a step too small to report. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    return Parallel.map(count, threads, "", Progress.NONE, task);
  }

  /** The same for a task that returns nothing. */
  public void forEach(int count, IntConsumer task) {
    try (Parallel parallel = new Parallel(Math.max(1, threads))) {
      parallel.forEach(count, task);
    }
  }
}
