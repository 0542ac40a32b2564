package org.stylotrim.corpus.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void writesThroughLinksEvenToAFileThatIsNotThereYet() throws IOException {
    Path real = Files.createDirectory(folder.resolve("data")).resolve("real.csv");
    Files.createSymbolicLink(folder.resolve("data/near.csv"), Path.of("real.csv"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("data/near.csv"));
    AtomicFiles.write(link, "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    AtomicFiles.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void refusesLinksInACircle() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("a"), Path.of("a"));
    assertThatThrownBy(() -> AtomicFiles.write(link, "new")).hasMessageContaining("circle");
  }

  @Test
  void writesIntoAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> read = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(read);
    reader.setDaemon(true);
    reader.start();
    AtomicFiles.write(pipe, "new");
    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(read.get(30, TimeUnit.SECONDS)).isEqualTo("new");
  }
}
