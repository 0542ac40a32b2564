package org.stylotrim.stylometry.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Progress;

class SkeletonTest {
  @Test
  void shortLongAndForeignWordsAreSpeltByOneRule() {
    StringBuilder text = new StringBuilder();
    String letters = "aebbdfskcmzzþ,  ";
    new Random(1).ints(20_000, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    String expected =
        text.toString()
            .replaceAll("[ae, ]", "")
            .replace('f', 's')
            .replace('c', 'k')
            .replaceAll("(.)\\1+", "$1");
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "und", false, true, false, false, 1);
    try (Corpus corpus =
        Corpus.openTexts(
            List.of(new NamedText("t", null, text.toString())), options, Progress.NONE)) {
      TokenSequence tokens = corpus.tokens(corpus.sources().get(0));
      Skeleton skeleton = new Skeleton(tokens);
      assertThat(new String(skeleton.letters, 0, skeleton.length())).isEqualTo(expected);
    }
  }
}
