package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrimmedKMeansTest {
  private static Points line(double... values) {
    return Points.of(Samples.column(values), Divergence.squaredEuclidean());
  }

  @Test
  void theEarlierRowWinsATieAtTheBoundary() {
    Clustering fit = TrimmedKMeans.of(1).keep(3).fit(line(5, 9, 5, 5, 5));
    assertThat(fit.clusters()).containsExactly(0, TRIMMED, 0, 0, TRIMMED);
  }

  @Test
  void centresAloneAreThoseOfTheFit() {
    double[][] centres =
        TrimmedKMeans.of(2)
            .keep(6)
            .centresFrom(line(0, 1, 2, 10, 11, 12, 500), Samples.column(0, 3));
    assertThat(centres).isDeepEqualTo(Samples.column(1, 11));
  }

  @Test
  void anEmptyClusterIsNotRefilledWithAnOutlier() {
    Clustering fit =
        TrimmedKMeans.of(2)
            .keep(6)
            .fitFromCentres(line(0, 1, 2, 10, 11, 12, 500), Samples.column(5, -1000));
    assertThat(fit.sizes()).containsExactly(3, 3);
    assertThat(fit.cluster(6)).isEqualTo(TRIMMED);
    assertThat(fit.nearest(6)).isEqualTo(fit.cluster(5));
  }

  @Test
  void duplicatesFillEveryCluster() {
    Clustering fit = TrimmedKMeans.of(4).fit(line(0.1, 0.1, 0.1, 0.1, 7, 7));
    assertThat(fit.sizes()).hasSize(4).doesNotContain(0);
    assertThat(fit.cost()).isCloseTo(0, within(1e-20));
  }

  @Test
  void oneUnseenWordCostsLogN() {
    double[][] rows = {{4, 0}, {4, 0}, {4, 0}, {4, 0}, {4, 1}};
    Clustering fit = TrimmedKMeans.of(1).keep(4).fit(Points.of(rows, Divergence.poisson()));
    assertThat(fit.cost()).isZero();
    assertThat(fit.divergence(4)).isCloseTo(Math.log(5), within(1e-12));
    assertThat(Divergence.poisson().between(rows[4], rows[0])).isInfinite();
  }

  @Test
  void aTableOfZerosFits() {
    Clustering fit = TrimmedKMeans.of(2).fit(Points.of(new double[4][3], Divergence.poisson()));
    assertThat(fit.cost()).isZero();
    assertThat(fit.model().divergences(new double[] {1, 0, 0})[0]).isFinite().isPositive();
  }

  @Test
  void precisionSurvivesAnOffsetAndAHugeOutlier() {
    double far = 1e10;
    Points points = line(far, far + 1, far + 2, far + 10, far + 11, far + 12, 1e40);
    Clustering fit = TrimmedKMeans.of(2).keep(6).fit(points);
    assertThat(fit.clusters()).containsExactly(0, 0, 0, 1, 1, 1, TRIMMED);
    assertThat(fit.cost()).isEqualTo(4);
  }

  @Test
  void aWeightCountsLikeRepeats() {
    Points weighted =
        Points.weighted(
            Samples.column(0, 4, 20), new double[] {3, 1, 1}, Divergence.squaredEuclidean());
    Clustering fit = TrimmedKMeans.of(2).fit(weighted);
    assertThat(fit.model().centres()).isEqualTo(Samples.column(1, 20));
    assertThat(fit.cost()).isEqualTo(TrimmedKMeans.of(2).fit(line(0, 0, 0, 4, 20)).cost());
  }

  @Test
  void aWarmStartKeepsItsNumberingAndTheModelPlacesNewPoints() {
    Clustering fit =
        TrimmedKMeans.of(2)
            .keep(5)
            .fitFromPartition(line(0, 1, 2, 10, 12, 50), new int[] {1, -1, -1, 0, -1, -1});
    assertThat(fit.clusters()).containsExactly(1, 1, 1, 0, 0, TRIMMED);
    assertThat(fit.model().assign(new double[] {11.5})).isZero();
    assertThat(fit.model().assign(new double[] {14})).isEqualTo(TRIMMED);
    assertThat(fit.model().divergences(new double[] {14})).containsExactly(9, 169);
  }

  @Test
  void callersCannotAlterDataOrResults() {
    double[][] rows = Samples.column(1, 3);
    Points points = Points.of(rows, Divergence.poisson());
    rows[0][0] = 100;
    points.row(1)[0] = 100;
    Clustering fit = TrimmedKMeans.of(1).fit(points);
    fit.model().centres()[0][0] = 100;
    assertThat(fit.model().centres()).isEqualTo(Samples.column(2));
  }

  @Test
  void progressCountsUpAndCanCancel() {
    List<Integer> left = new ArrayList<>();
    TrimmedKMeans trainer = TrimmedKMeans.of(2).starts(4).threads(3);
    trainer.progress((done, total) -> left.add(total - done)).fit(line(1, 2, 3));
    assertThat(left).containsExactly(7, 6, 5, 4, 3, 2, 1, 0);
    Progress cancel =
        (done, total) -> {
          throw new IllegalStateException();
        };
    assertThatExceptionOfType(IllegalStateException.class)
        .isThrownBy(() -> trainer.progress(cancel).fit(line(1, 2, 3)));
  }

  @Test
  void impossibleRequestsAreExplained() {
    Points points = line(1, 2, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrimmedKMeans.of(3).keep(2))
        .withMessage("cannot make 3 clusters of 2 kept points");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrimmedKMeans.of(4).fit(points))
        .withMessage("cannot make 4 clusters of 3 points");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrimmedKMeans.of(1).keep(4).fit(points))
        .withMessage("cannot keep 4 of 3 points");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> points.means(new int[] {0, 2, 2}))
        .withMessageContaining("none empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points.of(new double[][] {{1, 2}, {1}}, Divergence.poisson()))
        .withMessage("columns in row 2: expected 2, found 1");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Points.weighted(Samples.column(1), new double[] {Double.NaN}, Divergence.poisson()))
        .withMessageContaining("weight");
  }
}
