package org.stylotrim.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.report.Presentation;

/** One line that redraws itself with the share done and the time left. */
final class ProgressBar implements Progress {
  // Spaces, not an escape code: older Windows consoles print those.
  static final String ERASE = "\r" + " ".repeat(78) + "\r";

  private static final int CELLS = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter err;
  private final LongSupplier nanoClock;
  private String stage = "";
  private long started;
  private long doneAtStart;
  private long drawn;

  ProgressBar(PrintWriter err, LongSupplier nanoClock) {
    this.err = err;
    this.nanoClock = nanoClock;
  }

  @Override
  public synchronized void update(String stage, long done, long total) {
    long now = nanoClock.getAsLong();
    if (done >= total) {
      this.stage = "";
      err.print(ERASE);
    } else if (!stage.equals(this.stage)) {
      this.stage = stage;
      started = now;
      doneAtStart = done;
      draw(done, total, now);
    } else if (now - drawn >= REDRAW_NANOS) {
      draw(done, total, now);
    }
    err.flush();
  }

  private void draw(long done, long total, long now) {
    drawn = now;
    int filled = (int) (CELLS * done / total);
    String left = "";
    if (done > doneAtStart) {
      long seconds =
          (long) Math.ceil((now - started) / 1e9 * (total - done) / (done - doneAtStart));
      left = String.format(Locale.ROOT, "%d:%02d left", seconds / 60, seconds % 60);
    }
    err.printf(
        Locale.ROOT,
        "\r%-26.26s [%s%s] %3d%% %-13s",
        Presentation.printable(stage),
        "#".repeat(filled),
        "-".repeat(CELLS - filled),
        100 * done / total,
        left);
  }
}
