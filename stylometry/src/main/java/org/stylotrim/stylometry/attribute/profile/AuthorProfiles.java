package org.stylotrim.stylometry.attribute.profile;

import java.util.Arrays;
import java.util.List;

/**
 * The authors' profiles, learnt from some known texts and from nothing else.
 *
 * <p>A sample is compared with a profile by the Poisson divergence, each feature weighted by the
 * inverse of its variance at the sample's length. A short sample is thus judged by plain Poisson
 * counts, while a long one, whose sampling noise is gone, is judged by what stays the same between
 * an author's books. Only differences of divergences are needed, and those are linear in the rates.
 */
public final class AuthorProfiles {
  private static final double LEAST_OUTSIDE = 0.01;

  private final int authorsInStudy;
  private final List<TrimmedAuthor> oeuvres;
  private final int[] columns;
  private final VarianceComponents variation;
  private final double[] coverages;

  // Each profile less, and the logarithm of each profile over, the average author's.
  private final double[][] differences;
  private final double[][] logRatios;

  // The variance of a text about a profile that no length of text removes.
  private final double[] lasting;

  /**
   * How a sample compares with the profiles.
   *
   * @param scores for each author of the study, how much less the sample diverges from that author
   *     than from the average one: about 0.25 for the true author at any length, and negative
   *     infinity for an author who was left out
   * @param fit how well the leader fits: the score, less the logarithm of the sample's chi-square
   *     from the leader over what one author's texts show
   * @param distance the plain Poisson divergence from the leader, per feature of text
   */
  public record Match(double[] scores, int leader, double fit, double distance) {}

  public AuthorProfiles(List<TrimmedAuthor> oeuvres, int authorsInStudy, int top) {
    this.oeuvres = oeuvres;
    this.authorsInStudy = authorsInStudy;
    List<TextTally> tallies = oeuvres.stream().flatMap(oeuvre -> oeuvre.kept().stream()).toList();
    columns = Vocabulary.choose(tallies, top);
    variation = new VarianceComponents(oeuvres, tallies, columns);
    coverages = oeuvres.stream().mapToDouble(this::coverageOf).toArray();
    differences = new double[oeuvres.size()][columns.length];
    logRatios = new double[oeuvres.size()][columns.length];
    lasting = variation.betweenTexts.clone();
    for (int a = 0; a < oeuvres.size(); a++) {
      for (int j = 0; j < columns.length; j++) {
        // A profile leaves the average only as far as its texts prove, so no rate is ever zero.
        double error = variation.error(a, j);
        double trust = variation.betweenAuthors[j] / (variation.betweenAuthors[j] + error);
        differences[a][j] = trust * (variation.means[a][j] - variation.overall[j]);
        logRatios[a][j] = StrictMath.log1p(differences[a][j] / variation.overall[j]);
        lasting[j] += trust * error / oeuvres.size();
      }
    }
  }

  /** The study's columns that were chosen as features. */
  public int[] columns() {
    return columns;
  }

  public Match match(SampleCounts sample) {
    double exposure = exposure(sample);
    double[] rates = rates(sample, exposure);
    double[] scores = scores(rates, weights(exposure));
    int leader = Numerics.highest(scores);
    double fit = scores[leader] - StrictMath.log(chiSquare(rates, exposure, place(leader)));
    return new Match(scores, leader, fit, distance(sample, place(leader)));
  }

  /** The scores of a part of a sample {@code parts} times as long, on that sample's scale. */
  public double[] scoresOfPart(SampleCounts part, int parts) {
    double exposure = exposure(part);
    return scores(rates(part, exposure), weights(exposure * parts));
  }

  /** Each feature's part of the score of {@code author} less that of {@code rival}. */
  public double[] contributions(SampleCounts sample, int author, int rival) {
    double exposure = exposure(sample);
    double[] rates = rates(sample, exposure);
    double[] weights = weights(exposure);
    int a = place(author);
    int b = place(rival);
    double[] parts = new double[columns.length];
    Arrays.setAll(parts, j -> weights[j] * (gain(a, j, rates[j]) - gain(b, j, rates[j])));
    return parts;
  }

