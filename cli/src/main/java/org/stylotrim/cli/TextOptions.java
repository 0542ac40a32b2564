package org.stylotrim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.WordLists;
import org.stylotrim.stylometry.TextSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How annotated text becomes a count table. */
final class TextOptions {
  enum Recipe {
    DEFAULT,
    PAPER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--recipe",
      paramLabel = "NAME",
      description = "default, or paper: chunks of 5,000 lemmas, the top 50, plain Poisson.")
  private Recipe recipe = Recipe.DEFAULT;

  @Option(
      names = "--features",
      paramLabel = "KIND",
      description =
          "lemmas, all-lemmas, words, pos or chars; add :N for n-grams, as in chars:4. Default:"
              + " lemmas in English, else words.")
  private @Nullable String features;

  @Option(
      names = "--pos",
      paramLabel = "LIST",
      description = "Parts of speech of the lemmas. Default: noun,verb,adverb.")
  private @Nullable String pos;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Positive.class,
      description = "Count the N most frequent features.")
  private int top;

  @Option(
      names = "--chunk",
      paramLabel = "N",
      converter = Positive.class,
      description = "Most features in a chunk. Default: suits the corpus, up to 5,000 lemmas.")
  private int chunk;

  @Option(names = "--stoplist", paramLabel = "FILE", description = "Words to leave out.")
  private @Nullable Path stoplist;

  @Option(
      names = "--wordlist",
      paramLabel = "FILE",
      description = "Features to count, in place of the most frequent.")
  private @Nullable Path wordlist;

  @Mixin private ReadingOptions reading = new ReadingOptions();

  TextSettings settings(int threads) {
    return new TextSettings(
        reading.options(threads),
        recipe == Recipe.PAPER,
        features,
        pos,
        Set.copyOf(words(stoplist).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList()),
        words(wordlist),
        chunk,
        top);
  }

  private static List<String> words(@Nullable Path list) {
    return list == null ? List.of() : WordLists.read(list);
  }
}
