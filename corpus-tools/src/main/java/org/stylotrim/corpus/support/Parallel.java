package org.stylotrim.corpus.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of threads for loops that may nest. A thread joins an inner loop only when the
 * outer one has nothing left, so at most one text a thread is in memory, and yet the last or only
 * text gets every core.
 */
public final class Parallel implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Parallel(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads, Worker::new);
  }

  /** The results of tasks 0 to {@code count - 1}, from threads that end with the call. */
  public static <T> List<T> map(
      int count, int threads, String stage, Progress progress, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger done = new AtomicInteger();
    progress.update(stage, 0, count);
    try (Parallel parallel = new Parallel(Math.max(1, threads))) {
      parallel.forEach(
          count,
          i -> {
            results.set(i, task.apply(i));
            // One at a time, or a late report could restart a stage that has ended.
            synchronized (done) {
              progress.update(stage, done.incrementAndGet(), count);
            }
          });
    }
    List<T> inOrder = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      inOrder.add(results.get(i));
    }
    return inOrder;
  }

  /**
   * Runs {@code body} for 0 up to {@code count}. When all have stopped it rethrows the failure of
   * the lowest index, so that an error does not depend on the threads.
   */
  public void forEach(int count, IntConsumer body) {
    Loop loop = new Loop(count, body);
    boolean nested = Thread.currentThread() instanceof Worker;
    for (int i = nested ? 1 : 0; i < Math.min(threads, count); i++) {
      pool.execute(loop);
    }
    if (nested) {
      loop.run();
    }
    loop.await();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(task, "stylotrim-worker");
      setDaemon(true);
    }
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private volatile @Nullable IntConsumer body;
    private volatile @Nullable Throwable failure;
    private volatile int failedAt = Integer.MAX_VALUE;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          IntConsumer work = body;
          if (work != null && i < failedAt) {
            work.accept(i);
          }
        } catch (RuntimeException | Error e) {
          fail(i, e);
        } finally {
          finished.release();
        }
      }
    }

    private synchronized void fail(int index, Throwable fault) {
      if (index < failedAt) {
        failedAt = index;
        failure = fault;
      }
    }

    void await() {
      finished.acquireUninterruptibly(count);
      body = null; // This loop may wait long in the pool's queue, and must not pin its text.
      if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
