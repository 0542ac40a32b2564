package org.stylotrim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.Stylotrim;

class ArchiveIT {
  private static final String NAME = "stylotrim-" + Stylotrim.version();

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void unpackedArchiveClustersTextsFromAnotherFolder(@TempDir Path folder) throws Exception {
    Path archive = Path.of("target", NAME + ".zip");
    assertThat(Files.size(archive)).isLessThan(100_000_000);
    Path home = unpack(archive, folder.resolve("with space")).resolve(NAME);
    assertThat(home.resolve("bin/stylotrim.cmd")).content().contains("\r\n");

    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    ProcessBuilder command =
        new ProcessBuilder(
                "sh",
                home.resolve("bin/stylotrim").toString(),
                "cluster",
                home.resolve("corpora/sample").toString(),
                "--quiet")
            .directory(elsewhere.toFile())
            .redirectError(folder.resolve("err").toFile());
    command.environment().put("STYLOTRIM_CACHE", folder.resolve("cache").toString());
    command.environment().put("LC_ALL", "POSIX");
    // Two first runs at once, of which one makes the class-data archive.
    ProcessBuilder version =
        new ProcessBuilder("sh", home.resolve("bin/stylotrim").toString(), "--version")
            .redirectErrorStream(true);
    Process other = version.start();
    Process process = command.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(out).contains("3 groups and 1 outlier source");
    assertThat(folder.resolve("err")).isEmptyFile();
    assertThat(other.getInputStream()).hasContent("stylotrim " + Stylotrim.version() + "\n");
    assertThat(other.waitFor()).isZero();

    // With this option Java refuses to start unless it can map the archive that it is given.
    version.environment().put("JAVA_OPTS", "-Xshare:on -XX:+PrintCommandLineFlags");
    assertThat(new String(version.start().getInputStream().readAllBytes(), UTF_8))
        .contains("-XX:SharedArchiveFile=" + home.toRealPath().resolve("lib/cds"))
        .endsWith("stylotrim " + Stylotrim.version() + "\n");
  }

  private static Path unpack(Path archive, Path target) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, target.resolve(entry.toString().substring(1)));
      }
    }
    return target;
  }
}
