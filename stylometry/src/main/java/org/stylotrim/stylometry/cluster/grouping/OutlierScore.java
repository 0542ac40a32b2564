package org.stylotrim.stylometry.cluster.grouping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.model.CosineDelta;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.Vectors;

/**
 * The outlier score: a source's gap to its nearest fellows in a group, over the largest gap that
 * one author can be allowed. Above 1 it is a stranger there. docs/accuracy.md says how the
 * constants were chosen.
 */
final class OutlierScore {
  // The allowance is a multiple of the corpus's usual gap between fellows, within these bounds.
  private static final double LEAST_ALLOWANCE = 0.45;
  private static final double MOST_ALLOWANCE = 0.6;
  private static final double USUAL_GAPS = 2;

  // A text that departs from the corpus in its fellows' direction is allowed to go further.
  private static final double LENIENCY = 2.4;

  // In a corpus of one group there is nothing to depart from, so the cosines say nothing.
  private static final double UNKNOWN_AFFINITY = 0.06;

  private static final int MOST_FELLOWS = 40;
  private static final int MOST_MEASURED = 6;

  private final CosineDelta directions;
  private final ChiSquareDistance gaps;
  private final double allowance;
  private final List<int[]> groups;
  // Finding fellows costs more than measuring them, so resamplings reuse those of the whole.
  private final Map<List<Integer>, int[]> knownFellows;
  private final CosineDelta whole;

  OutlierScore(CosineDelta directions, ChiSquareDistance gaps, List<int[]> groups) {
    this.directions = directions;
    this.gaps = gaps;
    this.groups = groups;
    knownFellows = new ConcurrentHashMap<>();
    whole = directions;
    double[] usual =
        IntStream.range(0, groups.size())
            .filter(group -> groups.get(group).length > 1)
            .boxed()
            .flatMapToDouble(
                group ->
                    Arrays.stream(IndexSets.spread(groups.get(group), MOST_FELLOWS))
                        .mapToDouble(source -> gap(source, fellows(source, group))))
            .toArray();
    allowance =
        Math.max(LEAST_ALLOWANCE, Math.min(MOST_ALLOWANCE, USUAL_GAPS * Vectors.median(usual)));
  }

  private OutlierScore(CosineDelta directions, ChiSquareDistance gaps, OutlierScore original) {
    this.directions = directions;
    this.gaps = gaps;
    allowance = original.allowance;
    groups = original.groups;
    knownFellows = original.knownFellows;
    whole = original.whole;
  }

  /** The same test on resampled profiles. */
  OutlierScore over(CosineDelta resampledDirections, ChiSquareDistance resampledGaps) {
    return new OutlierScore(resampledDirections, resampledGaps, this);
  }

  /** The score of {@code source} against the others in {@code group}; 0 if there are none. */
  double of(int source, int group) {
    int[] fellows = fellows(source, group);
    if (fellows.length == 0) {
      return 0;
    }
    double affinity =
        groups.size() == 1 ? UNKNOWN_AFFINITY : Math.max(0, directions.cosine(source, fellows[0]));
    return gap(source, fellows) / (allowance * StrictMath.exp(LENIENCY * affinity));
  }

  /** Whether {@code source} is within the allowance even without leniency for its direction. */
  boolean isPlainlyAtHome(int source, int group) {
    return gap(source, fellows(source, group)) <= allowance;
  }

  /** The members most like {@code source}, the likest first. */
  private int[] fellows(int source, int group) {
    return knownFellows.computeIfAbsent(
        List.of(source, group), key -> likest(source, groups.get(group)));
  }

  private int[] likest(int source, int[] group) {
    record Fellow(int source, double cosine) {}
    return Arrays.stream(IndexSets.spread(group, MOST_FELLOWS))
        .filter(other -> other != source)
        .mapToObj(other -> new Fellow(other, whole.cosine(source, other)))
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
