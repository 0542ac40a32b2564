package org.stylotrim.stylometry.attribute.profile;

import java.util.Arrays;

/**
 * Something to be judged: a text, an excerpt or a window.
 *
 * @param counts one for each column of the study
 * @param length how many features it holds, those without a column too
 */
public record SampleCounts(double[] counts, int length) {
  /** With the length that a table without lengths would show: the sum of its counts. */
  public SampleCounts countedOnly() {
    return new SampleCounts(counts, (int) Arrays.stream(counts).sum());
  }
}
