package org.stylotrim.report.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.support.FolderLock;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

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
  void aSecondRunCannotSaveInTheMiddleOfTheFirst() {
    OutputFolder second = new OutputFolder().add("a.csv", "second").add("c.csv", "second");
    new OutputFolder()
        .add("a.csv", "first")
        .add(
            "b.csv",
            file -> {
              assertThatThrownBy(() -> second.save(folder, Duration.ZERO))
                  .hasMessageContaining("Another run");
              Files.writeString(file, "first");
            })
        .save(folder);
    assertThat(folder.toFile().list()).containsOnly("a.csv", "b.csv", ".stylotrim-output");
    second.save(folder, Duration.ZERO);
    assertThat(folder.toFile().list()).containsOnly("a.csv", "c.csv", ".stylotrim-output");
  }

  @Test
  void runsThatSaveAtOnceTakeTurns() throws IOException {
    Parallel.map(
        4,
        4,
        "Saving",
        Progress.NONE,
        run -> {
          new OutputFolder().add("a.csv", "" + run).add(run + ".csv", "own").save(folder);
          return run;
        });
    String last = Files.readString(folder.resolve("a.csv"));
    assertThat(folder.toFile().list()).containsOnly("a.csv", last + ".csv", ".stylotrim-output");
  }

  @Test
  void clearsWhatAKilledRunLeft() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve(".stylotrim-123")).resolve("a.csv"), "half");
    Files.createFile(folder.resolve(FolderLock.NAME));
    Files.setLastModifiedTime(
        Files.createFile(folder.resolve(".stylotrim-1f.part")), FileTime.fromMillis(0));
    Files.createFile(folder.resolve(".stylotrim-2e.part"));
    new OutputFolder().add("a.csv", "new").save(folder);
    assertThat(folder.toFile().list())
        .containsOnly("a.csv", ".stylotrim-output", ".stylotrim-2e.part");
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
