package org.stylotrim.bregman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.bregman.Clustering.TRIMMED;

import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void matchesValuesWorkedByHand() {
    int[] a = {0, 0, 1, 1};
    int[] b = {7, 7, TRIMMED, 2};
    // H(a) = I = log 2 and H(b) = 1.5 log 2.
    assertThat(Agreement.nmi(a, b)).isCloseTo(1 / Math.sqrt(1.5), within(1e-12));
    assertThat(Agreement.ari(a, b)).isCloseTo(4.0 / 7, within(1e-12));
    assertThat(Agreement.nmi(a, new int[] {0, 1, 0, 1})).isCloseTo(0, within(1e-12));
    assertThat(Agreement.ari(a, new int[] {0, 1, 0, 1})).isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void degeneratePartitionsHaveDefinedScores() {
    int[] one = {3, 3, 3};
    int[] apart = {0, 1, 2};
    assertThat(Agreement.nmi(one, one)).isOne();
    assertThat(Agreement.ari(apart, apart)).isOne();
    assertThat(Agreement.nmi(one, apart)).isZero();
    assertThat(Agreement.ari(one, apart)).isZero();
  }
}
