package org.stylotrim.stylometry.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Points;
import org.stylotrim.result.ClusterEvidence.Contribution;
import org.stylotrim.result.ClusterEvidence.Departure;
import org.stylotrim.result.ClusterEvidence.Marker;
import org.stylotrim.result.ClusterEvidence.Markers;
import org.stylotrim.result.ClusterEvidence.RateUnit;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.stylometry.cluster.ChunkFit;
import org.stylotrim.stylometry.cluster.ClusterInput;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.Vectors;

/** The features that mark each cluster, and those that put a chunk or a source far from one. */
final class MarkerFeatures {
  private static final int MARKERS = 10;
  private static final int FOR_A_CHUNK = 6;
  private static final int FOR_A_SOURCE = 8;
  private static final int MOST_OUTLIERS = 30;

  private final ChunkTable layout;
  private final Points points;
  private final DivergenceTerms byFeature;
  private final ChunkFit fit;
  private final ClusterResult result;
  private final RateUnit rates;
  private final double unit;

  // These count clusters as the user does: from 1, after the trimmed chunks.
  private final double[][] sums;
  private final double[] exposures;
  private final int[] sizes;

  MarkerFeatures(ClusterInput problem, ChunkFit fit, ClusterResult result) {
    layout = problem.layout();
    points = problem.space().points();
    byFeature = new DivergenceTerms(problem.space());
    this.fit = fit;
    this.result = result;
    boolean perThousand = problem.data().recipe().chunk() > 0;
    boolean scaled = IntStream.range(0, points.size()).anyMatch(i -> points.weight(i) != 1);
    rates =
        perThousand
            ? RateUnit.PER_THOUSAND_FEATURES
            : scaled ? RateUnit.PER_MEDIAN_ROW : RateUnit.AS_IN_TABLE;
    unit = perThousand ? 1000.0 / layout.chunkSize() : 1;
    sums = new double[fit.k() + 1][layout.features()];
    exposures = new double[sums.length];
    sizes = new int[sums.length];
    for (int i = 0; i < layout.chunks(); i++) {
      Vectors.addScaled(sums[number(i)], 1, layout.values(i));
      exposures[number(i)] += points.weight(i);
      sizes[number(i)]++;
    }
  }

  RateUnit rates() {
    return rates;
  }

  private int number(int chunk) {
    return result.chunks().get(layout.tableRow(chunk)).cluster();
  }

  /** Each cluster against the other kept chunks, or a lone cluster against the trimmed ones. */
  List<Markers> markers() {
    int first = fit.k() == 1 ? 0 : 1;
    if (sizes[first] == 0) {
      return List.of();
    }
    int features = layout.features();
    double[] total = new double[features];
    for (int c = first; c < sums.length; c++) {
      Vectors.addScaled(total, 1, sums[c]);
    }
    double exposure = Arrays.stream(exposures, first, sums.length).sum();
    int size = Arrays.stream(sizes, first, sums.length).sum();
    double[][] above = chunksAbove(total, exposure);
    double[] allAbove = new double[features];
    for (int c = first; c < sums.length; c++) {
      Vectors.addScaled(allAbove, 1, above[c]);
    }
    List<Markers> markers = new ArrayList<>();
    for (int c = 1; c < sums.length; c++) {
      Marker[] all = new Marker[features];
      for (int j = 0; j < features; j++) {
        all[j] =
            new Marker(
                j,
                unit * sums[c][j] / exposures[c],
                unit * (total[j] - sums[c][j]) / (exposure - exposures[c]),
                above[c][j] / sizes[c] - (allAbove[j] - above[c][j]) / (size - sizes[c]));
      }
      markers.add(new Markers(strongest(all, 1), strongest(all, -1)));
    }
    return markers;
  }

  /**
   * How many chunks of each cluster use each feature at more than its overall rate. For a word that
   * most chunks lack this is presence, as in Craig's Zeta; unlike presence, it also works for
   * "the".
   */
  private double[][] chunksAbove(double[] total, double exposure) {
    double[][] above = new double[sums.length][total.length];
    for (int i = 0; i < layout.chunks(); i++) {
      double[] values = layout.values(i);
      double[] counts = above[number(i)];
      double share = points.weight(i) / exposure;
      for (int j = 0; j < total.length; j++) {
        counts[j] += values[j] > total[j] * share ? 1 : 0;
      }
    }
    return above;
  }

