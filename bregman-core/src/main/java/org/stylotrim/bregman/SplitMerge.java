package org.stylotrim.bregman;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Local search that moves whole clusters, after the split-and-merge EM of Ueda, Nakano, Ghahramani
 * and Hinton (2000). Where splitting one cluster saves more than merging two others costs, both are
 * done. When no such trade is left, the nearest misses are tried in full, with two moves that only
 * trimming allows: giving up the smallest cluster, and founding one among the trimmed points.
 */
final class SplitMerge {
  /** A cluster up to this size is split as its dendrogram is; a larger one from random starts. */
  private static final int LARGEST_BY_TREE = 100;

  private static final int STARTS = 3;

  /** How many of the best splits, and of the cheapest merges, are tried in full. */
  private static final int NEAR_MISSES = 2;

  /** Trials are slow, and after the first few successes they gain next to nothing. */
  private static final int MOST_TRIAL_ROUNDS = 8;

  /** Points times clusters times rounds of trials: a large fit gets fewer rounds, or none. */
  private static final long TRIAL_BUDGET = 2_000_000;

  private static final int NONE = -1;

  /** Frees the number {@code freed}, by merging it into {@code into} or, with NONE, dropping it. */
  private record Merge(int freed, int into, double loss) {}

  /** Replaces {@code cluster} by two halves or, with NONE, founds a cluster at the first. */
  private record Split(int cluster, Halves halves) {
    boolean spares(Merge merge) {
      return cluster == NONE || (cluster != merge.freed && cluster != merge.into);
    }
  }

  private record Halves(Tangent first, Tangent second, double gain) {}

  private final Points points;
  private final long seed;
  private final Workers workers;

  /** The splits of the last round, by members: most clusters do not change. */
  private Map<BitSet, Halves> known = Map.of();

  SplitMerge(Points points, long seed, Workers workers) {
    this.points = points;
    this.seed = seed;
    this.workers = workers;
  }

  Lloyd improve(Lloyd start) {
    Lloyd run = PointMoves.exhaust(start);
    long trials = Math.min(MOST_TRIAL_ROUNDS, TRIAL_BUDGET / ((long) points.size() * run.k()));
    while (true) {
      List<Split> splits = splits(run);
      List<Merge> merges = merges(run);
      Lloyd next = trade(run, splits, merges);
      if (!lower(next, run) && trials-- > 0) {
        next = bestTrial(run, splits, merges);
      }
      if (!lower(next, run)) {
        return run;
      }
      run = PointMoves.exhaust(next);
    }
  }

  private static boolean lower(Lloyd next, Lloyd run) {
    return next.cost() < run.cost() * (1 - 1e-10);
  }

  /** Makes all the trades that pay as they stand and share no cluster. */
  private Lloyd trade(Lloyd run, List<Split> splits, List<Merge> merges) {
    Tangent[] centres = run.centres.clone();
    BitSet taken = new BitSet();
    for (Split split : splits) {
      for (Merge merge : merges) {
        if (taken.get(split.cluster) || merge.loss >= split.halves.gain) {
          break;
        }
        if (split.spares(merge) && !taken.get(merge.freed) && !taken.get(merge.into)) {
          apply(run, centres, split, merge);
          IntStream.of(split.cluster, merge.freed, merge.into).forEach(taken::set);
        }
      }
    }
    return taken.isEmpty() ? run : run.branch(centres, workers).converge();
  }

  private Lloyd bestTrial(Lloyd run, List<Split> splits, List<Merge> merges) {
    List<Split> births = new ArrayList<>(splits.stream().limit(NEAR_MISSES).toList());
    List<Merge> deaths = new ArrayList<>(merges.stream().limit(NEAR_MISSES).toList());
    if (run.keep() < points.size()) {
      births.add(amongTrimmed(run));
      double[] sizes = IntStream.range(0, run.k()).mapToDouble(run.sums::size).toArray();
      deaths.add(new Merge(Selection.smallest(sizes, 1)[0], NONE, 0));
    }
    Lloyd best = run;
    for (Split split : births) {
      for (Merge merge : deaths) {
        if (split.spares(merge)) {
          Tangent[] centres = run.centres.clone();
          apply(run, centres, split, merge);
          Lloyd trial = PointMoves.exhaust(run.branch(centres, workers));
          best = lower(trial, best) ? trial : best;
        }
      }
    }
    return best;
  }

