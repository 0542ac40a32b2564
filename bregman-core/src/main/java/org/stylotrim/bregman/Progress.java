package org.stylotrim.bregman;

/** Told of work done. Calls never overlap, but may come from any thread. Throw to cancel. */
@FunctionalInterface
public interface Progress {
  /** Ignores progress. */
  Progress NONE = (done, total) -> {};

  /** Reports that {@code done} of {@code total} steps are finished. */
  void update(int done, int total);
}
