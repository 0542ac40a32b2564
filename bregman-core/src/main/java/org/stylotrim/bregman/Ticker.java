package org.stylotrim.bregman;

/** Counts finished steps for a {@link Progress}, one thread at a time. */
final class Ticker {
  private final Progress progress;
  private final int total;
  private int done;

  Ticker(Progress progress, int total) {
    this.progress = progress;
    this.total = total;
  }

  synchronized void tick() {
    progress.update(++done, total);
  }
}
