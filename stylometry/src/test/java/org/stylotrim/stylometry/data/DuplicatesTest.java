package org.stylotrim.stylometry.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.data.Duplicates.Pair;

class DuplicatesTest {
  private final Random random = new Random(1);

  @Test
  void findsAPartAndAnEditionWithOtherMarksButNotAQuotation() {
    String part = words(400);
    String quoted = words(200);
    String book = quoted + words(303) + part + words(500);
    String edition = book.replace("a ", "a, ").toUpperCase(Locale.ROOT);
    assertThat(copies(book, words(900), part, quoted + words(800), edition))
        .containsExactly(new Pair(0, 2), new Pair(0, 4));
  }

  @Test
  void aRefrainCountsOnceHoweverOftenItRecurs() {
    String refrain = words(100).repeat(20);
    assertThat(copies(refrain + words(600), words(600) + refrain)).isEmpty();
  }

  @Test
  void findsACopyThatIsShorterThanAPhrase() {
    String line = words(5);
    assertThat(copies(line, words(5), line)).containsExactly(new Pair(0, 2));
  }

  private String words(int count) {
    return random
        .ints(count, 0, 26 * 26)
        .mapToObj(n -> "w" + (char) ('a' + n / 26) + (char) ('a' + n % 26) + " ")
        .collect(joining());
  }

  private static List<Pair> copies(String... texts) {
    List<NamedText> named =
        IntStream.range(0, texts.length)
            .mapToObj(i -> new NamedText("t" + i, null, texts[i]))
            .toList();
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "und", false, true, false, false, 1);
    try (Corpus corpus = Corpus.openTexts(named, options, Progress.NONE)) {
      return Duplicates.amongTexts(
          texts.length, 0, i -> corpus.tokens(corpus.sources().get(i)), 1, Progress.NONE);
    }
  }
}
