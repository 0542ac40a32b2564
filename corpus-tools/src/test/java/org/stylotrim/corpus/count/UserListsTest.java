package org.stylotrim.corpus.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.count.CountWarning.UnmatchedStopList;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;

class UserListsTest {
  private static final String TEXT = "Don't go. I do, but we don't; we cannot, and he won't.";

  private final List<Warning> warnings = new ArrayList<>();

  @Test
  void aListedContractionIsOneWordAndTheOthersStaySplit() {
    assertThat(counts(count("en", TEXT, "words", Set.of(), "Don't", "do", "n't", "cannot")))
        .isEqualTo(Map.of("don't", 2.0, "do", 1.0, "n't", 1.0, "cannot", 1.0));
    assertThat(counts(count("en", TEXT, "words:2", Set.of(), "we don't")))
        .isEqualTo(Map.of("we don't", 1.0));
    assertThat(counts(count("fr", "L'eau et l'air", "words", Set.of(), "l'eau", "l'")))
        .isEqualTo(Map.of("l'eau", 1.0, "l'", 1.0));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aStoppedContractionGoesWholeFromEveryFamilyAndItsPiecesStayElsewhere() {
    assertThat(counts(count("en", TEXT, "lemmas", Set.of("don't", "WON'T"))))
        .containsEntry("do", 1.0)
        .containsEntry("not", 1.0)
        .doesNotContainKeys("word:wo", "word:won't", "don't");
    assertThat(warnings).isEmpty();
  }

  @Test
  void capitalsFoldByTheLanguageOfTheText() {
    assertThat(counts(count("tr", "iki ışık ve su", "words", Set.of("İki", "IŞIK"))))
        .containsOnlyKeys("ve", "su");
  }

  @Test
  void stopWordsThatMatchNothingAreNamed() {
    CountTable table = count("en", TEXT, "words", Set.of("we", "emu"));
    assertThat(warnings).containsExactly(new UnmatchedStopList(List.of("emu"), 2));
    warnings.clear();
    Set<String> more = Set.of("we", "Go", "yak");
    assertThat(FeatureSelection.narrow(table, more, List.of(), 0, false, warnings::add).features())
        .contains("he")
        .doesNotContain("go");
    assertThat(warnings).containsExactly(new UnmatchedStopList(List.of("yak"), 3));
  }

  private CountTable count(
      String language, String text, String features, Set<String> stopWords, String... list) {
    CountSettings settings =
        new CountSettings(
            RecipeKeys.parse(features, RecipeKeys.DEFAULT_POS, stopWords),
            Set.of(Family.WORD),
            false,
            0,
            100,
            false,
            List.of(list));
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), language, false, false, false, false, 1);
    try (Corpus corpus =
        Corpus.openTexts(List.of(new NamedText("t", "A", text)), options, Progress.NONE)) {
      return Counter.count(corpus, settings, 1, Progress.NONE, warnings::add);
    }
  }

  private static Map<String, Double> counts(CountTable table) {
    Map<String, Double> counts = new LinkedHashMap<>();
    for (double[] row : table.values()) {
      for (int j = 0; j < row.length; j++) {
        counts.merge(table.columns().get(j).key(), row[j], Double::sum);
      }
    }
    return counts;
  }
}
