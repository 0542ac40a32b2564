package org.stylotrim.corpus.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StemmersTest {
  @Test
  void everyListedStemmerExists() {
    assertThat(Stream.of(Locale.getISOLanguages()).filter(Stemmers::has))
        .hasSize(30)
        .allSatisfy(language -> assertThat(Stemmers.of(language).apply("a")).isNotEmpty());
    assertThat(Stemmers.of("ru").apply("книгами")).isEqualTo("книг");
    assertThat(Stemmers.of("pl").apply("książkami")).isEqualTo("książkami");
  }
}
