package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.support.Span;

class EnglishTaggerTest {
  private static final Numbering NUMBERING = new Numbering();
  private static final EnglishTagger FAST = EnglishTagger.fast(NUMBERING);
  private static final EnglishTagger STOCK = EnglishTagger.stock(NUMBERING);

  private static final String PASSAGE =
      """
      "Who saw the saw?" asked Mr. Quillfeather of the Zembrand Rope Company. Nobody had; the
      geese were running wild, and she didn't like their colour (grey-green) at all! Flurbing
      quietly, 3 zorks left at 10.30 on Monday. Unhappily, NA was all he wrote... Well?
      """;

  @Test
  void tagsAndLemmatizes() {
    assertThat(tokens(FAST, "The geese were running."))
        .containsExactly(
            new Token("The", "DT", "the"),
            new Token("geese", "NNS", "goose"),
            new Token("were", "VBD", "be"),
            new Token("running", "VBG", "run"),
            new Token(".", ".", "."));
  }

  @Test
  void equalsStockOnProseAndOnShuffledWords() {
    List<String> words = List.of(PASSAGE.split("\\s+"));
    StringBuilder text = new StringBuilder(PASSAGE);
    new Random(1).ints(2_000, 0, words.size()).forEach(i -> text.append(words.get(i)).append(' '));
    assertThat(tokens(FAST, text.toString())).isEqualTo(tokens(STOCK, text.toString()));
  }

  @Test
  void equalsStockOnRareWordsOfEveryShape() {
    List<String> pieces =
        List.of(
            ("Inc. Company SITTING Quibbling IRKED x-3b F-16 e-9 7-8 1,5 ÉTÉ İzmir 字 😀 § ¶¶ McZorb "
                    + "Bewilder Hoarsely flavour ZQX zibs Zibs the of was a and . . Unsurprisingly rhodod Plateau betake abc")
                .split(" "));
    StringBuilder text = new StringBuilder();
    new Random(3).ints(1_200, 0, pieces.size()).forEach(i -> text.append(pieces.get(i) + ' '));
    assertThat(tokens(FAST, text.toString())).isEqualTo(tokens(STOCK, text.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Think on't, look upon't, as in't  | Think on 't , look upon 't , as in 't
          WITHIN'T he has given't           | WITHIN 'T he has given 't
          I'll maintain't, an't please you  | I 'll maintain 't , an 't please you
          it an't so, and I don't           | it a n't so , and I do n't
          warn't, hain't, couldn't, durstn't | war n't , hai n't , could n't , durst n't
          """)
  void anOldContractionOfItIsNoNegation(String text, String expected) {
    assertThat(tokens(FAST, text)).extracting(Token::word).containsExactly(expected.split(" "));
    assertThat(tokens(FAST, text)).isEqualTo(tokens(STOCK, text));
  }

  @Test
  void equalsStockOnASentenceSoLongThatItsProbabilityUnderflows() {
    List<String> words = List.of("that", "like", "out", "Set", "as", "back", "round", "about");
    StringBuilder text = new StringBuilder();
    new Random(2).ints(2_100, 0, words.size()).forEach(i -> text.append(words.get(i)).append(' '));
    assertThat(tokens(FAST, text.toString())).isEqualTo(tokens(STOCK, text.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-authors", "british-fiction"})
  @EnabledIfEnvironmentVariable(named = "STYLOTRIM_DATA", matches = ".+")
  void equalsStockOnASliceOfEveryRealText(String corpus) throws IOException {
    int compared = 0;
    try (Stream<Path> files = Files.list(Path.of(System.getenv("STYLOTRIM_DATA"), corpus))) {
      for (Path file : files.sorted().toList()) {
        String text = new String(Files.readAllBytes(file), UTF_8);
        String slice = text.substring(text.length() / 2, text.length() / 2 + 3_000);
        List<Token> expected = tokens(STOCK, slice);
        assertThat(tokens(FAST, slice)).as("%s", file).isEqualTo(expected);
        compared += expected.size();
      }
    }
    assertThat(compared).isGreaterThan(15_000);
  }

  @Test
  void neitherBlocksNorLineBreaksChangeATag() {
    String text = (PASSAGE + "It ended yesterday. So it did. ").repeat(200);
    List<Token> whole = NUMBERING.tokens(FAST.tag(text, new Span(0, text.length())));
    assertThat(EnglishTagger.blocks(text)).hasSizeGreaterThan(2);
    assertThat(tokens(FAST, text)).isEqualTo(whole);
    assertThat(tokens(FAST, text.replace('\n', ' '))).isEqualTo(whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"word ", "a-", "x", " ", "😀", "< "})
  void blocksAreBoundedAndCoverAnyText(String unit) {
    String text = "." + unit.repeat(200_000);
    int end = 0;
    for (Span block : EnglishTagger.blocks(text)) {
      assertThat(block.start()).isEqualTo(end);
      assertThat(Character.isLowSurrogate(text.charAt(end))).isFalse();
      end = block.end();
      int bound = unit.contains(" ") ? Blocks.LIMIT + unit.length() : Blocks.LONGEST_RUN + 1;
      assertThat(end - block.start()).isBetween(1, bound);
    }
    assertThat(end).isEqualTo(text.length());
  }

  private static List<Token> tokens(EnglishTagger tagger, String text) {
    List<Token> tokens = new ArrayList<>();
    for (Span block : EnglishTagger.blocks(text)) {
      tokens.addAll(NUMBERING.tokens(tagger.tag(text, block)));
    }
    return tokens;
  }
}
