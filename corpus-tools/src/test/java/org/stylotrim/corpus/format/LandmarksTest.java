package org.stylotrim.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.Landmarks;

class LandmarksTest {
  private static final InputOptions OPTIONS = new InputOptions(null, null, List.of());
  private static final String PROSE =
      "The ferry left at noon and the gulls went with it. ".repeat(6);

  /** The division and the line at which a word of the clean text stands. */
  private static String place(String file, String extension, String word) {
    byte[] bytes = file.getBytes(UTF_8);
    Document document = Documents.read(bytes, extension, OPTIONS).get(0);
    int offset = document.offsets().start(document.text().indexOf(word));
    Landmarks landmarks = Documents.read(bytes, extension, OPTIONS).get(0).landmarks();
    return landmarks.division(offset) + " | " + landmarks.line(offset);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void plainTextHasLinesAndNestedHeadingsButItsContentsNameNothing(String lineEnd) {
    String book =
        String.join(
            lineEnd,
            "",
            "Chapter I. The Quay",
            "Chapter II. The Mill",
            "",
            "Preface " + PROSE,
            "",
            "BOOK ONE",
            "",
            "Chapter I.",
            "Quay " + PROSE,
            "Book I have none, and",
            "chapter 9.",
            "Wrapped " + PROSE,
            "",
            "Chapter II--The Mill",
            "",
            "Last " + PROSE);

    assertThat(place(book, "txt", "Preface")).isEqualTo("null | 5");
    assertThat(place(book, "txt", "Wrapped")).isEqualTo("BOOK ONE, Chapter I | 13");
    assertThat(place(book, "txt", "Last")).isEqualTo("BOOK ONE, Chapter II | 17");
  }

  @Test
  void teiNamesScenesByItsMarkupAndClaimsNoLine() {
    String play =
        """
        <TEI><teiHeader/><text><body><div type="act" n="III"><div type="scene"><sp><l>Alpha</l></sp></div>
        <div type="scene"><head>A wood</head><sp><speaker>X</speaker><l>Beta</l></sp></div></div>
        <sp><l>Gamma</l></sp></body></text></TEI>""";

    assertThat(place(play, "xml", "Alpha")).isEqualTo("act III, scene 1 | null");
    assertThat(place(play, "xml", "Beta")).isEqualTo("act III, scene 2 | null");
    assertThat(place(play, "xml", "Gamma")).isEqualTo("null | null");
  }

  @Test
  void headingsAreFoundInOtherMarkupAndLanguages() {
    assertThat(place("<html><h2>Zweites Kapitel</h2><p>Der Müller schlief.</p>", "html", "Der"))
        .isEqualTo("Zweites Kapitel | null");
    assertThat(place("第八十一回 占旺相\n\n且说迎春归去之后", "txt", "且")).isEqualTo("第八十一回 | 3");
  }
}
