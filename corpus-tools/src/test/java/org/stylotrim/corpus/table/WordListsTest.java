package org.stylotrim.corpus.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class WordListsTest {
  @TempDir Path folder;

  /** One list as people and programs write it. */
  public static List<String> spellings() {
    return List.of(
        "she\r\nwe\r\ndon’t\r\nthe\r\n",
        "she, we, don't, the",
        "she|we|don't|the",
        "she;we;\ndon't\tthe",
        "she we\u00a0don't  the",
        "# stylo's list\n\nshe\nwe\ndon^t\n# of\nthe",
        " | Snowball's list\nshe     | subject\nwe|plural\ndon't\n|of\nthe",
        "she # a pronoun, like he\nwe // and us\ndon't\nthe",
        "\"\",\"x\"\n\"1\",\"she\"\n\"2\",\"we\"\n\"3\",\"don't\"\n\"4\",\"the\"",
        "\"x\"\n\"she\"\n\"we\"\n\"don't\"\n\"the\"",
        "\"x\"\n\"1\" \"she\"\n\"2\" \"we\"\n\"3\" \"don't\"\n\"4\" \"the\"",
        "stop <- c(\"she\", \"we\",\n  \"don't\", \"the\")",
        " [1] \"she\"   \"we\"\n [3] \"don't\" \"the\"",
        "['she', 'we', \"don't\", 'the']",
        "STOP = [\n  'she', 'we', 'don\\'t',\n  'the',\n]",
        "word,lexicon\nshe,SMART\nwe,SMART\ndon't,onix\nthe,onix",
        "rank\tword\tfreq\n1\tshe\t90\n2\twe\t8.5\n3\tdon't\t7\n4\tthe\t6",
        "1. she 90\n2. we 8\n3. don't 7\n4. the 6");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameWords(String list) throws IOException {
    assertThat(read(list, false)).containsExactly("she", "we", "don't", "the");
  }

  @Test
  void elisionsCompoundsAndMarksStay() throws IOException {
    assertThat(read("word\n'tis\nl'\n'em, o'\ntopsy^turvy\n,\n;\n.", false))
        .containsExactly("word", "'tis", "l'", "'em", "o'", "topsy-turvy", ",", ";", ".");
  }

  @Test
  void ngramsKeepTheirSpaces() throws IOException {
    assertThat(read("of the\nin a, to be # a remark\n\" th\"", true))
        .containsExactly("of the", "in a", "to be", " th");
  }

  @Test
  void keysOfPairsAndMarksStayWhole() throws IOException {
    assertThat(read("be\nword:of\nmark:,\npair:of *\npair:; and", false))
        .containsExactly("be", "word:of", "mark:,", "pair:of *", "pair:; and");
  }

  @Test
  void ourOwnListsReadBackExactly() throws IOException {
    List<String> features =
        List.of("the", ", and", "# of", "\"", "\" he", "|", "* ;", "1", "a^b", " x");
    WordLists.write(features, folder.resolve("a.txt"));
    assertThat(WordLists.read(folder.resolve("a.txt"), null, false, warning -> {}))
        .isEqualTo(features);
  }

  @Test
  void aStatedEncodingApplies() throws IOException {
    Path list = Files.writeString(folder.resolve("a.txt"), "či", Charset.forName("cp1250"));
    assertThat(WordLists.read(list, "cp1250", false, warning -> {})).containsExactly("či");
  }

  private List<String> read(String list, boolean phrases) throws IOException {
    return WordLists.read(
        Files.writeString(folder.resolve("a.txt"), list), null, phrases, warning -> {});
  }
}
