package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Looks for the global optimum: independent starts, then relocations from the best of them. */
record Search(Points points, int k, int keep, long seed, Workers workers) {
  /** Relocations are tried in batches of a fixed size, so that threads do not alter the path. */
  private static final int BATCH = 4;

  /** From this many rows on, threads share one run rather than each holding its own in memory. */
  private static final int LARGE = 100_000;

  /** Many starts where they are cheap, and a few where they are not. */
  static int defaultStarts(Points points, int k) {
    long perStep = (long) points.size() * (points.dimension() + 30) * k;
    return (int) Math.max(8, Math.min(64, 50_000_000 / perStep));
  }

  static int steps(Seeding seeding, int starts) {
    return seeding == Seeding.UNIFORM ? starts : starts + BATCH * batches(starts);
  }

  private static int batches(int starts) {
    return starts / BATCH;
  }

  Lloyd run(Seeding seeding, int starts, Runnable onStep) {
    Lloyd best = bestOf(0, starts, onStep, (random, threads) -> start(seeding, random, threads));
    for (int batch = 0; seeding == Seeding.PLUS_PLUS && batch < batches(starts); batch++) {
      best = improve(best, starts + batch * BATCH, onStep);
    }
    return best;
  }

  private Lloyd improve(Lloyd from, int firstTask, Runnable onStep) {
    Lloyd found =
        bestOf(
            firstTask,
            BATCH,
            onStep,
            (random, threads) -> PointMoves.descend(relocate(from, random, threads)));
    return found.cost() < from.cost() ? found : from;
  }

  /** The best of a few ways to add one centre to a run that has k - 1. */
  Lloyd grow(Lloyd smaller) {
    Lloyd grown =
        bestOf(
            -BATCH,
            BATCH,
            () -> {},
            (random, threads) -> {
              Tangent[] centres = Arrays.copyOf(smaller.centres, k);
              double[] loss = smaller.assignment.loss.clone();
              centres[k - 1] =
                  Seeds.next(
                      points, loss, keep, 4, Seeds.company(keep, k, random), random, threads);
              return PointMoves.descend(smaller.branch(centres, threads).keeping(keep));
            });
    return improve(grown, -2 * BATCH, () -> {});
  }

  private Lloyd start(Seeding seeding, Random random, Workers threads) {
    if (seeding == Seeding.UNIFORM) {
      return new Lloyd(points, Seeds.uniform(points, k, random), keep, threads).converge();
    }
    Tangent[] centres = Seeds.plusPlus(points, k, keep, random, threads);
    return PointMoves.descend(new Lloyd(points, centres, keep, threads));
  }

  /** Moves one centre to where the cost is high: the least missed of a few drawn at random. */
  private static Lloyd relocate(Lloyd from, Random random, Workers threads) {
    Tangent[] centres = from.centres.clone();
    int victim = random.nextInt(centres.length);
    if (centres.length > 1 && from.assignment.remembers(centres.length)) {
      double[] usefulness = usefulness(from);
      for (int draw = 0; draw < centres.length / 4; draw++) {
        int other = random.nextInt(centres.length);
        victim = usefulness[other] < usefulness[victim] ? other : victim;
      }
    }
    centres[victim] =
        Seeds.next(
            from.points,
            from.assignment.loss.clone(),
            from.keep(),
            2,
            Seeds.company(from.keep(), from.k(), random),
            random,
            threads);
    return from.branch(centres, threads);
  }

  /** How much the cost would rise if each cluster's points went to their second nearest centre. */
  private static double[] usefulness(Lloyd run) {
    double[] second = run.assignment.runnersUp().loss();
    double[] usefulness = new double[run.k()];
    for (int i = 0; i < second.length; i++) {
      if (run.partition[i] != Clustering.TRIMMED) {
        usefulness[run.partition[i]] += second[i] - run.assignment.loss[i];
      }
    }
    return usefulness;
  }

  private Lloyd bestOf(
      int firstTask, int count, Runnable onStep, BiFunction<Random, Workers, Lloyd> attempt) {
    boolean shareRun = count == 1 || points.size() >= LARGE;
    Best best = new Best();
    (shareRun ? Workers.ONE : workers)
        .forEach(
            count,
            task -> {
              Random random = Seeds.stream(seed, (long) firstTask + task);
              best.offer(task, attempt.apply(random, shareRun ? workers : Workers.ONE));
              onStep.run();
            });
    return best.get();
  }

  /** The cheapest run, and among equals the lowest-numbered, whatever order they finish in. */
  private static final class Best {
    private @Nullable Lloyd run;
    private int task;

    synchronized void offer(int number, Lloyd other) {
      if (run == null
          || other.cost() < run.cost()
          || (other.cost() == run.cost() && number < task)) {
        run = other;
        task = number;
      }
    }

    synchronized Lloyd get() {
      return Objects.requireNonNull(run);
    }
  }
}
