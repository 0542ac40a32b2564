package org.stylotrim.stylometry.attribute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;

/** Turns scores into probabilities for a sample of any length, from trials at nearby lengths. */
final class Calibration {
  private final List<Level> levels;

  private record Level(RankCalibration rank, NoneCalibration none) {}

  Calibration(CrossValidation trials, int authors, int threads, Progress progress) {
    levels =
        Parallel.map(
            CrossValidation.LENGTHS.size(),
            threads,
            "Calibrating",
            progress,
            level ->
                new Level(
                    RankCalibration.fit(trials.genuine(), level),
                    NoneCalibration.fit(trials, level, authors)));
  }

  /** Each author's probability, if one of them wrote the sample. */
  double[] closedSet(double[] scores, int length) {
    return new RankCalibration(sharpness(length), levels.get(0).rank.caution())
        .probabilities(scores);
  }

  /** What a difference of 1 in score is worth in log odds. */
  double sharpness(int length) {
    return at(length, level -> levels.get(level).rank.sharpness(), 0);
  }

  /** The probability that no known author wrote the sample. */
  double none(Match match, int length) {
    return at(length, level -> levels.get(level).none.probability(match), NoneCalibration.PRIOR);
  }

  /** The highest probability of none that the trials can support. */
  double surestNone() {
    return levels.get(0).none.given(1);
  }

  /** Interpolates between the two nearest lengths, and below the shortest towards ignorance. */
  private double at(int length, IntToDoubleFunction value, double withoutText) {
    int[] lengths = CrossValidation.LENGTHS.stream().mapToInt(Integer::intValue).toArray();
    int above = (int) Arrays.stream(lengths).filter(tried -> tried <= length).count();
    if (above == lengths.length) {
      return value.applyAsDouble(above - 1);
    }
    int from = above == 0 ? 0 : lengths[above - 1];
    double low = above == 0 ? withoutText : value.applyAsDouble(above - 1);
    return low + (value.applyAsDouble(above) - low) * (length - from) / (lengths[above] - from);
  }
}
