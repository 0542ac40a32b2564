package org.stylotrim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.KnownText;
import org.stylotrim.result.AttributionResult.Segment;
import org.stylotrim.result.AttributionResult.TextVerdict;

class AttributeCommandTest {
  private static final Path SAMPLE = Run.CORPORA.resolve("sample");
  private static final Path PLAIN = SAMPLE.resolve("Plain_Bees.txt");
  private static final Path TABLE = Run.CORPORA.resolve("four-authors.csv");

  @TempDir Path folder;

  private static Run attribute(Object known, Object... more) {
    List<Object> words = new ArrayList<>(List.of("attribute", "--known", known));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  private static AttributionResult result(Run run) {
    return run.json(AttributionResult.class);
  }

  @Test
  void printsVerdictsAndValidationAndSavesThem() throws IOException {
    Run run = attribute(SAMPLE, PLAIN, "--unknown", "intruder", "--rolling", "--out", folder);

    assertThat(run.succeeded().out())
        .contains("11 of 11 known texts", "Intruder_Bylaws: none of them", "Plain_Bees: Plain (")
        .contains("for Plain", "no change of hand");
    assertThat(run.err()).contains("Plain_Bees is disputed, so it is left out");
    assertThat(Files.readString(folder.resolve("texts.csv"))).contains("Plain_Bees,Plain,Plain,0.");
    assertThat(Files.readString(folder.resolve("confusion.csv"))).contains("Plain,0,0,3");
    for (String name :
        List.of("candidates", "words", "validation", "windows", "segments", "ngrams")) {
      assertThat(folder.resolve(name + ".csv")).isNotEmptyFile();
    }
  }

  @Test
  void aModelIsSavedAndUsedWithAClosedList() {
    Path model = folder.resolve("sample.model");
    Run first = attribute(SAMPLE, PLAIN, "--closed", "--save-model", model, "--json");

    Run later = Run.of("attribute", "--model", model, PLAIN, "--closed", "--json");

    assertThat(result(later).texts()).isEqualTo(result(first).texts());
    assertThat(result(later).texts().get(0).none()).isZero();
    assertThat(first.err()).contains("Model: " + model);
    assertThat(Run.of("attribute", "--model", model, PLAIN, "--closed").succeeded().out())
        .contains("Plain_Bees: Plain")
        .doesNotContain("none of them");
    attribute(SAMPLE, "--model", model).assertRefused("--model takes the place of --known");
    Run.of("attribute", PLAIN).assertRefused("--known", "--model");
  }

  @Test
  void withNoTextItOnlyValidates() {
    AttributionResult result = result(attribute(SAMPLE, "--json"));

    assertThat(result.texts()).isEmpty();
    assertThat(result.validation().total()).isEqualTo(12);
    // Words that only one author uses, such as "I" and "really", make no work.
    assertThat(result.validation().works()).isEqualTo(12);
    assertThat(Run.warnings(result.provenance()))
        .anyMatch(w -> w.startsWith("Intruder has a single"));
  }

  @Test
  void knownFilesRunUpToTheDoubleDash() {
    Path[] known =
        List.of("Plain_Flood", "Plain_Market", "Ornate_Flood", "Ornate_Market").stream()
            .map(name -> SAMPLE.resolve(name + ".txt"))
            .toArray(Path[]::new);

    Run run = attribute(known[0], known[1], known[2], known[3], "--json", "--", PLAIN);

    assertThat(result(run).validation().sources()).hasSize(4);
    assertThat(result(run).texts()).extracting(TextVerdict::best).containsExactly("Plain");
  }

  @Test
  void aTextIsCountedByTheRecipeOfTheTable() throws IOException {
    Path table = folder.resolve("table.csv");
    Run.of("count", SAMPLE, "--features", "chars:3", "-o", table).succeeded();
    Path renamed = Files.copy(PLAIN, folder.resolve("mine.txt"));

    AttributionResult result = result(attribute(table, renamed, "--json"));

    assertThat(result.unit()).isEqualTo("character 3-grams");
    assertThat(result.texts().get(0).verdict()).isEqualTo("Plain");
    assertThat(result.validation().sources())
        .extracting(KnownText::name)
        .hasSize(12)
        .doesNotContain("Plain_Bees");
  }

  @Test
  void aTableKeepsTheWorksThatWereNamedWhenItWasCounted() throws IOException {
    Path table = folder.resolve("table.csv");
    Path works =
        Files.writeString(
            folder.resolve("works.csv"), "file,work\nPlain_Bees,Year\nPlain_Flood,Year\n");
    Run.of("count", SAMPLE, "--metadata", works, "-o", table).succeeded();

    assertThat(attribute(table).succeeded().out()).contains("With each of 11 works left out");
  }

  @Test
  void aTableOfFrequenciesServesWithWarningsAndDoubt() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("table.csv"),
            """
            id,label,the,of,and,which
            a1,A,9.1,0.9,7.2,0.01
            a2,A,9.5,1.1,7.0,0.02
            b1,B,8.0,5.5,2.0,2.4
            b2,B,8.3,5.2,2.2,2.1
            """);

