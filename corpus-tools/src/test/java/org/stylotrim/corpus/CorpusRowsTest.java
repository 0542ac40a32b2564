package org.stylotrim.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.input.ColumnChoice;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Span;

/** How the rows of tables, and the metadata, name and label the texts of a corpus. */
class CorpusRowsTest extends CorpusFixture {
  private static final String ROW = '"' + GERMAN + '"';

  @Test
  void aRowIsAFileOfTheSameContent() throws IOException {
    Path file = write("Ames_One.txt", GERMAN);
    Path table =
        write("t.csv", "id,author,text\nOne,Ames," + ROW + "\nTwo,Elm,Es war einmal ein Mann.");
    try (Corpus files = open(InputOptions.defaults(), file);
        Corpus rows = open(InputOptions.defaults(), table)) {
      Source row = rows.sources().get(0);
      assertThat(words(rows, 0)).isEqualTo(words(files, 0));
      assertThat(row.sha256()).isEqualTo(files.sources().get(0).sha256());
      assertThat(List.of(row.name(), row.label(), row.format(), row.location()))
          .containsExactly("One", "Ames", "CSV", table + ", line 2");
      assertThat(rows.excerpts(row, List.of(new Span(4, 10)))).containsExactly("Kinder");
      assertThat(rows.warnings().get(0)).contains("t.csv", "\"text\"", "\"author\"", "textColumn");
    }
  }

  @Test
  void editingALabelAnnotatesNothingAgain() throws IOException {
    write("t.csv", "author,text\nAmes," + ROW);
    open().close();
    long entries = entries();
    write("t.csv", "author,text\nElm," + ROW);
    try (Corpus corpus = open()) {
      assertThat(corpus.sources().get(0).label()).isEqualTo("Elm");
    }
    assertThat(entries()).isPositive().isEqualTo(entries);
  }

  @Test
  void rowsWithoutIdsAreNumberedAndTablesLabelTheirRows() throws IOException {
    write("Ames.csv", "text\n" + (ROW + "\n").repeat(10));
    write("Elm.jsonl", ("{\"body\": " + ROW + "}\n").repeat(2));
    write("Oak_Tale.json", "{\"body\": " + ROW + "}");
    write("metadata.csv", "text\n" + ROW);
    try (Corpus corpus = open()) {
      assertThat(corpus.sources())
          .extracting(Source::name, Source::label)
          .hasSize(13)
          .contains(
              tuple("Ames/01", "Ames"),
              tuple("Ames/10", "Ames"),
              tuple("Elm/2", "Elm"),
              tuple("Oak_Tale", "Oak"));
    }
  }

  @Test
  void emptyRowsAndRepeatedIdsAreNamed() throws IOException {
    StringBuilder table = new StringBuilder("id,text\nx,\n");
    for (int i = 0; i < 20; i++) {
      table.append("t").append(Math.max(1, i)).append(',').append(ROW).append('\n');
    }
    Path path = write("t.csv", table.toString());
    try (Corpus corpus = open()) {
      assertThat(corpus.sources()).extracting(Source::name).startsWith("t1", "t1 (2)");
      assertThat(corpus.skipped())
          .singleElement()
          .matches(s -> s.location().equals(path + ", line 2"));
      assertThat(corpus.warnings())
          .anyMatch(warning -> warning.contains("line 3, " + path + ", line 4"));
    }
  }

  @Test
  void aTableAmongTextsIsReadOnlyIfItIsNamed() throws IOException {
    Path file = write("Ames_One.txt", GERMAN);
    Path table = write("all.csv", "id,author,text\nTwo,Elm," + ROW);
    try (Corpus folder = open();
        Corpus named = open(InputOptions.defaults(), file, table)) {
      assertThat(folder.sources()).hasSize(1);
      assertThat(folder.warnings()).singleElement().asString().contains("all.csv", "name it");
      assertThat(named.sources()).extracting(Source::label).containsExactly("Ames", "Elm");
    }
  }

  @Test
  void jsonWithoutTextsIsRefused() throws IOException {
    Path json = write("a.json", "{\"k\": 3}");
    assertThatThrownBy(() -> open(InputOptions.defaults(), json))
        .hasMessageContainingAll("a.json", "textColumn");
  }

  @Test
  void aStatedEncodingAppliesToATableOnce() throws IOException {
    Path table = texts.resolve("t.txt");
    Files.writeString(table, "author\ttext\nAmes\t" + GERMAN, Charset.forName("UTF-16LE"));
    try (Corpus corpus = open(new InputOptions("UTF-16LE", null, List.of()), table)) {
      assertThat(words(corpus, 0)).contains("kinder", "über");
      assertThat(corpus.sources().get(0).encoding()).isEqualTo("UTF-16LE");
    }
  }

  @Test
  void metadataGivesWorksAndOverridesRows() throws IOException {
    Path file = write("Ames_One.txt", GERMAN);
    Path table = write("t.csv", "id,author,play,text\na,Elm,Sea," + ROW + "\nb,Elm,Sea," + ROW);
    Path both = write("both.csv", "file,author,work\nAmes_One.txt,Ash,Sky\nb,Oak,\n");
    try (Corpus corpus = open(new InputOptions(null, both, List.of()), file, table)) {
      assertThat(corpus.sources())
          .extracting(Source::label, Source::work)
          .containsExactly(tuple("Ash", "Sky"), tuple("Elm", "Sea"), tuple("Oak", "Sea"));
    }
    Path works = write("works.csv", "file,book\nAmes_One,Sky\n");
    try (Corpus corpus = open(new InputOptions(null, works, List.of()), file)) {
      assertThat(corpus.sources())
          .extracting(Source::label, Source::work)
          .containsExactly(tuple("Ames", "Sky"));
    }
    Path odd = write("odd.csv", "file,hand,quire\nAmes_One,B,Q2\n");
    ColumnChoice choice = new ColumnChoice(null, "hand", null, "quire");
    try (Corpus corpus = open(new InputOptions(null, odd, List.of(), choice), file)) {
      assertThat(corpus.sources())
          .extracting(Source::label, Source::work)
          .containsExactly(tuple("B", "Q2"));
    }
  }

  @Test
  void metadataIsReadInTheStatedEncodingOrTheRightOne() throws IOException {
    Path[] files = {write("a.txt", GERMAN), write("b.txt", GERMAN), write("c.txt", GERMAN)};
    Path table = texts.resolve("labels.csv");
    Files.writeString(
        table, "file,author\na,Тихонов\nb,Чернов\nc,Белов\n", Charset.forName("cp1251"));
    for (String stated : new String[] {null, "cp1251"}) {
      try (Corpus corpus = open(new InputOptions(stated, table, List.of()), files)) {
        assertThat(corpus.sources())
            .extracting(Source::label)
            .containsExactly("Тихонов", "Чернов", "Белов");
        assertThat(corpus.warnings()).hasSize(stated == null ? 1 : 0);
      }
    }
    try (Corpus corpus = open(new InputOptions("KOI8-R", table, List.of()), files)) {
      assertThat(corpus.sources().get(0).label()).isEqualTo("рХУНМНБ");
    }
  }

  private Corpus open(InputOptions input, Path... paths) {
    CorpusOptions options = new CorpusOptions(input, null, false, false, false, true, 1);
    return Corpus.open(List.of(paths), options, Progress.NONE, Store.in(cache));
  }

  private long entries() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.count();
    }
  }
}
