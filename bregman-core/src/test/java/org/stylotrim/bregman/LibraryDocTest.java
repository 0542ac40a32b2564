package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/bregman.md, and compares the output that it shows. */
class LibraryDocTest {
  @Test
  void theExamplePrintsWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("..", "docs", "bregman.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classPath, source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).isEqualToNormalizingNewlines(block(page, "text"));
    assertThat(process.waitFor()).isZero();
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
