package org.stylotrim.stylometry.authors.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.compare.SourcePairs;

class AuthorTreeTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final double[][] LINKS = {{}, {9}, {8, -4}, {3, 3, 0}};

  private final AuthorTree ofRatios =
      new AuthorTree(Specimen.of(4, (a, b) -> LINKS[a][b] / 10, (a, b) -> LINKS[a][b]));

  /** Three groups of four, of which the first two have the partial correlation {@code across}. */
  private static AuthorTree ofPartials(double across) {
    return new AuthorTree(
        Specimen.of(12, (a, b) -> a / 4 == b / 4 ? 0.2 : a < 8 ? across : -0.01, (a, b) -> 0));
  }

  @Test
  void groupsAreJoinedByTheMeanOfTheirLinks() {
    // After 0 and 1, source 2 has the best single link and source 3 the best mean.
    assertThat(ofRatios.cut(3)).containsExactly(0, 0, 1, 2);
    assertThat(ofRatios.cut(2)).containsExactly(0, 0, 1, 0);
    assertThat(ofRatios.cut(1)).containsOnly(0);
  }

  @Test
  void aUnitOfLogRatioOfLongTextsCountsAsAHundredthOfCorrelation() {
    for (double ratio : new double[] {9, 11}) {
      AuthorTree tree =
          new AuthorTree(
              Specimen.of(3, (a, b) -> a == 1 ? 0.1 : 0, (a, b) -> a == 2 && b == 0 ? ratio : 0));
      assertThat(tree.cut(2)[ratio < 10 ? 1 : 2]).isZero();
    }
  }

  @Test
  void theRatioOfShortTextsCountsForLess() {
    PairRatios longer = Specimen.of(3, (a, b) -> a == 1 ? 0.1 : 0, (a, b) -> a - b == 2 ? 20 : 0);
    SourcePairs scores =
        new SourcePairs(new double[3][3], new double[3][3], new int[] {2000, 2000, 2000}, 5000);
    assertThat(new AuthorTree(longer).cut(2)).containsExactly(0, 1, 0);
    assertThat(new AuthorTree(new PairRatios(scores, longer.ratios(), longer.partials())).cut(2))
        .containsExactly(0, 0, 1);
  }

  @Test
  void sourcesThatAreNotCountedMakeNoGroup() {
    assertThat(ofRatios.cut(2, source -> source != 2)).containsExactly(0, 0, -1, 1);
  }

  @Test
  void eachSourceAfterTheFirstBringsTheMeanRatioOfItsGroup() {
    assertThat(ofRatios.joins(4)).isZero();
    assertThat(ofRatios.joins(3)).isCloseTo(9 / 4.0, CLOSE);
    assertThat(ofRatios.joins(2)).isCloseTo(2 * 5 / 4.0, CLOSE);
    assertThat(ofRatios.joins(1)).isCloseTo(3 * (19 / 6.0) / 4, CLOSE);
  }

  @Test
  void clarityIsTheLeadOverARivalThatIsMoreThanUnrelated() {
    double deviation = Math.sqrt((18 * 0.04 + 16 * 0.0025 + 32 * 0.0001) / 66);
    assertThat(ofPartials(0.05).clarity(3))
        .isCloseTo(Math.pow(4, 0.75) * (8 * 0.15 + 4 * 0.2) / 12 / Math.sqrt(deviation), CLOSE);
    assertThat(ofPartials(0.05).clarity(12)).isZero();
  }

  @Test
  void twoGroupsThatAreEachOthersRivalsAreClearerAsOne() {
    assertThat(ofPartials(0).clarity(3)).isGreaterThan(ofPartials(0).clarity(2));
    assertThat(ofPartials(0.05).clarity(3)).isLessThan(ofPartials(0.05).clarity(2));
  }
}
