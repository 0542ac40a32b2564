package org.stylotrim.stylometry.authors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stylotrim.stylometry.authors.SimulatedCorpus.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Duplicate;
import org.stylotrim.result.ClusterResult.Passage;
import org.stylotrim.result.ClusterResult.Reading;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.CurvesResult.Candidate;
import org.stylotrim.result.CurvesResult.Point;
import org.stylotrim.stylometry.data.Dataset;
import org.stylotrim.stylometry.trimmed.FitSettings;

class ClusterStudyTest {
  @TempDir Path folder;

  private final SimulatedCorpus corpus = new SimulatedCorpus(1);

  private ClusterResult cluster(FitSettings settings) {
    Dataset data = corpus.open(folder);
    return ClusterStudy.run(data, settings, Progress.NONE).result();
  }

  private void authors(int count) {
    for (int a = 0; a < count; a++) {
      corpus.books("A" + a, corpus.author(), 3 + a % 2);
    }
  }

  private static List<String> names(ClusterResult result, Predicate<SourceVerdict> test) {
    return result.sources().stream().filter(test).map(SourceVerdict::name).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 12})
  void findsHowManyAuthorsThereAreAndNoOutlier(int count) {
    authors(count);
    ClusterResult result = cluster(settings(null, null));
    assertThat(result.k()).isEqualTo(count);
    assertThat(result.kept()).isEqualTo(result.chunks().size());
    assertThat(names(result, SourceVerdict::labelDisagrees)).isEmpty();
    assertThat(result.choice().weak()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 9, 16, 30, 100, 1000})
  void wordsDrawnFromOneBagAreOneGroupAtEverySize(int texts) {
    Dataset data = new SimulatedCorpus(texts).draws(texts).open(folder);
    ClusterResult result = ClusterStudy.run(data, settings(null, null), Progress.NONE).result();
    assertThat(result.k()).isEqualTo(1);
    assertThat(result.choice().weak()).isFalse();
    assertThat(result.sources()).noneMatch(s -> s.outlier() || s.division() != null);
  }

  @Test
  void oneAuthorsPeriodsAreDivisionsOfOneGroup() {
    double[] style = corpus.author();
    corpus.books("A", corpus.period(style), 5).books("B", corpus.period(style), 5);
    ClusterResult result = cluster(settings(null, null));
    assertThat(result.k()).isEqualTo(1);
    assertThat(result.sources().stream().map(s -> s.label() + s.division()).distinct()).hasSize(2);
    assertThat(result.sources().stream().map(SourceVerdict::division).distinct())
        .containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void flagsAStrangerAmongOneAuthorsBooks() {
    corpus.books("A", corpus.author(), 3).books("B", corpus.author(), 1);
    assertThat(names(cluster(settings(1, null)), SourceVerdict::outlier)).containsExactly("B_1");
    assertThat(names(cluster(settings(null, null)), SourceVerdict::outlier)).containsExactly("B_1");
  }

  @Test
  void twoUnlikeTextsForcedTogetherAreDoubtfulAndNeitherIsTheOutlier() {
    corpus.books("A", corpus.author(), 1).books("B", corpus.otherGenre(), 1);
    ClusterResult result = cluster(settings(1, null));
    assertThat(names(result, SourceVerdict::outlier)).isEmpty();
    assertThat(names(result, SourceVerdict::doubtful)).hasSize(2);
  }

  @Test
  void aForeignGroupIsOutliersOfOneAuthorUnlessTheUserLeavesRoomForIt() {
    authors(4);
    corpus.volumes("F", corpus.otherGenre(), 3);
    ClusterResult free = cluster(settings(null, null));
    assertThat(names(free, s -> Objects.equals(s.outlierGroup(), 1)))
        .containsExactly("F_1", "F_2", "F_3");
    assertThat(free.scores().sourceAri()).isEqualTo(1);
    assertThat(free.choice().alternatives()).contains(new Reading(5, 102, 0));
    assertThat(cluster(settings(5, null)).clusters())
        .extracting(ClusterResult.Cluster::author)
        .containsExactlyInAnyOrder("A0", "A1", "A2", "A3", "F");
    for (FitSettings asked :
        List.of(settings(null, null), settings(4, null), settings(null, new BigDecimal("0.18")))) {
      ClusterResult result = cluster(asked);
      assertThat(result.k()).isEqualTo(4);
      assertThat(names(result, SourceVerdict::outlier)).containsExactly("F_1", "F_2", "F_3");
    }
  }

  @Test
  void aForeignGroupStaysIfTooFewChunksMayBeTrimmed() {
    authors(4);
    corpus.books("F", corpus.otherGenre(), 3);
    assertThat(cluster(settings(null, new BigDecimal("0.1"))).k()).isEqualTo(5);
  }

  @Test
  void trimsExactlyTheFloorOfTheShare() {
    authors(2);
    corpus.passage("A0_long", corpus.author(), 58);
    assertThat(cluster(settings(3, new BigDecimal("0.29"))).kept()).isEqualTo(71);
  }

  @Test
  void reportsWhereAnotherHandTakesOver() {
    double[] host = corpus.author();
    double[] guest = corpus.author();
    authors(2);
    corpus.books("H", host, 4).books("G", guest, 4);
    corpus.passage("H_mixed", host, 5).passage("H_mixed", guest, 3).passage("H_mixed", host, 4);
    ClusterResult result = cluster(settings(null, null));
    int guests =
        result.clusters().stream()
            .filter(c -> "G".equals(c.author()))
            .findAny()
            .orElseThrow()
            .cluster();
    assertThat(result.sources())
        .filteredOn(SourceVerdict::split)
        .singleElement()
        .satisfies(
            s -> assertThat(s.passages()).hasSize(3).contains(new Passage(guests, 6, 8, 500, 799)));
  }

  @Test
  void mislabelledBookFollowsItsStyle() {
    double[] real = corpus.author();
    authors(3);
    corpus.books("R", real, 3).passage("A0_forged", real, 6);
    assertThat(names(cluster(settings(null, null)), SourceVerdict::labelDisagrees))
        .containsExactly("A0_forged");
  }

  @Test
  void secondEditionIsNamedAndMakesNoGroupOfItsOwn() {
    authors(3);
    corpus.edition("A1_again", "A1_2");
    ClusterResult result = cluster(settings(null, null));
    assertThat(result.duplicates())
        .singleElement()
        .isIn(new Duplicate("A1_2", "A1_again", false), new Duplicate("A1_again", "A1_2", false));
    assertThat(result.k()).isEqualTo(3);
  }

  @Test
  void authorSplitByForceIsDoubtful() {
    corpus.books("A", corpus.author(), 6);
    assertThat(names(cluster(settings(2, null)), SourceVerdict::doubtful)).hasSizeGreaterThan(3);
  }

  @Test
  void asManyAuthorsAsTextsAreGroupsOfOneAndNoOutliers() {
    for (int a = 0; a < 10; a++) {
      corpus.books("A" + a, corpus.author(), 1);
    }
    ClusterResult result = cluster(settings(null, null));
    assertThat(result.k()).isEqualTo(10);
    assertThat(result.sources()).allMatch(s -> !s.outlier() && s.margin() == null);
  }

  @Test
  void clearAuthorsAreSureAndFarFromTheNextGroup() {
    authors(5);
    assertThat(cluster(settings(null, null)).sources())
        .allSatisfy(
            s -> {
              assertThat(s.probability()).isBetween(0.85, 1.0);
              assertThat(s.doubtful()).isFalse();
              assertThat(s.margin()).isBetween(0.3, 1.0);
              assertThat(s.stability()).isGreaterThan(0.99);
              assertThat(s.nextCluster()).isNotNull().isNotEqualTo(s.cluster());
            });
  }

  @Test
  void moreSourcesThanOnePanelHoldsAllTakePart() {
    for (int a = 0; a < 15; a++) {
      double[] style = corpus.author();
      for (int text = 0; text < 42; text++) {
        corpus.passage("A" + a + "_" + text, style, 1);
      }
    }
    ClusterResult result = cluster(settings(null, null));
    assertThat(result.k()).isEqualTo(15);
    assertThat(result.scores().sourceAri()).isEqualTo(1);
    assertThat(names(result, SourceVerdict::doubtful)).hasSizeLessThan(63);
  }

  @Test
  void curvesAreMonotoneAndLeadWithTheChosenPair() {
    authors(3);
    corpus.books("F", corpus.otherGenre(), 1);
    Dataset data = corpus.open(folder);
    CurvesResult result = CurvesStudy.run(data, settings(null, null), 4, Progress.NONE);
    assertThat(result.candidates()).hasSizeBetween(1, 5).first().isEqualTo(new Candidate(3, 60));
    assertThat(result.curves())
        .hasSize(4)
        .allSatisfy(curve -> assertThat(curve.points().stream().map(Point::cost)).isSorted());
  }
}
