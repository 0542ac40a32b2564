package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AwkwardFolderTest {
  @TempDir Path folder;

  @BeforeEach
  void fill() throws IOException {
    Files.copy(Run.CORPORA.resolve("sample/Plain_Bees.txt"), folder.resolve("Plain_Bees.txt"));
    Files.writeString(folder.resolve("README.md"), "Notes on the corpus.");
    Files.createFile(folder.resolve("Plain_Empty.txt"));
    Files.write(folder.resolve("Plain_Binary.txt"), new byte[100]);
  }

  @Test
  void everyFileThatIsNotReadIsNamed() {
    assertThat(Run.of("count", folder, "-o", folder.resolve("table.csv")).succeeded().err())
        .contains("README.md", "Plain_Empty.txt: is empty", "Plain_Binary.txt: is a binary file");
  }

  @Test
  void strictRefusesInOnePlainLine() {
    Run run = Run.of("count", folder, "--strict", "-o", folder.resolve("table.csv"));
    run.assertRefused("--strict", "Plain_Empty.txt");
    assertThat(run.err()).doesNotContain("\\u");
  }
}
