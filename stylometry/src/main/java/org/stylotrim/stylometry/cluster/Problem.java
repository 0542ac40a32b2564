package org.stylotrim.stylometry.cluster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.Dataset;

/**
 * A table made ready for {@code cluster} and {@code curves}.
 *
 * @param style the view by sources; null under the paper's recipe and for a numeric table
 */
record Problem(
    Dataset data,
    FitSettings settings,
    Layout layout,
    Space space,
    Scoring scoring,
    List<Duplicates.Pair> duplicates,
    @Nullable Style style) {
  private static final int MOST_DUPLICATES_NAMED = 20;

  static Problem of(Dataset data, FitSettings settings) {
    Layout layout = new Layout(data.table());
    Scoring scoring = new Scoring(layout, settings.noise(), data.name());
    Profiles profiles =
        layout.isOfTexts()
            ? new Profiles(layout, layout.exposures(true), layout.isOfCounts())
            : null;
    Space space = Space.of(divergence(data, layout, settings), data, layout, profiles);
    List<Duplicates.Pair> duplicates =
        profiles == null ? List.of() : Duplicates.find(profiles, layout.isOfCounts());
    for (Duplicates.Pair pair : duplicates.stream().limit(MOST_DUPLICATES_NAMED).toList()) {
      data.warn(
          "%s and %s %s. Remove one, or it counts twice."
              .formatted(
                  layout.sourceName(pair.original()),
                  layout.sourceName(pair.copy()),
                  pair.identical() ? "have identical counts" : "seem to be versions of one text"));
    }
    Style style =
        profiles == null || settings.paper() ? null : new Style(layout, profiles, duplicates);
    return new Problem(data, settings, layout, space, scoring, duplicates, style);
  }

  private static String divergence(Dataset data, Layout layout, FitSettings settings) {
    if (settings.method() != Method.BREGMAN) {
      return Space.GAUSSIAN; // it leaves the values as they are, and takes any number
    }
    String given = settings.divergence();
    if (given != null) {
      return given.toLowerCase(Locale.ROOT);
    }
    if (layout.isOfCounts()) {
      // A negative whole number is more likely a slip than a measurement: let Poisson refuse it.
      return layout.isOfTexts() && !settings.paper() ? Space.QUASI_POISSON : Space.POISSON;
    }
    if (settings.paper()) {
      data.warn(
          data.name() + " holds fractions, but the paper's Poisson divergence is for counts.");
      return Space.POISSON;
    }
    String fitting = layout.isOfTexts() ? Space.COSINE : Space.GAUSSIAN;
    data.warn(
        data.name()
            + " holds fractions or percentages, not counts, so the divergence is "
            + (layout.isOfTexts() ? "cosine (Cosine Delta)" : fitting)
            + ". Give --divergence to choose another.");
    return fitting;
  }

  /** The settings that every result of this problem records. */
  Map<String, String> describe() {
    Map<String, String> keys = new TreeMap<>();
    keys.put("recipe", settings.paper() ? "paper" : "default");
    keys.put("method", settings.method().toString());
    if (settings.method() == Method.BREGMAN) {
      keys.put("divergence", space.name());
    }
    if (settings.starts() != null) {
      keys.put("starts", settings.starts().toString());
    }
    if (!settings.noise().isEmpty()) {
      keys.put("noise", String.join(",", new TreeSet<>(settings.noise())));
    }
    return keys;
  }
}
