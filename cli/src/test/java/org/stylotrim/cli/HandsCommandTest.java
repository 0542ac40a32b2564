package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.CurvesResult;

/** {@code cluster} on one text. */
class HandsCommandTest {
  @TempDir Path folder;

  private static List<String> texts(Path corpus, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(corpus)) {
      List<String> texts = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().startsWith(prefix)) {
          texts.add(Files.readString(file));
        }
      }
      return texts;
    }
  }

  private static String sample(String author) throws IOException {
    return String.join("\n\n", texts(Run.CORPORA.resolve("sample"), author)) + "\n\n";
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("one.txt"), text);
  }

  private ClusterResult cluster(Object... args) {
    Object[] command = Stream.concat(Stream.of("cluster", "--json"), Stream.of(args)).toArray();
    return Run.of(command).json(ClusterResult.class);
  }

  @Test
  void joinedTextIsDividedWhereItWasJoinedAndDrawn() throws IOException {
    String first = sample("Ornate");
    Path text = file(first + sample("Chatty"));

    ClusterResult result = cluster(text);
    Run run = Run.of("cluster", text, "--out", folder.resolve("out")).succeeded();

    assertThat(result.k()).isEqualTo(2);
    assertThat(result.kept()).isEqualTo(result.chunks().size());
    assertThat(result.hands().changes())
        .singleElement()
        .satisfies(c -> assertThat(c.start() - first.length()).isBetween(-1500, 1500));
    // Ornate has 54% of the characters, though fewer than half of the chunks.
    assertThat(run.out()).contains("2 hands, with a change at 5").doesNotContain("luster 1");
    Document page = Jsoup.parse(folder.resolve("out/report.html").toFile());
    assertThat(page.select("#hands svg[role]")).hasSize(2);
    assertThat(page.select("#passage-table tbody tr")).hasSize(2);
    assertThat(page.select(".legend").text()).isEqualTo("Hand 1 Hand 2");
    assertThat(page.select("#sources").text()).doesNotContain("Outlier score", "Stability");
    assertThat(folder.resolve("out/hands.svg")).isRegularFile();
  }

  @Test
  void oneAuthorIsNotDividedUnlessAsked() throws IOException {
    Path text = file(sample("Ornate"));

    assertThat(Run.of("cluster", text).succeeded().out()).contains("No change of hand was found");
    assertThat(Run.of("cluster", text, "-k", 2).succeeded().out())
        .contains("2 hands", "within one author's variation");
  }

  @Test
  void shortTextIsCalledTooShort() throws IOException {
    assertThat(Run.of("cluster", file(sample("Plain").substring(0, 3000))).succeeded().out())
        .contains("Too short to look for a change of hand");
  }

  @Test
  void askingForTrimmingClustersTheChunksInstead() throws IOException {
    assertThat(cluster(file(sample("Plain")), "--trim", 0.2, "--chunk", 100).hands()).isNull();
  }

  @Test
  void redChamberChangesHandAfterChapter80AndCanBeFittedEveryWay() throws IOException {
    List<String> chapters = texts(Run.data("red-chamber"), "");
    Path text = file(String.join("", chapters));
    int from = String.join("", chapters.subList(0, 78)).length();
    int to = String.join("", chapters.subList(0, 82)).length();

    for (ClusterResult result : List.of(cluster(text), cluster(text, "-k", 2))) {
      assertThat(result.hands().changes())
          .singleElement()
          .satisfies(change -> assertThat(change.start()).isBetween(from, to));
    }
    // Every q of this table's grid is above half of its chunks.
    assertThat(Run.of("curves", text, "--max-k", 2, "--json").json(CurvesResult.class).curves())
        .hasSize(2);
  }
}
