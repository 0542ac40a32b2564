package org.stylotrim.stylometry.attribute.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void excerptsOfASequenceHaveTheirLengthAndDoNotOverlap() {
    for (int length : new int[] {101, 199, 200, 799, 800, 5000}) {
      ProfiledText text =
          ProfiledText.ofSequence("t", length, IntStream.range(0, length).toArray());
      double[] uses = new double[length];
      for (SampleCounts excerpt : text.excerpts(100, 1)) {
        assertThat(Arrays.stream(excerpt.counts()).sum()).isEqualTo(100);
        Arrays.setAll(uses, i -> uses[i] + excerpt.counts()[i]);
      }
      assertThat(Arrays.stream(uses).max()).hasValue(1);
    }
  }

  @Test
  void excerptsOfATableAreBinomialDrawsFromItsRows() {
    double[] row = new double[500];
    Arrays.fill(row, 8);
    List<CountedPassage> rows = Collections.nCopies(8, CountedPassage.of(row, 5000));

    double[] counts =
        ProfiledText.ofPassages("t", 500, rows).excerpts(1250, 1).stream()
            .flatMapToDouble(excerpt -> Arrays.stream(excerpt.counts()))
            .toArray();

    double variance = Arrays.stream(counts).map(c -> (c - 2) * (c - 2)).average().orElseThrow();
    assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(8 * 0.25, within(0.1));
    assertThat(variance).isCloseTo(8 * 0.25 * 0.75, within(0.15));
  }
}