    AttributionResult result = result(attribute(table, PLAIN, "--json"));

    assertThat(result.texts().get(0).best()).isEqualTo("A");
    assertThat(result.texts().get(0).doubtful()).isTrue();
    assertThat(Run.warnings(result.provenance()))
        .anyMatch(w -> w.contains("frequencies and not counts"))
        .anyMatch(w -> w.contains("does not say how it was counted"));
  }

  @Test
  void aTextInAnotherLanguageFitsNobodyAndIsWarnedOfOnce() throws IOException {
    String sentence = "Der alte Mann ging mit dem Hund in den Wald, und es war nicht weit zu ihr. ";
    Path german = Files.writeString(folder.resolve("brief.txt"), sentence.repeat(40));

    Run run = attribute(TABLE, german, "--json");

    assertThat(result(run).texts().get(0).verdict()).isNull();
    assertThat(Run.warnings(result(run).provenance()))
        .singleElement()
        .asString()
        .contains("another language");
  }

  @Test
  void refusesWhatCannotBeAnswered() throws IOException {
    Path negative = Files.writeString(folder.resolve("z.csv"), "id,label,a,b\nx,A,-1,2\ny,B,1,3\n");

    attribute(SAMPLE, "--unknown", "Nobody").assertRefused("Nobody", "Choose from Chatty");
    attribute(SAMPLE, "--candidate", "Nobody").assertRefused("--candidate Nobody");
    attribute(SAMPLE, folder.resolve("gone.txt")).assertRefused("gone.txt", "does not exist");
    attribute(SAMPLE, TABLE).assertRefused("is a table", "--unknown");
    attribute(SAMPLE, "--rolling").assertRefused("--rolling needs a disputed text");
    attribute(SAMPLE, PLAIN, "--window", 5).assertRefused("--window 5");
    attribute(PLAIN, SAMPLE.resolve("Plain_Flood.txt")).assertRefused("by Plain", "other authors");
    attribute(TABLE, PLAIN, "--features", "words").assertRefused("counted alike");
    attribute(TABLE, "--unknown", "Obama", "--rolling").assertRefused("only their counts");
    attribute(negative).assertRefused("negative");
    attribute("--json").assertRefused("--known needs");
  }

  @Test
  void theShippedTableFindsHawthorneSplicedIntoDoyle() throws IOException {
    String host = Files.readString(Run.data("four-authors/Doyle_Baskervilles.txt"), ISO_8859_1);
    String guest = Files.readString(Run.data("four-authors/Hawthorne_Blithedale.txt"), ISO_8859_1);
    String spliced =
        host.substring(30_000, 150_000)
            + guest.substring(100_000, 215_000)
            + host.substring(150_000, 290_000);
    Path text = Files.writeString(folder.resolve("spliced.txt"), spliced, ISO_8859_1);
    // The two books are disputed as well, which takes them out of the known.
    Run run =
        attribute(
            TABLE,
            text,
            Run.data("four-authors/Doyle_Baskervilles.txt"),
            Run.data("four-authors/Hawthorne_Blithedale.txt"),
            "--rolling",
            "--json");

    assertThat(result(run).validation().total()).isEqualTo(32);
    List<Segment> segments = result(run).texts().get(2).rolling().segments();
    assertThat(segments)
        .extracting(Segment::verdict)
        .containsExactly("Doyle", "Hawthorne", "Doyle");
    assertThat(segments.get(1).start()).isCloseTo(120_000, within(10_000));
    assertThat(segments.get(2).start()).isCloseTo(235_000, within(10_000));
  }
}
