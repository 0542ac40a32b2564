package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stylotrim.StylotrimBuilder;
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
          "Count only lemmas, all-lemmas, words, pos or chars; add :N for n-grams, as in chars:4."
              + " Default: lemmas, other words, punctuation and pairs of tokens.")
  private @Nullable String features;

  @Option(
      names = "--pos",
      paramLabel = "LIST",
      description = "Parts of speech of the lemmas. Default: noun,verb,adverb.")
  private @Nullable String pos;

  @Option(names = "--no-punctuation", description = "Leave punctuation out of the usual features.")
  private boolean noPunctuation;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Positive.class,
      description = "Count the N most frequent features.")
  private @Nullable Integer top;

  @Option(
      names = "--chunk",
      paramLabel = "N",
      converter = Positive.class,
      description = "Most features in a chunk. Default: suits the corpus, up to 5,000 lemmas.")
  private @Nullable Integer chunk;

  @Option(names = "--stoplist", paramLabel = "FILE", description = "Words to leave out.")
  private @Nullable Path stoplist;

  @Option(
      names = "--wordlist",
      paramLabel = "FILE",
      description = "Features to count, in place of the most frequent.")
  private @Nullable Path wordlist;

  @Mixin private ReadingOptions reading = new ReadingOptions();

  void applyTo(StylotrimBuilder settings) {
    reading.applyTo(settings.paperRecipe(recipe == Recipe.PAPER));
    ifGiven(features, settings::features);
    ifGiven(pos, settings::partsOfSpeech);
    settings.noPunctuation(noPunctuation);
    ifGiven(top, settings::top);
    ifGiven(chunk, settings::chunk);
    ifGiven(stoplist, settings::stopWords);
    ifGiven(wordlist, settings::wordList);
  }
}
