package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The outlier score: a source's gap to its nearest fellows in a group, over the largest gap that
 * one author can be allowed. Above 1 it is a stranger there. docs/accuracy.md says how the
 * constants were chosen.
 */
final class Strangeness {
  // The allowance is a multiple of the corpus's usual gap between fellows, within these bounds.
  private static final double LEAST_ALLOWANCE = 0.4;
  private static final double MOST_ALLOWANCE = 0.6;
  private static final double USUAL_GAPS = 2;

  // A text that departs from the corpus in its fellows' direction is allowed to go further.
  private static final double LENIENCY = 2.4;

  // In a corpus of one group there is nothing to depart from, so the cosines say nothing.
  private static final double UNKNOWN_AFFINITY = 0.1;

  private static final int MOST_FELLOWS = 40;
  private static final int MOST_MEASURED = 6;

  private final Directions directions;
  private final Gaps gaps;
  private final double allowance;
  private final boolean oneGroup;

  Strangeness(Directions directions, Gaps gaps, List<int[]> groups) {
    this.directions = directions;
    this.gaps = gaps;
    oneGroup = groups.size() == 1;
    double[] usual =
        groups.stream()
            .filter(group -> group.length > 1)
            .flatMapToDouble(
                group ->
                    Arrays.stream(Groups.spread(group, MOST_FELLOWS))
                        .mapToDouble(source -> gap(source, fellows(source, group))))
            .toArray();
    allowance =
        Math.max(LEAST_ALLOWANCE, Math.min(MOST_ALLOWANCE, USUAL_GAPS * Vectors.median(usual)));
  }

  private Strangeness(Directions directions, Gaps gaps, Strangeness whole) {
    this.directions = directions;
    this.gaps = gaps;
    allowance = whole.allowance;
    oneGroup = whole.oneGroup;
  }

  /** The same test on resampled profiles. */
  Strangeness over(Directions resampledDirections, Gaps resampledGaps) {
    return new Strangeness(resampledDirections, resampledGaps, this);
  }

  /** The score of {@code source} against the others in {@code group}; 0 if there are none. */
  double of(int source, int[] group) {
    int[] fellows = fellows(source, group);
    if (fellows.length == 0) {
      return 0;
    }
    double affinity =
        oneGroup ? UNKNOWN_AFFINITY : Math.max(0, directions.cosine(source, fellows[0]));
    return gap(source, fellows) / (allowance * StrictMath.exp(LENIENCY * affinity));
  }

  /** The members most like {@code source}, the likest first. */
  private int[] fellows(int source, int[] group) {
    record Fellow(int source, double cosine) {}
    return Arrays.stream(Groups.spread(Groups.without(group, source), MOST_FELLOWS))
        .mapToObj(other -> new Fellow(other, directions.cosine(source, other)))
        .sorted(Comparator.comparingDouble(Fellow::cosine).reversed())
        .limit(MOST_MEASURED)
        .mapToInt(Fellow::source)
        .toArray();
  }

  /** The median over the nearer half, so that one other intruder cannot vouch for a text. */
  private double gap(int source, int[] fellows) {
    return Vectors.median(
        Arrays.stream(fellows)
            .mapToDouble(fellow -> gaps.atLeast(source, fellow))
            .sorted()
            .limit((fellows.length + 1) / 2)
            .toArray());
  }
}
