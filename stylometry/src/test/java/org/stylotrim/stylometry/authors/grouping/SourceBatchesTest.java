package org.stylotrim.stylometry.authors.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.support.Progress;

class SourceBatchesTest {
  private record Seen(int source, int panel, long companions) {}

  private static SourceBatches of(int sources) {
    return new SourceBatches(
        sources,
        some -> Specimen.of(0.4, 1.5, 3, 2, 2),
        s -> new double[] {s % 3, 1 - s % 3},
        2,
        Progress.NONE);
  }

  @Test
  void aSmallCorpusIsOnePanelAndALargeOneIsSampledEvenly() {
    assertThat(of(SourceBatches.MOST_SOURCES).isSampled()).isFalse();
    int[] sample = of(1200).sampled();
    assertThat(sample).startsWith(0, 2).endsWith(1198);
  }

  @Test
  void aSourceOutsideTheSampleJoinsTheGroupOfItsStyle() {
    // The sample has the even sources, and the styles repeat in threes.
    int[] ofSample = IntStream.range(0, SourceBatches.MOST_SOURCES).map(i -> 2 * i % 3).toArray();
    assertThat(of(1200).extend(ofSample))
        .isEqualTo(IntStream.range(0, 1200).map(s -> s % 3).toArray());
  }

  @Test
  void everySourceIsJudgedOnceBesideSomeOfItsGroup() {
    // One group of 600, and 100 of 6.
    int[] groups = IntStream.range(0, 1200).map(s -> s % 2 == 0 ? 0 : 1 + s / 12).toArray();
    List<Seen> seen =
        of(1200)
            .judge(
                groups,
                sources ->
                    IntStream.of(sources)
                        .mapToObj(
                            s ->
                                new Seen(
                                    s,
                                    sources.length,
                                    IntStream.of(sources)
                                        .filter(t -> groups[t] == groups[s])
                                        .count()))
                        .toList());
    assertThat(seen.stream().map(Seen::source))
        .isEqualTo(IntStream.range(0, 1200).boxed().toList());
    assertThat(seen)
        .allMatch(s -> Math.abs(s.panel - 200) <= 12)
        .allMatch(s -> s.source % 2 == 0 ? s.companions >= 96 : s.companions == 6);
  }
}
