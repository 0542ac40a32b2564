package org.stylotrim.corpus.support;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void nestedLoopsRunEveryStepOnce(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(400);
    try (Parallel workers = new Parallel(threads)) {
      workers.forEach(20, i -> workers.forEach(20, j -> runs.incrementAndGet(20 * i + j)));
    }
    assertThat(runs).containsOnly(1);
  }

  @Test
  void oneTextGetsEveryThread() {
    CyclicBarrier allThere = new CyclicBarrier(4);
    try (Parallel workers = new Parallel(4)) {
      workers.forEach(
          1,
          text ->
              workers.forEach(
                  4,
                  block ->
                      assertThatCode(() -> allThere.await(60, SECONDS))
                          .doesNotThrowAnyException()));
    }
  }

  @Test
  void aFailureReachesTheCaller() {
    try (Parallel workers = new Parallel(3)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      9, i -> workers.forEach(9, j -> assertThat(i * j).isLessThan(64))))
          .isInstanceOf(AssertionError.class);
    }
  }

  @Test
  void theLowestFailureIsRethrownThoughALaterOneComesFirst() {
    Semaphore secondFailed = new Semaphore(0);
    assertThatThrownBy(
            () ->
                Parallel.map(
                    2,
                    2,
                    "",
                    Progress.NONE,
                    i -> {
                      if (i == 0) {
                        secondFailed.acquireUninterruptibly();
                      } else {
                        secondFailed.release();
                      }
                      throw new IllegalStateException("task " + i);
                    }))
        .hasMessage("task 0");
  }
}
