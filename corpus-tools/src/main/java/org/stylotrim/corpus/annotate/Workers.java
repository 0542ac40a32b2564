package org.stylotrim.corpus.annotate;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of threads for loops that may nest. A thread joins an inner loop only when the
 * outer one has nothing left, so at most one text a thread is in memory, and yet the last or only
 * text gets every core.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads, Worker::new);
  }

  /** Runs {@code body} for 0 up to {@code count}, and rethrows a failure when all have stopped. */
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
      super(task, "stylotrim-reader");
      setDaemon(true);
    }
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private volatile @Nullable IntConsumer body;
    private volatile @Nullable Throwable failure;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    @Override
    public void run() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          IntConsumer work = body;
          if (work != null) {
            work.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
          body = null;
        } finally {
          finished.release();
        }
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