  private static List<Marker> strongest(Marker[] all, int sign) {
    double[] scores = new double[all.length];
    for (Marker marker : all) {
      double gap = sign * (marker.inside() - marker.outside());
      double zeta = sign * marker.zeta();
      // Few chunks give many equal Zetas; the relative gap between the rates decides among those.
      double tieBreak =
          1e-9 * gap / Math.sqrt(Math.abs(marker.inside()) + Math.abs(marker.outside()));
      scores[marker.feature()] = gap > 0 && zeta > 0 ? zeta + Math.min(1e-6, tieBreak) : 0;
    }
    List<Marker> best = new ArrayList<>();
    for (int j : largest(scores, MARKERS)) {
      best.add(all[j]);
    }
    return best;
  }

  /** In the order of the table. */
  List<Departure> chunks() {
    Departure[] departures = new Departure[layout.chunks()];
    for (int i = 0; i < departures.length; i++) {
      departures[layout.tableRow(i)] = departure(i, i + 1, i, FOR_A_CHUNK);
    }
    return List.of(departures);
  }

  /** Each outlier against the cluster that is nearest to most of its chunks. */
  Map<Integer, Departure> outliers() {
    int[] order = layout.sourcesInTableOrder();
    double[] scores = result.sources().stream().mapToDouble(SourceVerdict::outlierScore).toArray();
    Map<Integer, Departure> outliers = new LinkedHashMap<>();
    for (int index : IndexSets.descending(scores)) {
      if (result.sources().get(index).outlier() && outliers.size() < MOST_OUTLIERS) {
        int from = layout.firstChunk(order[index]);
        int to = from + layout.size(order[index]);
        outliers.put(index, departure(from, to, typical(from, to), FOR_A_SOURCE));
      }
    }
    return Collections.unmodifiableMap(outliers);
  }

  /** A chunk whose nearest cluster is the commonest among these. */
  private int typical(int from, int to) {
    int[] votes = new int[fit.k()];
    int typical = from;
    for (int i = from; i < to; i++) {
      typical = ++votes[fit.nearest(i)] > votes[fit.nearest(typical)] ? i : typical;
    }
    return typical;
  }

  /** Of a run of chunks, from the centre that is nearest to chunk {@code guide}. */
  private Departure departure(int from, int to, int guide, int most) {
    double[] centre = fit.centres()[fit.nearest(guide)];
    int cluster = result.chunks().get(layout.tableRow(guide)).nearest();
    double[] terms = new double[layout.features()];
    double exposure = 0;
    for (int i = from; i < to; i++) {
      Vectors.addScaled(terms, points.weight(i), byFeature.of(i, centre));
      exposure += points.weight(i);
    }
    double divergence = 0;
    for (double term : terms) {
      divergence += Math.max(0, term);
    }
    List<Contribution> contributions = new ArrayList<>();
    for (int j : largest(terms, most)) {
      double count = 0;
      for (int i = from; i < to; i++) {
        count += layout.values(i)[j];
      }
      double rate = unit * count / exposure;
      double expected = unit * sums[cluster][j] / exposures[cluster];
      // A cluster's only chunk differs from its centre by rounding alone.
      if (Math.abs(rate - expected) > 1e-9 * Math.abs(expected)) {
        contributions.add(new Contribution(j, rate, expected, terms[j] / divergence));
      }
    }
    return new Departure(cluster, contributions);
  }

  /** The indices of the largest positive scores, the largest first. */
  private static int[] largest(double[] scores, int most) {
    int[] best = new int[most + 1];
    int found = 0;
    for (int j = 0; j < scores.length; j++) {
      if (scores[j] > (found < most ? 0 : scores[best[most - 1]])) {
        int at = found;
        for (; at > 0 && scores[best[at - 1]] < scores[j]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = j;
        found = Math.min(most, found + 1);
      }
    }
    return Arrays.copyOf(best, found);
  }
}
