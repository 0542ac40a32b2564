package org.stylotrim.stylometry.math;

import java.util.List;
import org.stylotrim.corpus.table.SparseRow;

/**
 * How a set of works uses each feature. Every work counts the same, however long it is.
 *
 * @param rates the mean of the works' rates
 * @param variances of the works' rates. A lone work cannot show them, so other works are taken to
 *     differ from it as its segments do from each other, less their sampling noise.
 * @param presence the mean over works of the share of their segments that hold the feature
 * @param length of all the works
 * @param noise the mean of 1 / length, so that a rate r has Poisson variance r × noise; 0 if the
 *     values are not counts
 */
public record Usage(
    double[] rates, double[] variances, double[] presence, int works, double length, double noise) {
  /** A stretch of a work. Its length is positive, and is the unit of the rates. */
  public record Segment(SparseRow counts, double length) {
    public static Segment sum(List<Segment> parts, int width) {
      return new Segment(
          SparseRow.sum(parts.stream().map(Segment::counts).toList(), width),
          parts.stream().mapToDouble(Segment::length).sum());
    }
  }

  /** Of one work or more, each of one segment or more. */
  public static Usage of(List<List<Segment>> works, int width) {
    List<Segment> wholes = works.stream().map(work -> Segment.sum(work, width)).toList();
    double[] presence = new double[width];
    boolean counted = true;
    for (List<Segment> work : works) {
      for (Segment segment : work) {
        counted &= addPresence(presence, segment.counts(), 1.0 / work.size() / works.size());
      }
    }
    double[] rates = moment(wholes, width, 1);
    List<Segment> units = works.size() > 1 ? wholes : works.get(0);
    double[] means = moment(units, width, 1);
    double[] variances = moment(units, width, 2);
    double correction = units.size() / Math.max(1.0, units.size() - 1);
    double sampling = works.size() == 1 && counted ? noise(units) : 0;
    for (int j = 0; j < width; j++) {
      double variance = (variances[j] - means[j] * means[j]) * correction;
      variances[j] = Math.max(0, variance - means[j] * sampling);
    }
    double length = wholes.stream().mapToDouble(Segment::length).sum();
    return new Usage(rates, variances, presence, works.size(), length, counted ? noise(wholes) : 0);
  }

  /** Returns whether all the values are counts. */
  private static boolean addPresence(double[] presence, SparseRow row, double weight) {
    for (int entry = 0; entry < row.size(); entry++) {
      presence[row.column(entry)] += row.value(entry) > 0 ? weight : 0;
    }
    return row.hasOnlyCountsOr(value -> value > 0 && value == Math.rint(value));
  }

  /** The works of all the parts together. */
  public static Usage pooled(List<Usage> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int works = parts.stream().mapToInt(Usage::works).sum();
    double[] rates = new double[parts.get(0).rates.length];
    double[] variances = new double[rates.length];
    double[] presence = new double[rates.length];
    for (Usage part : parts) {
      Vectors.addScaled(rates, (double) part.works / works, part.rates);
      Vectors.addScaled(presence, (double) part.works / works, part.presence);
    }
    for (Usage part : parts) {
      for (int j = 0; j < rates.length; j++) {
        double gap = part.rates[j] - rates[j];
        variances[j] +=
            ((part.works - 1) * part.variances[j] + part.works * gap * gap) / (works - 1);
      }
    }
    double length = parts.stream().mapToDouble(Usage::length).sum();
    double noise = parts.stream().mapToDouble(part -> part.noise * part.works).sum() / works;
    return new Usage(rates, variances, presence, works, length, noise);
  }

  private static double noise(List<Segment> units) {
    return units.stream().mapToDouble(unit -> 1 / unit.length()).sum() / units.size();
  }

  /** The mean of the rates, or of their squares. */
  private static double[] moment(List<Segment> units, int width, int order) {
    double[] sums = new double[width];
    for (Segment unit : units) {
      for (int entry = 0; entry < unit.counts().size(); entry++) {
        double rate = unit.counts().value(entry) / unit.length();
        sums[unit.counts().column(entry)] += (order == 1 ? rate : rate * rate) / units.size();
      }
    }
    return sums;
  }
}
