package org.stylotrim.corpus.count;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.corpus.table.Tables;

class FamiliesTest {
  private static final String TEXT = "“I like the dogs,” he said; they ran like the wind in 1850. ";
  private static final Set<Family> ALL = Set.of(Family.WORD, Family.PUNCTUATION, Family.PAIR);

  @TempDir Path folder;

  private final List<Warning> warnings = new ArrayList<>();

  private static <T> T with(Function<Corpus, T> task, String... texts) {
    List<NamedText> named =
        IntStream.range(0, texts.length)
            .mapToObj(i -> new NamedText("t" + i, "A", texts[i]))
            .toList();
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "en", false, false, false, false, 2);
    try (Corpus corpus = Corpus.openTexts(named, options, Progress.NONE)) {
      return task.apply(corpus);
    }
  }

  private static CountSettings settings(
      Set<Family> families, int chunk, int top, Set<String> stopWords, String... wordlist) {
    return new CountSettings(
        RecipeKeys.parse("lemmas", RecipeKeys.DEFAULT_POS, stopWords),
        families,
        false,
        chunk,
        top,
        false,
        List.of(wordlist));
  }

  private CountTable count(CountSettings settings, String... texts) {
    return with(corpus -> Counter.count(corpus, settings, 2, Progress.NONE, warnings::add), texts);
  }

  private static Map<String, Integer> byKey(CountTable table, SparseRow row) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int entry = 0; entry < row.size(); entry++) {
      counts.put(table.columns().get(row.column(entry)).key(), (int) row.value(entry));
    }
    return counts;
  }

  private static List<String> keys(CountTable table) {
    return table.columns().stream().map(Column::key).toList();
  }

  /** So many distinct words, three times each, that those of {@link #TEXT} are masked. */
  private static String commonWords() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 199; i++) {
      text.append(("zo" + (char) ('a' + i / 26) + (char) ('a' + i % 26) + " the ").repeat(3));
    }
    return text.toString();
  }

  @Test
  void eachWordIsALemmaOrAnotherWordAndEachTokenEndsAPair() {
    CountTable table = count(settings(ALL, 100, 0, Set.of()), TEXT);
    Map<String, Integer> counts = byKey(table, table.rows().get(0));
    assertThat(counts)
        .contains(entry("like", 1), entry("word:like", 1), entry("word:the", 2), entry("run", 1))
        .contains(entry("mark:\"", 2), entry("mark:;", 1), entry("pair:like the", 2))
        .contains(entry("pair:, \"", 1), entry("pair:in #", 1));
    assertThat(table.chunks().get(0))
        .extracting(Chunk::length, Chunk::tokens)
        .containsExactly(5, 18);
    // All 18 tokens but the number, and 17 pairs.
    assertThat(table.rows().get(0).sum()).isEqualTo(17 + 17);
    assertThat(table.features())
        .doesNotHaveDuplicates()
        .contains("like", "like (other uses)", "the", "; (semicolon)", "like the");
    assertThat(table.backbone().rows())
        .isEqualTo(count(settings(Set.of(), 100, 0, Set.of()), TEXT).rows());
  }

  @Test
  void pairsShowOnlyThe200CommonestForms() {
    CountTable table = count(settings(ALL, 5000, 0, Set.of()), commonWords() + TEXT);
    assertThat(byKey(table, table.rows().get(0)))
        .contains(entry("pair:* the", 2), entry("pair:the *", 3), entry("pair:zohq the", 3))
        .doesNotContainKey("pair:like the");
  }

  @Test
  void withoutPunctuationAnEditorsMarksChangeNoPair() {
    CountSettings settings = settings(Set.of(Family.WORD, Family.PAIR), 100, 0, Set.of());
    CountTable table = count(settings, TEXT);
    assertThat(keys(table)).contains("pair:dogs he").noneMatch(key -> key.matches(".*[,;.\"].*"));
    assertThat(count(settings, TEXT.replace(";", " --").replace(",", "!")).rows())
        .isEqualTo(table.rows());
  }

  @Test
  void topIsSharedAndStopWordsAppearInNoFamily() {
    CountTable table = count(settings(ALL, 100, 10, Set.of()), TEXT);
    assertThat(table.columns()).hasSize(10).filteredOn(c -> c.family() == Family.PAIR).hasSize(4);
    assertThat(keys(count(settings(ALL, 100, 0, Set.of("the", "run", ";")), TEXT)))
        .contains("pair:like *", "pair:said they")
        .noneMatch(key -> key.matches(".*(\\bthe\\b|run|ran|;).*"));
  }

  @Test
  void aListOfWordsNamesAllTheirUsesAndAListOfKeysItsColumns() {
    assertThat(keys(count(settings(ALL, 100, 0, Set.of(), "The", "like", "emu"), TEXT)))
        .containsExactly("word:the", "like", "word:like", "emu");
    assertThat(warnings).contains(new CountWarning.UnmatchedWordList(List.of("emu")));
    CountTable table = count(settings(ALL, 100, 12, Set.of()), TEXT);
    assertThat(count(settings(ALL, 100, 0, Set.of(), keys(table).toArray(String[]::new)), TEXT))
        .isEqualTo(table);
  }

  @Test
  void aTableIsNarrowedAsItsTextsWouldHaveBeen() {
    String[] texts = {TEXT.repeat(2), TEXT + "The wind fell, and they ran."};
    CountTable whole = count(settings(ALL, 100, 0, Set.of()), texts);
    CountTable narrow =
        FeatureSelection.narrow(whole, Set.of(), List.of(), 15, false, warnings::add);
    CountTable direct = count(settings(ALL, 100, 15, Set.of()), texts);
    assertThat(narrow.columns()).isEqualTo(direct.columns());
    assertThat(narrow.rows()).isEqualTo(direct.rows());
    assertThat(
            keys(FeatureSelection.narrow(whole, Set.of("the"), List.of(), 0, false, warnings::add)))
        .contains("word:they")
        .noneMatch(key -> key.matches(".*\\bthe\\b.*"));
  }

  @Test
  void aStoredTableKeepsItsFamiliesAndCountsNewTextsAlike() throws IOException {
    String text = commonWords() + TEXT.repeat(2) + "= # + @ it";
    CountTable table = count(settings(ALL, 200, 0, Set.of()), text);
    Path file = folder.resolve("table.csv");
    Tables.write(table, file);
    CountTable read = Tables.read(file, warnings::add);
    assertThat(read).isEqualTo(table);
    assertThat(Files.readString(file)).startsWith("# stylotrim table format 2.");

    // Among other texts other words are the commonest, but the table's own stay unmasked.
    ColumnCounter counter = ColumnCounter.of(read);
    CountedText again = with(c -> counter.read(c, c.sources().get(0)), text, TEXT.repeat(50));
    assertThat(table.rows()).hasSizeGreaterThan(1);
    assertThat(again.count(0, again.tokens())).isEqualTo(table.sourceRows().get(0));
    assertThat(again.count(0, table.chunks().get(0).tokens())).isEqualTo(table.rows().get(0));

    String headless = Files.readString(file).replaceFirst(".*\n", "");
    CountTable foreign = Tables.read("t.csv", headless.getBytes(UTF_8), warnings::add);
    assertThat(foreign.columns()).isEqualTo(table.columns());
    CountRecipe stated = RecipeKeys.parse(Map.of("features", "lemmas"));
    assertThatThrownBy(() -> ColumnCounter.of(foreign, stated))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("first line");
  }

  @Test
  void stretchesAddUpAndKnowTheirPlace() {
    CountTable table = count(settings(ALL, 100, 0, Set.of()), TEXT.repeat(3));
    ColumnCounter counter = ColumnCounter.of(table);
    CountedText text = with(c -> counter.read(c, c.sources().get(0)), TEXT.repeat(3));
    int second = text.tokenAt(TEXT.length());
    assertThat(second).isEqualTo(18);
    assertThat(text.span(second, 36).start()).isEqualTo(TEXT.length());
    assertThat(text.length(second, 36)).isEqualTo(5);
    for (int cut = 0; cut <= text.tokens(); cut++) {
      List<SparseRow> parts = List.of(text.count(0, cut), text.count(cut, text.tokens()));
      assertThat(SparseRow.sum(parts, table.columns().size())).isEqualTo(table.rows().get(0));
    }
  }

  @Test
  void scrapsAreNamedAndSetNeitherChunkNorColumns() {
    for (int scraps = 1; scraps <= 3; scraps++) {
      warnings.clear();
      String[] texts = new String[1 + scraps];
      Arrays.fill(texts, "Dogs ran far today.");
      texts[0] = TEXT.repeat(100);
      CountTable table = count(settings(Set.of(), 0, 0, Set.of()), texts);
      assertThat(table.chunks()).hasSize(2 + scraps);
      assertThat(table.features()).contains("say", "wind");
      assertThat(warnings).hasSize(scraps).hasOnlyElementsOfType(CountWarning.ShortSource.class);
    }
  }
}
