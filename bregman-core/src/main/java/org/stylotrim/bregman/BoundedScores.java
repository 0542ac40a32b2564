package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What is worth remembering when there are too many centres to keep every score: each point's best
 * one, and one lower bound on all the rest, as in Hamerly (2010). Most of many centres stay put, so
 * a step scores those that moved, and the others only for points whose bound no longer decides.
 * Immutable, so runs may share it.
 */
final class BoundedScores {
  /** Centres scored at once: their scores of a block stay in the processor's cache. */
  private static final int TILE = 32;

  final int[] nearest;
  final double[] best;
  private final double[] bound;

  /** The number of each centre. Of equal centres, only the first is here. */
  private final Map<Centre, Integer> numbers = new HashMap<>();

  private final int k;

  private record Centre(double[] values) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Centre that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }
  }

  /** Before any centre is scored. */
  BoundedScores(int points) {
    this(points, new Tangent[0]);
  }

  private BoundedScores(int points, Tangent[] centres) {
    k = centres.length;
    nearest = new int[points];
    best = new double[points];
    bound = new double[points];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    Arrays.fill(bound, Double.POSITIVE_INFINITY);
    for (int c = 0; c < k; c++) {
      numbers.putIfAbsent(new Centre(centres[c].centre()), c);
    }
  }

  boolean knows(Tangent centre) {
    return numbers.containsKey(new Centre(centre.centre()));
  }

  /** The scores of other centres: exactly as if all were computed again. */
  BoundedScores movedTo(Tangent[] centres, Rows rows, Workers workers) {
    int[] renumbered = new int[k];
    Arrays.fill(renumbered, -1);
    IntStream.Builder moved = IntStream.builder();
    for (int c = 0; c < centres.length; c++) {
      Integer before = numbers.get(new Centre(centres[c].centre()));
      if (before != null && renumbered[before] < 0) {
        renumbered[before] = c;
      } else {
        moved.add(c);
      }
    }
    int[] fresh = moved.build().toArray();
    var next = new BoundedScores(best.length, centres);
    boolean anyStayed = fresh.length < centres.length;
    for (int i = 0; anyStayed && i < best.length; i++) {
      next.bound[i] = bound[i];
      if (renumbered[nearest[i]] >= 0) {
        next.nearest[i] = renumbered[nearest[i]];
        next.best[i] = best[i];
      }
    }
    next.score(rows, IntStream.range(0, rows.size).toArray(), centres, fresh, workers);
    if (anyStayed) {
      next.rescoreUndecided(rows, centres, workers);
    }
    return next;
  }

  private void rescoreUndecided(Rows rows, Tangent[] centres, Workers workers) {
    int[] open = IntStream.range(0, rows.size).filter(i -> !(best[i] < bound[i])).toArray();
    if (open.length == 0) {
      return;
    }
    for (int i : open) {
      best[i] = Double.POSITIVE_INFINITY;
      bound[i] = Double.POSITIVE_INFINITY;
    }
    Rows part = rows.select(open);
    score(part, open, centres, IntStream.range(0, k).toArray(), workers);
  }

  /** Offers the chosen centres, lowest number first, to rows that stand for these points. */
  private void score(Rows rows, int[] points, Tangent[] centres, int[] chosen, Workers workers) {
    Rows.Scorer[] scorers = new Rows.Scorer[(chosen.length + TILE - 1) / TILE];
    Arrays.setAll(
        scorers,
        tile ->
            rows.scorer(
                Arrays.stream(chosen, tile * TILE, Math.min(chosen.length, (tile + 1) * TILE))
                    .mapToObj(c -> centres[c])
                    .toArray(Tangent[]::new)));
    workers
        .forWork((long) rows.size * rows.dimension * chosen.length)
        .forEach(
            rows.blocks,
            block -> {
              double[][] scores = new double[Math.min(TILE, chosen.length)][rows.length(block)];
              for (int at = 0; at < chosen.length; at++) {
                if (at % TILE == 0) {
                  scorers[at / TILE].score(block, scores);
                }
                offer(chosen[at], scores[at % TILE], points, rows.start(block));
              }
            });
  }

  private void offer(int centre, double[] scores, int[] points, int start) {
    for (int at = 0; at < scores.length; at++) {
      int i = points[start + at];
      if (scores[at] < best[i]) {
        bound[i] = Math.min(bound[i], best[i]);
        best[i] = scores[at];
        nearest[i] = centre;
      } else if (scores[at] < bound[i]) {
        bound[i] = scores[at];
      }
    }
  }
}
