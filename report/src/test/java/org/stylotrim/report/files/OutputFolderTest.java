package org.stylotrim.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.support.InputException;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void replacesItsOwnFilesAndLeavesTheUsers() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    new OutputFolder().add("a.csv", "old").add("b.csv", "old").save(folder);
    new OutputFolder().add("a.csv", "new").save(folder);
    assertThat(folder.resolve("a.csv")).hasContent("new");
    assertThat(folder.resolve("b.csv")).doesNotExist();
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void savesNothingIfAFileWasEdited() throws IOException {
    new OutputFolder().add("a.csv", "old").add("b.csv", "old").save(folder);
    Files.writeString(folder.resolve("b.csv"), "edited");
    assertThatThrownBy(
            () -> new OutputFolder().add("a.csv", "new").add("b.csv", "new").save(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b.csv");
    assertThat(folder.resolve("a.csv")).hasContent("old");
    assertThat(folder.resolve("b.csv")).hasContent("edited");
  }

  @Test
  void keepsTheEarlierResultIfWritingFails() {
    new OutputFolder().add("a.csv", "old").save(folder);
    OutputFolder failing =
        new OutputFolder()
            .add("a.csv", "new")
            .add(
                "b.csv",
                file -> {
                  throw new IOException("No space left on device");
                });
    assertThatThrownBy(() -> failing.save(folder)).hasMessageContaining("No space left");
    assertThat(folder.resolve("a.csv")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", ".stylotrim-output");
  }

  @Test
  void defaultFoldersAreNumbered() {
    assertThat(OutputFolder.createNext(folder, "cluster")).hasFileName("cluster-1");
    assertThat(OutputFolder.createNext(folder, "cluster")).hasFileName("cluster-2");
  }
}
