package org.stylotrim.stylometry.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stylotrim.stylometry.segment.SimulatedText.PLAIN;
import static org.stylotrim.stylometry.segment.SimulatedText.plus;

import org.junit.jupiter.api.Test;

class HandContrastTest {
  private static double ofHalves(SimulatedText text) {
    Segmentation halves = Segmentation.of(new int[] {0, 48, 96}, new int[] {0, 1});
    return new HandContrast(text.scores(), halves).least();
  }

  @Test
  void isAboutOneForNoise() {
    assertThat(ofHalves(new SimulatedText(1).passage(96, PLAIN))).isCloseTo(1, within(0.2));
  }

  @Test
  void theSameShiftCountsForLessAmidEpisodes() {
    SimulatedText even = new SimulatedText(1);
    double[] shift = even.style(0.3);
    even.passage(48, PLAIN).passage(48, shift);
    SimulatedText uneven = new SimulatedText(2);
    for (int episode = 0; episode < 16; episode++) {
      uneven.passage(6, plus(uneven.style(0.3), episode < 8 ? 0 : 1, shift));
    }

    assertThat(ofHalves(even)).isGreaterThan(1.2 * ofHalves(uneven));
  }

  @Test
  void falseAlarmsFallWithItToAFloor() {
    assertThat(FalseAlarms.rate(1)).isCloseTo(1, within(1e-6));
    assertThat(FalseAlarms.rate(2.325)).isCloseTo(0.05, within(0.001));
    assertThat(FalseAlarms.rate(10)).isEqualTo(FalseAlarms.LEAST_RATE);
  }
}
