package org.stylotrim.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.cluster.FitSettings;
import picocli.CommandLine.Option;

/** How a table is clustered and scored; shared by {@code cluster} and {@code curves}. */
final class FitOptions {
  enum Seeding {
    auto,
    uniform
  }

  @Option(
      names = "--divergence",
      paramLabel = "NAME",
      description = "poisson, gaussian, cosine (Cosine Delta) or quasi-poisson.")
  private @Nullable String divergence;

  @Option(
      names = "--noise",
      paramLabel = "LABEL",
      split = ",",
      description = "Labels that are true outliers. Used for scoring only.")
  private List<String> noise = new ArrayList<>();

  @Option(
      names = "--starts",
      paramLabel = "N",
      converter = Positive.class,
      description = "Random starts of a plain fit. Default: suits the table's size.")
  private @Nullable Integer starts;

  @Option(
      names = "--seeding",
      paramLabel = "NAME",
      description = "auto (default), or uniform for the paper's random starts.")
  private Seeding seeding = Seeding.auto;

  FitSettings settings(
      boolean paper,
      @Nullable Integer k,
      @Nullable Integer keep,
      @Nullable BigDecimal trim,
      long seed,
      int threads) {
    return new FitSettings(
        paper,
        k,
        keep,
        trim,
        divergence,
        starts,
        seeding == Seeding.uniform,
        Set.copyOf(noise.stream().map(String::strip).toList()),
        seed,
        threads);
  }
}
