package org.stylotrim.stylometry.attribute;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.CorpusOptions;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.attribute.learn.View;

class LearningMemoryTest {
  private static LearningMemory megabytes(long heap) {
    return new LearningMemory(List.of(View.values()), 5000, heap << 20);
  }

  @Test
  void elevenMillionWordsFitInTwoGigabytesUnlessEveryTextIsAFoil() {
    List<String> labels =
        IntStream.range(0, 11_418).mapToObj(i -> i % 2 == 0 ? null : "a" + i % 50).toList();

    megabytes(1800).check(11_418_000, labels, false);

    assertThatThrownBy(() -> megabytes(1800).check(11_418_000, labels, true))
        .hasMessageContaining("11,418 known texts")
        .hasMessageContaining("Java has 1,800 MB");
  }

  @Test
  void filesThatCannotFitAreRefusedByASample(@TempDir Path folder) {
    Scriptorium scribes = new Scriptorium(folder);
    IntStream.range(0, 40).forEach(i -> scribes.addKnown("A_" + i, scribes.text('A', 30_000)));
    CorpusOptions options =
        new CorpusOptions(InputOptions.defaults(), "und", false, true, false, false, 2);

    assertThatThrownBy(
            () ->
                Corpus.openChecked(
                    List.of(scribes.known()), options, Progress.NONE, megabytes(50)::check))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Learning 40 known texts");
  }
}
