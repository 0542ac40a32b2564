package org.stylotrim.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TokenType.Kind;
import org.stylotrim.corpus.input.InputOptions;

class CorpusTokensTest extends CorpusFixture {
  private TokenSequence tokens(CorpusOptions options) {
    try (Corpus corpus = open(options)) {
      return corpus.tokens(corpus.sources().get(0));
    }
  }

  private static <T> List<T> each(TokenSequence tokens, Function<TokenType, T> part) {
    return IntStream.of(tokens.ids()).mapToObj(tokens.types()::get).map(part).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          en | ‘Geese,’ said  Mr. Fox—didn’t he?¶“In 1850…” | "Geese," said Mr. Fox -- didn't he?¶"In 1850..."
          de | »Daß 3,5 Gänse«, rief er – oft.¶ ›Ja!‹       | "Daß 3,5 Gänse", rief er -- oft.¶"Ja!"
          fr | L’Homme qu'il voit... (ici)                  | L'Homme qu'il voit... (ici)
          zh | 「我们看书」，好。                             | "我们看书"，好。
          """)
  void theCacheKeepsMarksNumbersCapitalsAndSpacing(String language, String text, String kept)
      throws IOException {
    write("A_one.txt", text.replace("¶", "\r\n\r\n"));
    tokens(inLanguage(language, false));
    TokenSequence cached = tokens(inLanguage(language, false));
    assertThat(cached.text(0, cached.length())).isEqualTo(kept.replace('¶', '\n'));
  }

  @Test
  void tokensKnowTheirKindLemmaAndPlace() throws IOException {
    String text = "The\r\ngeese,   12 of   them; ran. ".repeat(400);
    write("A_one.txt", text);
    TokenSequence tokens = tokens(inLanguage("en", false));
    assertThat(each(tokens, TokenType::lemma)).startsWith("the", "goose", ",", "12", "of");
    assertThat(each(tokens, TokenType::kind))
        .startsWith(Kind.WORD, Kind.WORD, Kind.PUNCTUATION, Kind.NUMBER);
    assertThat(IntStream.range(0, tokens.length()))
        .map(i -> text.substring(tokens.starts()[i], tokens.ends()[i]))
        .hasSize(3600)
        .isEqualTo(each(tokens, TokenType::text));
    assertThat(tokens.withoutPunctuation().text(0, 7)).isEqualTo("The geese 12 of them ran The");
  }

  @ParameterizedTest
  @CsvSource({"tr-TR, false", "tr-TR, true", "lt-LT, false", "ar-EG, false"})
  void theDefaultLocaleChangesNoTagOrLemma(String locale, boolean stock) throws IOException {
    write(
        "A_one.txt",
        "It was late. In India I was SITTING. Illumining Ìves If Irksome It is. Inveigled, I Idled.");
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "en", false, false, stock, false, 1);
    List<TokenType> expected = each(uncached(options), type -> type);
    assertThat(expected).extracting(TokenType::lemma).contains("it", "in", "if", "sit");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(locale));
    try {
      assertThat(each(uncached(options), type -> type)).isEqualTo(expected);
      assertThat(Locale.getDefault().toLanguageTag()).isEqualTo(locale);
    } finally {
      Locale.setDefault(usual);
    }
  }

  private TokenSequence uncached(CorpusOptions options) {
    try (Corpus corpus = Corpus.open(List.of(texts), options, (stage, done, total) -> {})) {
      return corpus.tokens(corpus.sources().get(0));
    }
  }
}
