package org.stylotrim.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.stylometry.cluster.FitSettings;
import org.stylotrim.stylometry.cluster.Method;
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
      description =
          "For texts: quasi-poisson, poisson or cosine (Cosine Delta). For any table also gaussian[:SIGMA], binomial:N, gamma[:SHAPE], exponential, logistic, kl or mahalanobis; or one for each column, as in poisson,binomial:50.")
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
      Method method,
      @Nullable Integer k,
      @Nullable Integer keep,
      @Nullable BigDecimal trim,
      long seed,
      int threads) {
    if (method != Method.BREGMAN && divergence != null) {
      throw new InputException(
          "--method " + method + " has no divergence. Leave out --divergence.");
    }
    return new FitSettings(
        paper,
        method,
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
