package org.stylotrim.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.input.Skipped;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Span;

class CorpusInMemoryTest extends CorpusFixture {
  private static final CorpusOptions NO_CACHE =
      new CorpusOptions(InputOptions.defaults(), null, false, false, false, false, 2);

  @Test
  void stringsGiveWhatFilesGive() throws IOException {
    write("Ash_one.txt", GERMAN);
    List<NamedText> strings =
        List.of(
            new NamedText("Vol. II.md", "Ash", GERMAN),
            new NamedText("Elm_two", null, GERMAN),
            new NamedText("blank", null, ""));
    try (Corpus files = open();
        Corpus corpus = Corpus.openTexts(strings, NO_CACHE, Progress.NONE)) {
      assertThat(corpus.sources())
          .extracting(Source::name, Source::label)
          .containsExactly(tuple("Elm_two", null), tuple("Vol. II.md", "Ash"));
      assertThat(words(corpus, 1)).isNotEmpty().isEqualTo(words(files, 0));
      assertThat(corpus.excerpts(corpus.sources().get(0), List.of(new Span(0, 10))))
          .containsExactly("Die Kinder");
      assertThat(corpus.skipped()).extracting(Skipped::location).containsExactly("blank");
    }
  }

  @Test
  void aNameMayNotRecur() {
    NamedText text = new NamedText("one", null, GERMAN);
    assertThatThrownBy(() -> Corpus.openTexts(List.of(text, text), NO_CACHE, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"one\"");
  }
}
