package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path CORPORA = Path.of("..", "corpora").toAbsolutePath().normalize();

  static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** A real corpus or table; the test is skipped if STYLOTRIM_DATA does not say where they are. */
  static Path data(String name) {
    String folder = System.getenv("STYLOTRIM_DATA");
    assumeTrue(folder != null, "Set STYLOTRIM_DATA to test on the real corpora");
    return Path.of(folder, name);
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  <T> T json(Class<T> type) {
    return new Gson().fromJson(succeeded().out, type);
  }

  /** Asserts exit 2 with nothing but one line of error that holds each of {@code parts}. */
  void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> !line.startsWith("See '")))
        .singleElement()
        .asString()
        .contains(parts)
        .doesNotContain("Exception");
  }
}
