package org.stylotrim.stylometry.attribute;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stylotrim.stylometry.attribute.CrossValidation.Trial;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;
import org.stylotrim.stylometry.attribute.profile.Numerics;

/**
 * The probability that no known author wrote a sample of one length: a logistic curve in the
 * leader's fit, between held-out texts of the candidates and those of authors who were left out.
 *
 * @param boundary the fit that is as common among strangers as among candidates
 * @param farthest the distance beyond which a sample is a stranger's, whatever its fit
 * @param mimics the share of strangers taken to look just like a candidate
 * @param mavericks the share of candidates' texts taken to look just like a stranger's
 */
record NoneCalibration(
    double boundary, double steepness, double farthest, double mimics, double mavericks) {
  /** The probability of none of them before the text is read. */
  static final double PRIOR = 0.2;

  // Imagined trials, worth this many texts on each side, keep a small study's curve sensible.
  private static final double IMAGINED_TEXTS = 2;

  // How much worse strangers usually fit, and how much fits vary; both grow with the length.
  private static final double USUAL_GAP_AT_2000 = 0.3;
  private static final double USUAL_GAP_GROWTH = 0.25;
  private static final double USUAL_SPREAD_AT_2000 = 0.18;
  private static final double USUAL_SPREAD_GROWTH = 0.125;

  // A real stranger has one more author to resemble than a left-out one; with two it matters.
  private static final double GAIN_OF_SECOND_AUTHOR_IN_GAPS = 0.4;

  // With no text to test, the candidates are given the benefit of the doubt.
  private static final double UNTESTED_GAPS = 0.85;

  // However many texts were tested, an author can always write the next in another manner.
  private static final double FEWEST_MAVERICKS = 0.015;

  private static final double FAR_PERCENTILE = 90;
  private static final double FARTHEST_FACTOR = 2.5;

  private static final double STEEPEST = 30;
  private static final double WIDEST_SHIFT = 20;

  private record Point(double fit, double weight, boolean stranger) {}

  static NoneCalibration fit(CrossValidation trials, int level, int authors) {
    int[] lengths = trials.strangers().stream().mapToInt(t -> t.text().length()).sorted().toArray();
    double length = Math.min(CrossValidation.LENGTHS.get(level), lengths[lengths.length / 2]);
    double gap = USUAL_GAP_AT_2000 * StrictMath.pow(length / 2000, USUAL_GAP_GROWTH);
    double spread = USUAL_SPREAD_AT_2000 * StrictMath.pow(length / 2000, USUAL_SPREAD_GROWTH);
    double gain = GAIN_OF_SECOND_AUTHOR_IN_GAPS * gap / ((authors - 1.0) * (authors - 1.0));
    List<Point> genuine = points(trials.genuine(), level, 0, false);
    List<Point> strangers = points(trials.strangers(), level, gain, true);
    int texts = trials.genuine().size();
    double usual = texts > 0 ? median(genuine) : median(strangers) + UNTESTED_GAPS * gap;
    List<Point> points = new ArrayList<>();
    // Both sides weigh the same, since the prior is applied afterwards.
    double weight = Math.max(1, texts);
    addSide(points, genuine, weight);
    addSide(points, strangers, weight);
    for (double step : new double[] {-spread, spread}) {
      points.add(new Point(usual + step, (IMAGINED_TEXTS + (texts > 0 ? 0 : weight)) / 2, false));
      points.add(new Point(usual - gap + step, IMAGINED_TEXTS / 2, true));
    }
    double steepness =
        Numerics.root(s -> slope(points, boundary(points, s, usual), s), 0.1, STEEPEST);
    return new NoneCalibration(
        boundary(points, steepness, usual),
        steepness,
        farthest(texts > 0 ? trials.genuine() : trials.strangers(), level),
        // The next stranger is as likely as each one left out to be the best mimic of them all.
        1.0 / (authors + 1),
        FEWEST_MAVERICKS + 0.25 / (texts + 2));
  }

  double probability(Match match) {
    return given(
        match.distance() > farthest ? 1 : Numerics.logistic(steepness * (boundary - match.fit())));
  }

  /** The probability for a sample that looks like a stranger's to the degree {@code strange}. */
  double given(double strange) {
    double none = PRIOR * ((1 - mimics) * strange + mimics * (1 - strange));
    double some = (1 - PRIOR) * ((1 - mavericks) * (1 - strange) + mavericks * strange);
    return none / (none + some);
  }

  /** Each text counts once among the genuine, and each author once among the strangers. */
  private static List<Point> points(List<Trial> trials, int level, double gain, boolean stranger) {
    Map<Integer, Long> texts = trials.stream().collect(groupingBy(Trial::author, counting()));
    List<Point> points = new ArrayList<>();
    for (Trial trial : trials) {
      List<Match> excerpts = trial.excerpts().get(level);
      double weight =
          1.0 / excerpts.size() / (stranger ? texts.getOrDefault(trial.author(), 1L) : 1);
      excerpts.forEach(match -> points.add(new Point(match.fit() + gain, weight, stranger)));
    }
    return points;
  }

  private static void addSide(List<Point> all, List<Point> seen, double weight) {
    double total = seen.stream().mapToDouble(Point::weight).sum();
    seen.forEach(p -> all.add(new Point(p.fit, p.weight * weight / total, p.stranger)));
  }

  private static double farthest(List<Trial> trials, int level) {
    double[] distances =
        trials.stream()
            .flatMap(trial -> trial.excerpts().get(level).stream())
            .mapToDouble(Match::distance)
            .toArray();
    return FARTHEST_FACTOR * new Percentile(FAR_PERCENTILE).evaluate(distances);
  }

  private static double median(List<Point> points) {
    return new Median().evaluate(points.stream().mapToDouble(Point::fit).toArray());
  }

  /** The likeliest boundary at a given steepness. */
  private static double boundary(List<Point> points, double steepness, double near) {
    return Numerics.root(
        boundary -> points.stream().mapToDouble(p -> residual(p, boundary, steepness)).sum(),
        near - WIDEST_SHIFT,
        near + WIDEST_SHIFT);
  }

  /** The slope of the log loss in the steepness. */
  private static double slope(List<Point> points, double boundary, double steepness) {
    return points.stream()
        .mapToDouble(point -> residual(point, boundary, steepness) * (boundary - point.fit))
        .sum();
  }

  private static double residual(Point point, double boundary, double steepness) {
    double strange = Numerics.logistic(steepness * (boundary - point.fit));
    return point.weight * (strange - (point.stranger ? 1 : 0));
  }
}
