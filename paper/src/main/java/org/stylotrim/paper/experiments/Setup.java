package org.stylotrim.paper.experiments;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;

/**
 * How to run an experiment.
 *
 * @param replications null for the experiment's own default
 */
public record Setup(@Nullable Integer replications, long seed, int threads, Progress progress) {
  int replicationsOr(int fallback) {
    return replications == null ? fallback : replications;
  }

  /** A stream that depends on the seed and the stage's name alone. */
  Random stream(String stage) {
    return new Random(new Random(seed).nextLong() + stage.hashCode());
  }

  <T> List<T> replicate(String stage, int count, Function<RandomGenerator, T> trial) {
    long[] seeds = stream(stage).longs(count).toArray();
    return Parallel.map(
        count, threads, stage, progress, r -> trial.apply(new Well19937c(seeds[r])));
  }
}
