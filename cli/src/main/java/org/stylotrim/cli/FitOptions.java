package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.StylotrimBuilder;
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

  void applyTo(StylotrimBuilder settings) {
    settings.noise(noise).uniformSeeding(seeding == Seeding.uniform);
    ifGiven(divergence, settings::divergence);
    ifGiven(starts, settings::starts);
  }
}
