package org.stylotrim.stylometry.attribute.calibration;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.stylotrim.stylometry.math.Logistic;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.math.Roots;
import org.stylotrim.stylometry.math.Vectors;

/**
 * How much a text of one length looks like a stranger's: a logistic curve in its leader's score,
 * fitted between held-out texts whose author stayed and those whose author was left out. Scores are
 * in units of the usual score of a held-out text's leader.
 *
 * @param boundary the score that is as common among strangers as among candidates
 * @param steepness 0 if the score says nothing
 */
public record NoneCalibration(double boundary, double steepness) {
  /** The curve of a study in which no text could be tested. */
  static final NoneCalibration UNTESTED = new NoneCalibration(0, 0);

  // Imagined trials, worth this many texts on each side, keep a small study's curve sensible.
  private static final double IMAGINED_TEXTS = 2;
  private static final double IMAGINED_STRANGER = 0.5;
  private static final double IMAGINED_SPREAD = 0.3;
  // With two authors, strangers are simulated as keeping these shares of an author's advantage.
  private static final List<Double> KEPT_BY_STRANGERS = List.of(0.2, 0.6);
  private static final double STEEPEST = 40;
  private static final double WIDEST_BOUNDARY = 20;

  private record Point(double score, double weight, boolean stranger) {}

  /** {@code weights} combine the views into a score that is usually 1 for the leader. */
  static NoneCalibration fit(List<Trial> trials, double[] weights, int authors) {
    List<Point> genuine = new ArrayList<>();
    List<Point> strangers = new ArrayList<>();
    double advantage = advantage(trials, weights);
    // A real stranger has one more author to resemble than a left-out one.
    double gain = authors > 2 ? expectedMaximum(authors) / expectedMaximum(authors - 1) : 1;
    for (Trial trial : trials) {
      double[][] own = trial.genuine();
      double[][] without = trial.stranger();
      if (own != null) {
        double[] scores = Matrices.times(weights, own);
        genuine.add(new Point(scores[Vectors.indexOfGreatest(scores)], trial.weight(), false));
        for (double kept : without == null ? KEPT_BY_STRANGERS : List.<Double>of()) {
          strangers.add(
              new Point(
                  Math.abs(scores[trial.author()] - (1 - kept) * advantage), trial.weight(), true));
        }
      }
      if (without != null) {
        double[] scores = Matrices.times(weights, without);
        strangers.add(
            new Point(gain * scores[Vectors.indexOfGreatest(scores)], trial.weight(), true));
      }
    }
    if (genuine.isEmpty()) {
      return UNTESTED;
    }
    // Both sides weigh the same, since the prior is applied afterwards.
    List<Point> points = new ArrayList<>(genuine);
    double scale = total(genuine) / total(strangers);
    strangers.forEach(p -> points.add(new Point(p.score, scale * p.weight, true)));
    for (double step : new double[] {-IMAGINED_SPREAD, IMAGINED_SPREAD}) {
      points.add(new Point(1 + step, IMAGINED_TEXTS / 2, false));
      points.add(new Point(IMAGINED_STRANGER + step, IMAGINED_TEXTS / 2, true));
    }
    double steepness = Roots.ofRising(s -> slope(points, boundary(points, s), s), 0.1, STEEPEST);
    return new NoneCalibration(boundary(points, steepness), steepness);
  }

  /** Of a stranger, at even prior odds. */
  double logOdds(double score) {
    return steepness * (boundary - score);
  }

  /** The mean score of the true author. */
  private static double advantage(List<Trial> trials, double[] weights) {
    double sum = 0;
    double total = 0;
    for (Trial trial : trials) {
      double[][] own = trial.genuine();
      if (own != null) {
        sum += trial.weight() * Matrices.times(weights, own)[trial.author()];
        total += trial.weight();
      }
    }
    return total > 0 ? Math.max(0, sum / total) : 0;
  }

  /** That of n standard normal values, by Blom's (1958) formula. */
  private static double expectedMaximum(int n) {
    return Math.sqrt(2) * Erf.erfInv(2 * (n - 0.375) / (n + 0.25) - 1);
  }

  private static double total(List<Point> points) {
    return points.stream().mapToDouble(Point::weight).sum();
  }

  /** The likeliest boundary at a given steepness. */
  private static double boundary(List<Point> points, double steepness) {
    return Roots.ofRising(
        boundary -> {
          double sum = 0;
          for (Point point : points) {
            sum += residual(point, boundary, steepness);
          }
          return sum;
        },
        -WIDEST_BOUNDARY,
        WIDEST_BOUNDARY);
  }

  /** The slope of the log loss in the steepness. */
  private static double slope(List<Point> points, double boundary, double steepness) {
    return points.stream()
        .mapToDouble(point -> residual(point, boundary, steepness) * (boundary - point.score))
        .sum();
  }

  private static double residual(Point point, double boundary, double steepness) {
    return point.weight
        * (Logistic.probability(steepness * (boundary - point.score)) - (point.stranger ? 1 : 0));
  }
}
