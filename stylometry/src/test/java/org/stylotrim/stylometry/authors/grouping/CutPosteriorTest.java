package org.stylotrim.stylometry.authors.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CutPosteriorTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  /** Its cuts are 012345, 0123|45, 01|23|45, 01|23|4|5, 01|2|3|4|5 and one with none joined. */
  private static final AuthorTree TREE =
      new AuthorTree(Specimen.of(6, (a, b) -> 0, (a, b) -> a / 2 == b / 2 ? 9 - a : a < 4 ? 1 : 0));

  private final CutPosterior prior = new CutPosterior(TREE, new double[5], false);

  @Test
  void withNoEvidenceEachCutThatPartsAndJoinsHasOneOverTheRootOfTheirNumber() {
    assertThat(IntStream.rangeClosed(1, 6).mapToDouble(prior::probability).toArray())
        .containsExactly(new double[] {0.25, 0.125, 0.125, 0.125, 0.125, 0.25}, CLOSE);
  }

  @Test
  void aSampleIsNeverAllDifferent() {
    CutPosterior ofSample = new CutPosterior(TREE, new double[] {0, 0, 0, 0, 50}, true);
    assertThat(ofSample.probability(6)).isZero();
    assertThat(ofSample.best(6)).isLessThan(6);
  }

  @Test
  void theAgreementWithACertainCutIsItsBCubedF() {
    CutPosterior one = new CutPosterior(TREE, new double[] {0, 0, 0, 50, 0}, false);
    // The recall of 0123|45 is (4 * 4 + 2 * 2) / 36.
    assertThat(one.expectedAgreement(2)).isCloseTo(2 * 20.0 / (36 + 20), CLOSE);
    assertThat(one.expectedAgreement(1)).isCloseTo(1, CLOSE);
  }

  @Test
  void theBestCutIsNearTheLikelyOnesAndNeedNotBeTheLikeliest() {
    assertThat(prior.best(6)).isEqualTo(4);
    assertThat(prior.likeliestUnlike(5, 0.8)).isEqualTo(1);
    assertThat(prior.likeliestUnlike(5, 0.1)).isZero();
  }

  @Test
  void manyFineCutsDoNotOutweighAClearOne() {
    // Two groups of 60, from faintly apart to clearly.
    assertThat(IntStream.range(10, 40).mapToObj(i -> Specimen.of(0.001 * i, 1.9, 2.2, 60, 60)))
        .map(pairs -> new CutPosterior(new AuthorTree(pairs), Constants.FITTED.cut(), false))
        .anyMatch(
            cuts ->
                cuts.best(120) == 2
                    && IntStream.range(3, 120)
                        .anyMatch(k -> cuts.expectedAgreement(k) > cuts.expectedAgreement(2)));
  }

  @Test
  void sourcesAreTogetherInEveryCutAboveTheirJoin() {
    assertThat(prior.together(0, new int[] {1})).isCloseTo(0.75, CLOSE);
    assertThat(prior.together(0, new int[] {2, 5})).isCloseTo((0.375 + 0.25) / 2, CLOSE);
  }
}
