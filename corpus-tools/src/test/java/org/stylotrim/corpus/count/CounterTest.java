package org.stylotrim.corpus.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountWarning.ShortSource;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;

class CounterTest {
  // Four lemmas: dog, run, quickly, field.
  private static final String SENTENCE = "The dogs ran quickly to the fields. ";

  @TempDir Path folder;

  private final List<Warning> warnings = new ArrayList<>();

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name + ".txt"), text);
  }

  private CountTable count(int chunk, boolean paper, String... stopWords) {
    FeatureSpec lemmas = RecipeKeys.parse("lemmas", RecipeKeys.DEFAULT_POS, Set.of(stopWords));
    try (Corpus corpus = Corpus.open(List.of(folder), CorpusOptions.defaults(), Progress.NONE)) {
      CountSettings recipe = new CountSettings(lemmas, Set.of(), false, chunk, 0, paper, List.of());
      return Counter.count(corpus, recipe, 2, Progress.NONE, warnings::add);
    }
  }

  @Test
  void equalChunksLoseNothingAndKnowTheirOffsets() throws IOException {
    write("one", SENTENCE.repeat(6));
    CountTable table = count(10, false);
    assertThat(table.features()).containsExactly("dog", "field", "quickly", "run");
    assertThat(table.values()).hasDimensions(3, 4);
    assertThat(table.values()[1]).containsExactly(2, 2, 2, 2);
    assertThat(table.chunks().get(1))
        .isEqualTo(new Chunk("one_2", "one", null, new Span(76, 142), 8));
  }

  @Test
  void wordOfOneBookIsNoFeature() throws IOException {
    write("A_one", SENTENCE + "The whale saw the whale. ".repeat(20));
    write("B_two", SENTENCE.repeat(3));
    assertThat(count(0, false, "quickly").features()).containsExactly("dog", "field", "run");
  }

  @Test
  void paperDropsRemaindersAndJoinsShortTextsOfOneLabel() throws IOException {
    write("A_long", SENTENCE.repeat(6));
    write("B_one", SENTENCE.repeat(2));
    write("B_two", SENTENCE);
    write("C_one", SENTENCE);
    assertThat(count(10, true).chunks())
        .allMatch(chunk -> chunk.length() == 10)
        .extracting(Chunk::source)
        .containsExactly("A_long", "A_long", "B (2 joined)");
    assertThat(warnings)
        .map(ShortSource.class::cast)
        .extracting(w -> w.source().name() + " " + w.counted() + " " + w.fate())
        .containsExactly("B_one 8 JOINED", "B_two 4 JOINED", "C_one 4 LEFT_OUT");
    assertThatThrownBy(() -> count(100, true)).hasMessageContainingAll("longest has 24", "`chunk`");
  }

  @Test
  void chunkSizeSuitsTheCorpus() {
    assertThat(Cuts.sizeFor(new int[] {90_000, 60_000, 40_000})).isEqualTo(5000);
    assertThat(Cuts.sizeFor(new int[] {90_000, 60_000, 1500})).isEqualTo(3000);
    assertThat(Cuts.sizeFor(new int[] {90_000, 60_000, 20})).isEqualTo(1000);
    assertThat(Cuts.sizeFor(new int[] {800, 800, 900})).isEqualTo(600);
  }

  @Test
  void recipeReadsBackAsItWasWritten() {
    FeatureSpec spec = RecipeKeys.parse("lemmas:2", "proper-noun,adjective", Set.of("a", "b c"));
    CountRecipe recipe = new CountRecipe(spec, false, "en", 500, true);
    assertThat(RecipeKeys.parse(RecipeKeys.describe(recipe))).isEqualTo(recipe);
    assertThat(RecipeKeys.inWords(spec)).isEqualTo("adjective and proper noun lemma 2-grams");
  }
}