  private void apply(Lloyd run, Tangent[] centres, Split split, Merge merge) {
    if (merge.into != NONE) {
      Group merged = run.sums.group(merge.freed).with(run.sums.group(merge.into));
      centres[merge.into] = points.fitted.tangent(merged.mean());
    }
    centres[merge.freed] = split.halves.first;
    if (split.cluster != NONE) {
      centres[split.cluster] = split.halves.second;
    }
  }

  /** Each cluster's few cheapest merges, the cheapest first. */
  private List<Merge> merges(Lloyd run) {
    MergeTable table = new MergeTable(points, run.k(), workers);
    List<Group> groups = IntStream.range(0, run.k()).mapToObj(run.sums::group).toList();
    groups.forEach(table::add);
    List<Merge> merges = new ArrayList<>();
    for (int from = 0; from < run.k(); from += MergeTable.BATCH) {
      int to = Math.min(run.k(), from + MergeTable.BATCH);
      Partners[] lists =
          table.partners(groups.subList(from, to), IntStream.range(from, to).toArray());
      for (int c = from; c < to; c++) {
        Partners list = lists[c - from];
        for (int rank = 0; rank < Math.min(list.size(), 3); rank++) {
          merges.add(new Merge(c, list.number(rank), list.rise(rank)));
        }
      }
    }
    merges.sort(Comparator.comparingDouble(Merge::loss));
    return merges;
  }

  /** The best split found of each cluster that has two points, the most gainful first. */
  private List<Split> splits(Lloyd run) {
    if (run.k() < (run.keep() < points.size() ? 2 : 3)) {
      return List.of(); // no other cluster could make room
    }
    List<BitSet> members = IntStream.range(0, run.k()).mapToObj(c -> members(run, c)).toList();
    Map<BitSet, Halves> found = new HashMap<>();
    List<Split> splits = new ArrayList<>();
    for (int c = 0; c < run.k(); c++) {
      BitSet rows = members.get(c);
      if (rows.cardinality() > 1) {
        Halves halves = known.get(rows);
        halves = halves != null ? halves : halve(rows.stream().toArray());
        found.put(rows, halves);
        splits.add(new Split(c, halves));
      }
    }
    known = found;
    splits.sort(Comparator.comparingDouble(split -> -split.halves.gain));
    return splits;
  }

  private Halves halve(int[] rows) {
    Points part = subset(rows);
    Lloyd run;
    if (rows.length <= LARGEST_BY_TREE) {
      int[] cut = Dendrogram.of(part, workers.threads()).cut(2);
      run = new Lloyd(part, part.tangents(part.means(cut)), rows.length, workers);
    } else {
      run =
          new Search(part, 2, rows.length, seed, workers).run(Seeding.PLUS_PLUS, STARTS, () -> {});
    }
    PointMoves.exhaust(run);
    return new Halves(
        points.fitted.tangent(run.sums.mean(0)),
        points.fitted.tangent(run.sums.mean(1)),
        run.sums.group(0).rise(run.sums.group(1)));
  }

  /** A centre for the tightest group of trimmed points: half of them, or half a usual cluster. */
  private Split amongTrimmed(Lloyd run) {
    Points part = subset(members(run, TRIMMED).stream().toArray());
    int keep = Math.max(1, Math.min(part.size(), run.keep() / run.k()) / 2);
    Lloyd tightest =
        new Search(part, 1, keep, seed, workers).run(Seeding.PLUS_PLUS, STARTS, () -> {});
    Tangent centre = points.fitted.tangent(tightest.sums.mean(0));
    return new Split(NONE, new Halves(centre, centre, 0));
  }

  private static BitSet members(Lloyd run, int cluster) {
    BitSet rows = new BitSet();
    IntStream.range(0, run.partition.length)
        .filter(i -> run.partition[i] == cluster)
        .forEach(rows::set);
    return rows;
  }

  private Points subset(int[] rows) {
    return Points.weighted(
        Arrays.stream(rows).mapToObj(points.rows::view).toArray(double[][]::new),
        Arrays.stream(rows).mapToDouble(points::weight).toArray(),
        points.divergence());
  }
}
