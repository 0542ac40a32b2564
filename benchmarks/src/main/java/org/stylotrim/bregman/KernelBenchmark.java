package org.stylotrim.bregman;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Trimmed Poisson iterations, from the second on. It shares bregman-core's package because a single
 * step is not public.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms3g", "-Xmx3g", "-XX:+UseParallelGC"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class KernelBenchmark {
  @Param("10")
  public int steps;

  @Param("1000000x50x5")
  public String shape;

  @Param("2")
  public int threads;

  private Points points;
  private Tangent[] centres;
  private Lloyd run;

  @Setup(Level.Trial)
  public void prepare() {
    double[][] rows = KernelData.counts(shape);
    points = Points.of(rows, Divergence.poisson());
    centres = points.tangents(KernelData.centres(rows));
  }

  @Setup(Level.Iteration)
  public void restart() {
    run = new Lloyd(points, centres, points.size() - points.size() / 10, new Workers(threads));
    run.step();
  }

  @Benchmark
  public double iterations() {
    for (int step = 0; step < steps; step++) {
      if (!run.step()) {
        throw new IllegalStateException("converged early, so the mean would flatter the kernel");
      }
    }
    return run.cost();
  }
}
