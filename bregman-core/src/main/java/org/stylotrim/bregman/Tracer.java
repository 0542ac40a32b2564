package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Traces one curve after another, for k = 1, 2, .... A few good fits are found at anchor values of
 * q, and each is walked along the grid by warm starts for as long as it improves the curve.
 */
final class Tracer {
  /** The shares of points kept at the anchors. Costly tables use the first one or two. */
  private static final double[] ANCHORS = {0.9, 1, 0.95, 0.83, 0.7, 0.55};

  /** Multiplications per step, summed over the starts of one anchor. */
  private static final long BUDGET = 6_000_000;

  /** A table that affords this many starts also gets every anchor, and point moves at every q. */
  private static final int THOROUGH = 4;

  private final Points points;
  private final int[] grid;
  private final long seed;
  private final Workers workers;
  private final int starts;
  private @Nullable Curve previous;

  /** The best run of the previous k at each anchor. */
  private final List<Lloyd> leaders = new ArrayList<>();

  Tracer(Points points, int[] grid, int maxK, long seed, Workers workers) {
    this.points = points;
    this.grid = grid;
    this.seed = seed;
    this.workers = workers;
    starts = (int) Math.min(12, BUDGET / ((long) points.size() * (points.dimension() + 30) * maxK));
  }

  Curve next(List<int[]> partitions) {
    Curve curve = new Curve(points, previous == null ? 1 : previous.k + 1, grid);
    int anchors = starts >= THOROUGH ? ANCHORS.length : points.dimension() < 100 ? 2 : 1;
    for (int a = 0; a < anchors; a++) {
      int g = curve.indexAbove(Math.max(curve.k, (int) (ANCHORS[a] * points.size())));
      Lloyd best = bestAt(a, curve.k, grid[g], partitions);
      if (a < leaders.size()) {
        leaders.set(a, best);
      } else {
        leaders.add(best);
      }
      explore(curve, g, best);
    }
    // The breaks are the points that get read, so they earn a search of their own.
    for (int g = grid.length - 1;
        starts > 0 && g >= 0 && grid[g] > Math.max(curve.k, points.size() / 2);
        g--) {
      if (curve.breaksAt(g)) {
        Search search = new Search(points, curve.k, grid[g], seed + g, workers);
        explore(curve, g, search.run(Seeding.PLUS_PLUS, starts, () -> {}));
      }
    }
    if (previous != null) {
      stayBelow(previous, curve);
    }
    keepMonotone(curve);
    previous = curve;
    return curve;
  }

  private Lloyd bestAt(int anchor, int k, int q, List<int[]> partitions) {
    long stream = Seeds.stream(seed, (long) k * ANCHORS.length + anchor).nextLong();
    Search search = new Search(points, k, q, stream, workers);
    Lloyd best;
    if (k == 1) {
      best = search.run(Seeding.PLUS_PLUS, Math.max(2, starts), () -> {});
    } else {
      Lloyd smaller = leaders.get(anchor);
      best = search.grow(smaller);
      if (starts > 0) {
        best = cheaper(best, search.run(Seeding.PLUS_PLUS, starts, () -> {}));
      }
    }
    for (int[] partition : partitions) {
      Tangent[] centres = points.tangents(points.means(partition));
      best = cheaper(best, new Lloyd(points, centres, q, workers).converge());
    }
    return best;
  }

  private static Lloyd cheaper(Lloyd first, Lloyd second) {
    return second.cost() < first.cost() ? second : first;
  }

  private void explore(Curve curve, int g, Lloyd run) {
    if (curve.offer(g, run)) {
      Lloyd up = run.branch(run.centres, workers);
      int top = walk(curve, g, 1, up);
      walk(curve, g, -1, run.branch(run.centres, workers));
      if (starts > 0 && top > g) {
        // On the way up the run may have fallen into a basin that is better lower down too.
        walk(curve, top, -1, curve.fit(grid[top], workers));
      }
    }
  }

  /** Returns the last grid point that the run improved. */
  private int walk(Curve curve, int from, int direction, Lloyd run) {
    int g = from + direction;
    for (; g >= 0 && g < grid.length && grid[g] >= curve.k; g += direction) {
      run.keeping(grid[g]).converge();
      if (starts >= THOROUGH && 2 * grid[g] >= points.size()) {
        PointMoves.descend(run);
      }
      if (!curve.offer(g, run)) {
        break;
      }
    }
    return g - direction;
  }

  /** One more centre never costs more: where it seems to, add one to the smaller fit. */
  private void stayBelow(Curve smaller, Curve curve) {
    Random random = Seeds.stream(seed, -curve.k);
    for (int g = grid.length - 1; g >= 0; g--) {
      if (curve.cost[g] > smaller.cost[g]) {
        Tangent[] centres = Arrays.copyOf(smaller.centres(g), curve.k);
        centres[curve.k - 1] = points.seedAt(random.nextInt(points.size()));
        explore(curve, g, new Lloyd(points, centres, grid[g], workers).converge());
        curve.cost[g] = Math.min(curve.cost[g], smaller.cost[g]); // rounding, when both are 0
      }
    }
  }

  /** Trimming more never raises even the mean cost: where it seems to, start from the fit above. */
  private void keepMonotone(Curve curve) {
    for (int g = grid.length - 2; g >= 0 && grid[g] >= curve.k; g--) {
      if (curve.cost[g] / grid[g] > curve.cost[g + 1] / grid[g + 1]) {
        curve.offer(g, new Lloyd(points, curve.centres(g + 1), grid[g], workers).converge());
        curve.cost[g] = Math.min(curve.cost[g], curve.cost[g + 1]);
      }
    }
  }
}
