package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void showsTheTimeLeftAndErasesItself() {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(screen), clock::get);
    bar.update("Reading", 0, 100);
    clock.set(30_000_000_000L);
    bar.update("Reading", 25, 100);
    assertThat(screen.toString()).contains("25% 1:30 left");
    bar.update("Reading", 100, 100);
    assertThat(screen.toString()).endsWith(ProgressBar.ERASE);
  }
}
