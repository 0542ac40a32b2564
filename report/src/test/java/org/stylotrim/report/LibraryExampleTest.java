package org.stylotrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the first example of docs/library.md, and compares the output that it shows.
 */
class LibraryExampleTest {
  @Test
  void theExamplePrintsWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("..", "docs", "library.md"));
    Path sample = Files.createDirectories(folder.resolve("corpora/sample"));
    try (Stream<Path> texts = Files.list(Path.of("..", "corpora", "sample"))) {
      for (Path text : texts.toList()) {
        Files.copy(text, sample.resolve(text.getFileName()));
      }
    }
    Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(block(page, "text"));
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("results").resolve(Report.PAGE)))
        .contains("<h2>Methods</h2>")
        .doesNotContain("To repeat this run");
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
