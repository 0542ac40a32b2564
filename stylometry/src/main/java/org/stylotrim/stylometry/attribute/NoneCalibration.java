package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stylotrim.stylometry.attribute.Profiles.Match;
import org.stylotrim.stylometry.attribute.Trials.Trial;

/**
 * The probability that no known author wrote a sample of one length: a logistic curve in the
 * leader's fit, between held-out texts of the candidates and those of authors who were left out.
 *
 * @param boundary the fit that is as common among strangers as among candidates
 * @param mimics the share of strangers taken to look just like a candidate
 * @param mavericks the share of candidates' texts taken to look just like a stranger's
 */
record NoneCalibration(double boundary, double steepness, double mimics, double mavericks) {
  /** The probability of none of them before the text is read. */
  static final double PRIOR = 0.25;

  // Imagined trials, worth this many texts on each side, keep a small study's curve sensible.
  private static final double IMAGINED_TEXTS = 2;
  private static final double USUAL_GAP = 0.5;
  private static final double USUAL_SPREAD = 0.3;

  // A real stranger has one more author to resemble than a left-out one; with two it matters.
  private static final double GAIN_OF_SECOND_AUTHOR = 0.25;

  private static final double STEEPEST = 30;
  private static final double WIDEST_SHIFT = 20;

  private record Point(double fit, double weight, boolean stranger) {}

  static NoneCalibration fit(Trials trials, int level, int authors) {
    double gain = GAIN_OF_SECOND_AUTHOR / ((authors - 1.0) * (authors - 1.0));
    List<Point> genuine = points(trials.genuine(), level, 0, false);
    List<Point> strangers = points(trials.strangers(), level, gain, true);
    int texts = trials.genuine().size();
    double guess = median(strangers) + USUAL_GAP;
    double usual = texts > 0 ? median(genuine) : guess;
    List<Point> points = new ArrayList<>();
    // Both sides weigh as much as the smaller, since the prior is applied afterwards.
    double weight = Math.max(1, Math.min(texts, trials.strangers().size()));
    addSide(points, genuine, usual, weight, false);
    addSide(points, strangers, usual - USUAL_GAP, weight, true);
    double steepness =
        Numbers.root(s -> slope(points, boundary(points, s, usual), s), 0.1, STEEPEST);
    return new NoneCalibration(
        boundary(points, steepness, usual), steepness, 0.5 / (authors + 1), 0.25 / (texts + 2));
  }

  double probability(double fit) {
    double strange = Numbers.logistic(steepness * (boundary - fit));
    double none = PRIOR * ((1 - mimics) * strange + mimics * (1 - strange));
    double some = (1 - PRIOR) * ((1 - mavericks) * (1 - strange) + mavericks * strange);
    return none / (none + some);
  }

  private static List<Point> points(List<Trial> trials, int level, double gain, boolean stranger) {
    List<Point> points = new ArrayList<>();
    for (Trial trial : trials) {
      List<Match> excerpts = trial.excerpts().get(level);
      excerpts.forEach(m -> points.add(new Point(m.fit() + gain, 1.0 / excerpts.size(), stranger)));
    }
    return points;
  }

  private static void addSide(
      List<Point> all, List<Point> seen, double centre, double weight, boolean stranger) {
    double total = seen.stream().mapToDouble(Point::weight).sum();
    seen.forEach(point -> all.add(new Point(point.fit, point.weight * weight / total, stranger)));
    double imagined = IMAGINED_TEXTS + (seen.isEmpty() ? weight : 0);
    all.add(new Point(centre - USUAL_SPREAD, imagined / 2, stranger));
    all.add(new Point(centre + USUAL_SPREAD, imagined / 2, stranger));
  }

  private static double median(List<Point> points) {
    return new Median().evaluate(points.stream().mapToDouble(Point::fit).toArray());
  }

  /** The likeliest boundary at a given steepness. */
  private static double boundary(List<Point> points, double steepness, double near) {
    return Numbers.root(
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
    double strange = Numbers.logistic(steepness * (boundary - point.fit));
    return point.weight * (strange - (point.stranger ? 1 : 0));
  }
}
