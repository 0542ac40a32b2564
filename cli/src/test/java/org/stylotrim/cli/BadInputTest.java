package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  @Test
  void missingPath() {
    Run.of("cluster", folder.resolve("nowhere")).assertRefused("nowhere");
  }

  @Test
  void emptyFolder() {
    Run.of("cluster", folder).assertRefused(folder.toString());
  }

  @Test
  void raggedTable() throws IOException {
    Run.of("cluster", table("id,a,b\nx,1,2\ny,3\nz,4,5\n")).assertRefused("t.csv", "3");
  }

  @Test
  void negativeCount() throws IOException {
    Run.of("cluster", table("id,a,b\nx,1,2\ny,3,-4\nz,4,5\n"))
        .assertRefused("t.csv", "row y", "column b", "-4");
  }

  @ParameterizedTest
  @CsvSource({
    "-k 4, 3 chunks",
    "-k 0, 1 or more",
    "--keep 4, --keep",
    "-k 3 --keep 2, smaller -k",
    "--trim 1, not a share",
    "--keep 2 --trim 0.1, one of them",
    "--noise Nobody, Nobody",
    "--divergence manhattan, manhattan",
    "--chunk 100, already counted",
  })
  void optionsThatDoNotFitTheTable(String options, String message) throws IOException {
    Path table = table("id,a,b\nx,1,2\ny,3,4\nz,4,5\n");
    Object[] args = ("cluster\n" + table + "\n" + options.replace(' ', '\n')).split("\n", -1);
    Run.of(args).assertRefused(message);
  }

  @Test
  void unknownFeatures() {
    Run.of("cluster", Run.CORPORA.resolve("sample"), "--features", "rhymes")
        .assertRefused("rhymes", "lemmas");
  }

  @Test
  void countNeverReplacesItsInput() throws IOException {
    Path text = Files.copy(Run.CORPORA.resolve("sample/Plain_Bees.txt"), folder.resolve("a.txt"));
    String before = Files.readString(text);
    Run.of("count", folder, "-o", text).assertRefused("one of the inputs");
    assertThat(text).hasContent(before);
  }
}
