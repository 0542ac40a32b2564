package org.stylotrim.corpus.discover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.ListingWarning.LabelsFromHeaders;

/** Names and labels from what files state of their texts. */
class IdentitiesTest {
  @TempDir Path folder;
  private Path metadata;
  private List<Warning> warnings;

  @Test
  void headersGiveTheLabelsWhereNamesGiveNoneThatRecurs() throws IOException {
    assertThat(named(Map.of("ENG1_Sea", by("Ames"), "ENG2_Sky", by("Ames"), "ENG3_Oak", by("Elm"))))
        .containsExactly("ENG1_Sea: Ames", "ENG2_Sky: Ames", "ENG3_Oak: Elm");
    assertThat(warnings).singleElement().isInstanceOf(LabelsFromHeaders.class);
  }

  @Test
  void orOneLabelForAll() throws IOException {
    assertThat(named(Map.of("tei_a", by("Ames"), "tei_b", by("Elm"))))
        .containsExactly("tei_a: Ames", "tei_b: Elm");
  }

  @Test
  void namesThatRecurGoBeforeHeaders() throws IOException {
    assertThat(
            named(
                Map.of(
                    "Ash_a", by("Ames"), "Ash_b", by("Ames"), "Oak_c", by("Elm"), "d", by("Yew"))))
        .containsExactly("Ash_a: Ash", "Ash_b: Ash", "Oak_c: Oak", "d: Yew");
  }

  @Test
  void theTextsOfOneFileHaveNamesAndLabelsOfTheirOwn() throws IOException {
    List<Stated> parts =
        List.of(
            new Stated("Ode", "Ames", null),
            new Stated("Ode", "Elm", null),
            new Stated(null, "AMES", null),
            new Stated("Lay", "Ames", null),
            Stated.NOTHING);
    assertThat(named(Map.of("Ash_all", parts, "Ash_one", by(null))))
        .containsExactly(
            "Ash_all/Ode: Ames",
            "Ash_all/Ode (2): Elm",
            "Ash_all/3: Ames",
            "Ash_all/Lay: Ames",
            "Ash_all/5: null",
            "Ash_one: Ash");
  }

  @Test
  void metadataNamesATextInsideAFileOrTheWholeFile() throws IOException {
    Map<String, List<Stated>> files =
        Map.of("all", List.of(new Stated("Ode", "Ames", null), new Stated("Lay", "Elm", null)));
    metadata = Files.writeString(folder.resolve("labels.csv"), "text,author\nOde,Oak\n");
    assertThat(named(files)).containsExactly("all/Ode: Oak", "all/Lay: Elm");
    Files.writeString(metadata, "text,author\nall/Ode,Oak\nall.xml,Yew\n");
    assertThat(named(files)).containsExactly("all/Ode: Oak", "all/Lay: Yew");
    assertThat(warnings).isEmpty();
  }

  private static List<Stated> by(String author) {
    return List.of(new Stated("Title", author, null));
  }

  private List<String> named(Map<String, List<Stated>> files) throws IOException {
    for (String name : files.keySet()) {
      Files.writeString(folder.resolve(name + ".xml"), "<TEI/>");
    }
    Listing listing = Inputs.scan(List.of(folder), new InputOptions(null, metadata, List.of()));
    Listing.Named named =
        listing
            .naming()
            .apply(listing.files().stream().map(file -> files.get(file.name())).toList());
    warnings = named.warnings();
    return named.texts().stream()
        .flatMap(List::stream)
        .map(text -> text.name() + ": " + text.label())
        .toList();
  }
}
