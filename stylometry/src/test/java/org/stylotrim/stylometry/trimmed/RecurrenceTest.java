package org.stylotrim.stylometry.trimmed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.count.Cuts;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Progress;

class RecurrenceTest {
  @Test
  void wordsAreConfinedIfNoUseOfTheirFormLiesOutside() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      int word = i / 10 + random.nextInt(40) * random.nextInt(3);
      text.append(random.nextBoolean() ? 'W' : 'w')
          .append((char) ('a' + word / 26))
          .append((char) ('a' + word % 26))
          .append(i % 7 == 0 ? ", " : " ");
    }
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "und", false, true, false, false, 1);
    try (Corpus corpus =
        Corpus.openTexts(
            List.of(new NamedText("t", null, text.toString())), options, Progress.NONE)) {
      TokenSequence tokens = corpus.tokens(corpus.sources().get(0));
      List<TokenType> words = IntStream.of(tokens.ids()).mapToObj(tokens.types()::get).toList();
      int[] bounds = Cuts.even(tokens.length(), 50);
      Recurrence recurrence = new Recurrence(tokens, bounds, Recurrence.forms());

      for (int from = 5; from + 13 < bounds.length; from += 3) {
        int start = bounds[from - 5];
        int end = bounds[from + 13];
        Set<String> outside =
            IntStream.range(0, words.size())
                .filter(i -> i < start || i >= end)
                .mapToObj(i -> words.get(i).form())
                .collect(Collectors.toSet());
        long confined =
            words.subList(bounds[from], bounds[from + 8]).stream()
                .filter(
                    word -> word.kind() == TokenType.Kind.WORD && !outside.contains(word.form()))
                .count();
        assertThat(recurrence.confined(from, from + 8, 5)).isPositive().isEqualTo(confined);
      }
    }
  }
}
