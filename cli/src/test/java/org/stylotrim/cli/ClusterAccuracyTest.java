package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** Floors on real corpora, a little under the figures of docs/accuracy.md. */
class ClusterAccuracyTest {
  @ParameterizedTest
  @CsvSource({
    "four-authors, 0.92",
    "british-fiction, 0.9",
    "german-novels, 0.96",
    "speeches, 0.75",
    "english-plays, 0.65"
  })
  void findsTheAuthorsAndIsRightWhereItIsSure(String corpus, double floor, @TempDir Path folder) {
    ClusterResult result =
        Run.of("cluster", Run.data(corpus), "--json", "--out", folder).json(ClusterResult.class);
    assertThat(result.scores().sourceAri()).isGreaterThan(floor);
    List<SourceVerdict> sure = result.sources().stream().filter(s -> !s.doubtful()).toList();
    assertThat(sure).allMatch(s -> s.margin() == null || s.stability() >= 0.8);
    assertThat(sure).hasSizeGreaterThan(result.sources().size() / 5);
    assertThat(sure)
        .filteredOn(
            s -> !s.outlier() && !s.label().equals(result.clusters().get(s.cluster() - 1).author()))
        .hasSizeLessThanOrEqualTo(sure.size() / 10);
  }
}
