package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs independent numbered tasks on up to {@code threads} threads, the caller's included. */
record Workers(int threads) {
  static final Workers ONE = new Workers(1);

  /** Below this many multiplications, waking a thread costs more than it saves. */
  private static final long WORTH_SHARING = 1_000_000;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "bregman-worker");
            thread.setDaemon(true);
            return thread;
          });

  static Workers all() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  Workers forWork(long multiplications) {
    return multiplications < WORTH_SHARING ? ONE : this;
  }

  void forEach(int tasks, IntConsumer task) {
    if (threads == 1 || tasks <= 1) {
      for (int t = 0; t < tasks; t++) {
        task.accept(t);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int t = next.getAndIncrement(); t < tasks; t = next.getAndIncrement()) {
              task.accept(t);
            }
          } finally {
            next.set(tasks); // a failure stops the other threads too
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, tasks); t++) {
      others.add(CompletableFuture.runAsync(drain, POOL));
    }
    drain.run();
    try {
      others.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
