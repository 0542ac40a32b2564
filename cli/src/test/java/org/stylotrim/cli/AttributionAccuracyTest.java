package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.TextVerdict;
import org.stylotrim.result.AttributionResult.Validation;

/** Floors under the figures of docs/attribution.md, on the real corpora. */
class AttributionAccuracyTest {
  @TempDir Path folder;

  private static AttributionResult attribute(String corpus, Object... more) {
    Stream<Object> words = Stream.of("attribute", "--known", Run.data(corpus), "--json");
    return Run.of(Stream.concat(words, Stream.of(more)).toArray()).json(AttributionResult.class);
  }

  private static double accuracyAt(Validation validation, int length) {
    return validation.byLength().stream()
        .filter(row -> row.length() == length)
        .mapToDouble(row -> (double) row.correct() / row.total())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void madisonWroteTheDisputedFederalistPapers() {
    AttributionResult result = attribute("federalist", "--unknown", "Disputed", "--closed");

    assertThat(result.texts()).extracting(TextVerdict::verdict).hasSize(12).containsOnly("Madison");
    assertThat(result.texts()).noneMatch(TextVerdict::doubtful);
    assertThat(result.validation().total()).isEqualTo(70);
    assertThat(result.validation().correct()).isGreaterThanOrEqualTo(69);
    assertThat(accuracyAt(result.validation(), 250)).isGreaterThan(0.87);
  }

  @Test
  void shakespeareBeganAndEndedTheTwoNobleKinsmen() throws IOException {
    List<String> rows;
    try (Stream<Path> scenes = Files.list(Run.data("kinsmen-scenes"))) {
      rows =
          scenes
              .map(path -> path.getFileName().toString())
              .map(name -> name + "," + name.substring(0, name.indexOf('-')))
              .toList();
    }
    Path plays =
        Files.writeString(folder.resolve("plays.csv"), "file,work\n" + String.join("\n", rows));

    AttributionResult result =
        attribute("kinsmen-scenes", "--unknown", "Target", "--metadata", plays, "--closed");

    assertThat(result.validation().works()).isEqualTo(8);
    assertThat(result.validation().correct()).isGreaterThanOrEqualTo(138);
    assertThat(result.texts())
        .filteredOn(text -> !text.doubtful() && "Shakespeare".equals(text.verdict()))
        .extracting(text -> text.name().substring(text.name().indexOf('-') + 1))
        .containsExactly("1-1", "1-2", "1-3", "3-1", "5-1", "5-3", "5-4");
  }

  @Test
  void novelistsAreKnownByAPageOfAnotherNovel() {
    Validation validation = attribute("german-novels").validation();

    assertThat(validation.correct()).isEqualTo(36);
    assertThat(accuracyAt(validation, 250)).isGreaterThan(0.75);
    assertThat(validation.strangersRejected()).isGreaterThanOrEqualTo(30);
  }
}
