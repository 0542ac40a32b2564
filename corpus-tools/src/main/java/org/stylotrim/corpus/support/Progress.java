package org.stylotrim.corpus.support;

/** Hears how far a long stage has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** Reports {@code done} of {@code total} units of a stage; the stage ends when they are equal. */
  void update(String stage, long done, long total);
}