  /** An author's rate of each feature, as a share of all the text and not only the counted. */
  public double[] ratesInText(int author) {
    double coverage = coverages[place(author)];
    return Arrays.stream(variation.means[place(author)]).map(rate -> rate * coverage).toArray();
  }

  /** The share of a known text that the vocabulary typically covers. */
  public double coverage() {
    return Arrays.stream(coverages).average().orElseThrow();
  }

  private double coverageOf(TrimmedAuthor oeuvre) {
    double counted = 0;
    long length = 0;
    for (TextTally tally : oeuvre.kept()) {
      for (int column : columns) {
        counted += tally.counts()[column];
      }
      length += tally.length();
    }
    return counted / length;
  }

  /** The length that counts. Names and other features outside the vocabulary dilute no rate. */
  public double exposure(SampleCounts sample) {
    double total = 0;
    for (int column : columns) {
      total += sample.counts()[column];
    }
    return Math.max(1, total);
  }

  private double[] rates(SampleCounts sample, double exposure) {
    double[] rates = new double[columns.length];
    for (int j = 0; j < rates.length; j++) {
      rates[j] = sample.counts()[columns[j]] / exposure;
    }
    return rates;
  }

  /** Scaled so that scores have the same size at every length and in every fold. */
  private double[] weights(double exposure) {
    double[] weights = new double[columns.length];
    double signal = 0;
    for (int j = 0; j < weights.length; j++) {
      double burstiness = variation.burstiness[j];
      weights[j] = 1 / (burstiness * (burstiness / exposure + lasting[j]));
      signal += weights[j] * variation.betweenAuthors[j];
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] /= signal;
    }
    return weights;
  }

  private double[] scores(double[] rates, double[] weights) {
    double[] scores = new double[authorsInStudy];
    Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    for (int a = 0; a < oeuvres.size(); a++) {
      double score = 0;
      for (int j = 0; j < rates.length; j++) {
        score += weights[j] * gain(a, j, rates[j]);
      }
      scores[oeuvres.get(a).author()] = score;
    }
    return scores;
  }

  /** The Poisson divergence of a rate from the average author less that from one author. */
  private double gain(int place, int j, double rate) {
    return rate * logRatios[place][j] - differences[place][j];
  }

  /** The mean squared departure from an author's rates, in units of what is expected. */
  private double chiSquare(double[] rates, double exposure, int place) {
    double[] mean = variation.means[place];
    double sum = 0;
    double total = 0;
    for (int j = 0; j < rates.length; j++) {
      double own = variation.burstiness[j] / exposure + variation.betweenTexts[j];
      double error = variation.error(place, j);
      // The variance of the difference, at the rate that the two sides best agree on.
      double variance = rates[j] * error + mean[j] * own;
      if (variance > 0) {
        sum += variation.steadiness(j) * (rates[j] - mean[j]) * (rates[j] - mean[j]) / variance;
      }
      total += variation.steadiness(j);
    }
    return sum > 0 ? sum / total : 1;
  }

  /**
   * Unweighted, and with all that lies outside the vocabulary as one more feature. The chi-square
   * gives each word one vote, so it can miss a text that is no prose and lacks nearly all of them.
   */
  private double distance(SampleCounts sample, int place) {
    double length = Math.max(1, sample.length());
    double outside = 1;
    double sum = 0;
    for (int j = 0; j < columns.length; j++) {
      double share = sample.counts()[columns[j]] / length;
      if (share > 0) {
        double expected = coverages[place] * (variation.overall[j] + differences[place][j]);
        sum += share * StrictMath.log(share / expected);
        outside -= share;
      }
    }
    double expected = Math.max(LEAST_OUTSIDE, 1 - coverages[place]);
    return sum + (outside > 0 ? outside * StrictMath.log(outside / expected) : 0);
  }

  private int place(int author) {
    int place = 0;
    while (oeuvres.get(place).author() != author) {
      place++;
    }
    return place;
  }
}
