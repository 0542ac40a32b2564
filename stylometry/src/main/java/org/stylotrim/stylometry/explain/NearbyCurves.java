package org.stylotrim.stylometry.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Curves;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.TrimmedKMeans;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Reading;
import org.stylotrim.result.CurvesResult.Curve;
import org.stylotrim.result.CurvesResult.Point;
import org.stylotrim.result.Method;
import org.stylotrim.stylometry.authors.ClusterInput;
import org.stylotrim.stylometry.authors.ClusterStudy;
import org.stylotrim.stylometry.authors.CurvesStudy;
import org.stylotrim.stylometry.authors.grouping.SourceGrouping;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.ChunkFit;

/**
 * A sketch of the cost curves around a result, at a small part of the price of tracing them. Each k
 * is fitted at a few values of q. Between those the centres are held, and the cost is that of the q
 * chunks nearest to the best of them: a cost that can be reached, though perhaps not the lowest.
 */
final class NearbyCurves {
  // Beyond this the curves of neighbouring k coincide, and each takes a table of chunks by centres.
  private static final int MOST_SKETCHED = 60;
  private static final int MOST_CURVES = 7;
  private static final int STEPS = 36;

  // The fits see an even sample of a larger table.
  private static final int MOST_CHUNKS = 2000;

  // In passes over chunks, features and centres; a fit takes several passes.
  private static final double BUDGET = 3e8;
  private static final int MOST_FITS = 5;
  private static final int STARTS = 2;

  private final ClusterInput problem;
  private final Points points;
  private final int[] sample;
  private final Points sampled;
  private final List<Centres> found = new ArrayList<>();

  /** The chunks by their divergence from a set of centres, and the running total of that. */
  private record Centres(int[] nearest, int[] order, double[] costs) {
    static Centres of(Points points, double[][] centres) {
      double[][] losses = ChunkFit.losses(points, centres);
      int[] nearest =
          Arrays.stream(losses).mapToInt(row -> Vectors.indexOfLeast(row, -1)).toArray();
      double[] negated = new double[nearest.length];
      Arrays.setAll(negated, i -> -losses[i][nearest[i]]);
      int[] order = IndexSets.descending(negated);
      double[] costs = new double[order.length + 1];
      for (int q = 0; q < order.length; q++) {
        costs[q + 1] = costs[q] - negated[order[q]];
      }
      return new Centres(nearest, order, costs);
    }

    int[] partition(int kept) {
      int[] clusters = nearest.clone();
      Arrays.stream(order, kept, order.length).forEach(i -> clusters[i] = Clustering.TRIMMED);
      return clusters;
    }
  }

  private NearbyCurves(ClusterInput problem) {
    this.problem = problem;
    points = problem.space().points();
    sample = Sampling.systematic(IntStream.range(0, points.size()).toArray(), MOST_CHUNKS);
    sampled = problem.space().select(sample);
  }

  /** The curves that the solver traced, or else a sketch; none where the cost is not Bregman's. */
  static List<Curve> of(ClusterStudy study) {
    ClusterInput problem = study.input();
    ClusterResult result = study.result();
    Curves traced = study.solution().curves();
    if (traced != null) {
      return IntStream.rangeClosed(1, traced.maxK())
          .mapToObj(k -> CurvesStudy.curve(problem, traced, k))
          .toList();
    }
    boolean bregman = problem.settings().method() == Method.BREGMAN && result.hands() == null;
    return bregman && result.k() <= MOST_SKETCHED
        ? new NearbyCurves(problem).around(study.solution().fit(), result.choice().alternatives())
        : List.of();
  }

  private List<Curve> around(ChunkFit fit, List<Reading> alternatives) {
    int n = points.size();
    // Each k with the q of its reading.
    SortedMap<Integer, Integer> ks = new TreeMap<>(Map.of(fit.k(), fit.kept()));
    SortedSet<Integer> grid = new TreeSet<>(ks.values());
    for (Reading other : alternatives) {
      ks.putIfAbsent(other.k(), other.kept());
      grid.add(other.kept());
    }
    int lowest = Math.max(1, Math.min(n * 3 / 4, grid.first() - n / 10));
    IntStream.rangeClosed(0, STEPS).forEach(s -> grid.add(lowest + (n - lowest) * s / STEPS));
    double pass = (double) sample.length * points.dimension();
    for (int step : new int[] {-1, 1, -2, 2}) {
      int k = fit.k() + step;
      boolean affordable = Math.abs(step) == 1 || pass * fit.k() * (ks.size() + 1) < BUDGET;
      if (k >= 1 && k <= share(lowest) && ks.size() < MOST_CURVES && affordable) {
        ks.putIfAbsent(k, fit.kept());
      }
    }
    ks.keySet().removeIf(k -> k != fit.k() && k > sample.length);
    double round = pass * ks.keySet().stream().mapToInt(k -> k).sum();
    int fits = (int) Math.max(1, Math.min(MOST_FITS, BUDGET / round / 2));
    List<Curve> curves = new ArrayList<>();
    for (Map.Entry<Integer, Integer> reading : ks.entrySet()) {
      int k = reading.getKey();
      // Where to fit: at the reading's own q first, then evenly from the lowest to all.
      double[][] centres = k == fit.k() ? fit.centres() : start(k, reading.getValue());
      found.add(Centres.of(points, centres));
      for (int f = 1; f < fits && k <= sample.length; f++) {
        int kept = n - (n - lowest) * (f - 1) / Math.max(1, fits - 2);
        found.add(Centres.of(points, trainer(k, kept).centresFrom(sampled, centres)));
      }
      curves.add(new Curve(k, grid.tailSet(k).stream().map(this::cheapest).toList()));
    }
    return curves;
  }

  /**
   * From the grouping of whole sources that a fit with this k would start from, or else at random.
   */
  private double[][] start(int k, int kept) {
    SourceGrouping grouping = problem.grouping();
    if (grouping != null && k <= grouping.mostGroups()) {
      int[] groups = grouping.plan(k, kept).chunkGroups();
      int[] partition = IntStream.of(sample).map(chunk -> groups[chunk]).toArray();
      if (Arrays.stream(partition).filter(group -> group >= 0).distinct().count() == k) {
        return trainer(k, kept).centresFrom(sampled, sampled.means(partition));
      }
    }
    return trainer(k, kept)
        .starts(STARTS)
        .seed(problem.settings().seed())
        .fit(sampled)
        .model()
        .centres();
  }

  private TrimmedKMeans trainer(int k, int kept) {
    return TrimmedKMeans.of(k).keep(Math.max(k, share(kept))).threads(1);
  }

  /** How many of the sample stand for {@code kept} of all the chunks. */
  private int share(int kept) {
    return (int) ((long) kept * sample.length / points.size());
  }

  /** Centres found for a smaller k count too, so that the curves never cross. */
  private Point cheapest(int kept) {
    Centres best = Collections.min(found, Comparator.comparingDouble(c -> c.costs()[kept]));
    return new Point(kept, best.costs()[kept], problem.scoring().nmi(best.partition(kept)));
  }
}
