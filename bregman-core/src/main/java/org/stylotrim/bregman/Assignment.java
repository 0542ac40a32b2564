package org.stylotrim.bregman;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each point's nearest centre, the lowest-numbered on a tie. While they fit in memory the scores
 * are remembered, and only those of centres that moved are computed again. Beyond that, many
 * centres get {@link BoundedScores}.
 */
final class Assignment {
  private static final long MOST_REMEMBERED = 1 << 22;

  /** With fewer, nearly every centre moves in every step. */
  private static final int FEWEST_BOUNDED = 128;

  final int[] nearest;

  /** w d(x, nearest centre). */
  final double[] loss;

  private final Points points;
  private final Workers workers;

  /** The centres that the scores belong to. */
  private Tangent[] scored = {};

  /** By block, centre and point; a block is empty until it is remembered. */
  private final double[][][] scores;

  private @Nullable BoundedScores bounded;

  Assignment(Points points, Workers workers) {
    this.points = points;
    this.workers = workers;
    nearest = new int[points.size()];
    loss = new double[points.size()];
    scores = new double[points.rows.blocks][0][];
  }

  /** Takes over another's scores, which are shared safely because they are never overwritten. */
  void copyFrom(Assignment other) {
    scored = other.scored;
    bounded = other.bounded;
    System.arraycopy(other.scores, 0, scores, 0, scores.length);
  }

  boolean remembers(int k) {
    return (long) points.size() * k <= MOST_REMEMBERED;
  }

  /** Whether {@link #update} is the cheaper, the fewer centres have moved. */
  boolean isIncremental(int k) {
    return remembers(k) || k >= FEWEST_BOUNDED;
  }

  void update(Tangent[] centres) {
    if (remembers(centres.length)) {
      updateRemembered(centres.clone());
    } else if (isIncremental(centres.length)) {
      updateBounded(centres);
    } else {
      updateStreaming(centres);
    }
  }

  /** Whether {@link #update} would score most of these centres anew. */
  boolean forgets(Tangent[] centres) {
    return 2 * Arrays.stream(centres).filter(c -> !knows(c)).count() > centres.length;
  }

  private boolean knows(Tangent centre) {
    return bounded != null ? bounded.knows(centre) : indexOf(centre) >= 0;
  }

  private void updateBounded(Tangent[] centres) {
    BoundedScores before = bounded != null ? bounded : new BoundedScores(points.size());
    BoundedScores after = before.movedTo(centres, points.rows, workers);
    System.arraycopy(after.nearest, 0, nearest, 0, nearest.length);
    Arrays.setAll(loss, i -> weighted(i, after.best[i]));
    bounded = after;
  }

  private void updateRemembered(Tangent[] centres) {
    int[] known = new int[centres.length];
    Arrays.setAll(known, c -> indexOf(centres[c]));
    Tangent[] fresh = new Tangent[centres.length];
    int count = 0;
    for (int c = 0; c < centres.length; c++) {
      if (known[c] < 0) {
        fresh[count++] = centres[c];
      }
    }
    Tangent[] moved = Arrays.copyOf(fresh, count);
    Rows.Scorer scorer = points.rows.scorer(moved);
    workers
        .forWork(points.work(count))
        .forEach(
            scores.length,
            block -> {
              double[][] computed = new double[moved.length][points.rows.length(block)];
              scorer.score(block, computed);
              double[][] all = new double[centres.length][];
              for (int c = 0, next = 0; c < all.length; c++) {
                all[c] = known[c] < 0 ? computed[next++] : scores[block][known[c]];
              }
              scores[block] = all;
              pickNearest(block, all);
            });
    scored = centres;
  }

  @SuppressWarnings("ReferenceEquality") // a centre that moves gets a new Tangent
  private int indexOf(Tangent centre) {
    for (int c = 0; c < scored.length; c++) {
      if (scored[c] == centre) {
        return c;
      }
    }
    return -1;
  }

  private void updateStreaming(Tangent[] centres) {
    Rows.Scorer scorer = points.rows.scorer(centres);
    int blocks = scores.length;
    int tasks = Math.min(blocks, 16 * workers.threads());
    workers.forEach(
        tasks,
        task -> {
          double[][] buffer = new double[centres.length][points.size() / blocks + 1];
          for (int block = task; block < blocks; block += tasks) {
            scorer.score(block, buffer);
            pickNearest(block, buffer);
          }
        });
  }

  /** Two passes without a branch, so that both are vectorised. */
  private void pickNearest(int block, double[][] score) {
    int start = points.rows.start(block);
    double[] best = Arrays.copyOf(score[0], points.rows.length(block));
    int last = score.length - 1;
    for (int c = 1; c <= last; c += 3) {
      lower(best, score[c], score[Math.min(c + 1, last)], score[Math.min(c + 2, last)]);
    }
    double[] index = new double[best.length];
    Arrays.fill(index, last);
    for (int c = 0; c < last; c += 2) {
      claim(index, best, score[c], score[c + 1], c);
    }
    for (int i = 0; i < best.length; i++) {
      nearest[start + i] = (int) index[i];
      loss[start + i] = weighted(start + i, best[i]);
    }
  }

  private static void lower(double[] best, double[] first, double[] second, double[] third) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.min(Math.min(best[i], first[i]), Math.min(second[i], third[i]));
    }
  }

  /** Lowers the index to c or c + 1 where that score is the best: any excess is blown up. */
  private static void claim(
      double[] index, double[] best, double[] score, double[] next, double c) {
    double after = c + 1;
    for (int i = 0; i < index.length; i++) {
      double here = (score[i] - best[i]) * 1e300 * 1e300 + c;
      index[i] = Math.min(index[i], Math.min(here, (next[i] - best[i]) * 1e300 * 1e300 + after));
    }
  }

  private double weighted(int i, double score) {
    return points.loss(i, score + points.phi[i]);
  }

  /** Each point's second nearest centre and its loss there. */
  record RunnersUp(int[] centre, double[] loss) {}

  /** Needs at least two centres, with remembered scores. */
  RunnersUp runnersUp() {
    double[] immovable = new double[scored.length];
    Arrays.fill(immovable, Double.POSITIVE_INFINITY);
    return runnersUp(immovable);
  }

  /**
   * The same if each centre follows the point that joins it, as the mean of this much weight would.
   * That discounts a loss by W / (W + w): exactly if phi is quadratic, and else to second order.
   */
  RunnersUp runnersUp(double[] clusterWeights) {
    var result = new RunnersUp(new int[loss.length], new double[loss.length]);
    Arrays.fill(result.loss, Double.POSITIVE_INFINITY);
    for (int block = 0; block < scores.length; block++) {
      int start = points.rows.start(block);
      for (int c = 0; c < scored.length; c++) {
        double[] score = scores[block][c];
        double inverseWeight = 1 / clusterWeights[c];
        for (int i = start; i < start + score.length; i++) {
          double there = weighted(i, score[i - start]);
          double discount = 1 + points.weights[i] * inverseWeight;
          if (there < result.loss[i] * discount && c != nearest[i]) {
            result.loss[i] = there / discount;
            result.centre[i] = c;
          }
        }
      }
    }
    return result;
  }
}
