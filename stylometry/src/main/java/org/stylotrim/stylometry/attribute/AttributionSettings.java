package org.stylotrim.stylometry.attribute;

import java.nio.file.Path;
import java.util.List;
import org.stylotrim.stylometry.TextSettings;

/**
 * What to attribute, and how.
 *
 * @param known folders and texts of known authorship, or one count table
 * @param disputed folders and texts to attribute
 * @param unknownLabels labels among the known whose texts are disputed too
 * @param candidates the labels that may be the verdict, all others being foils; empty for all
 * @param text the features to count, words unless it says otherwise; its chunk is not used
 * @param window the length of a rolling window, or 0 to suit each text
 */
public record AttributionSettings(
    List<Path> known,
    List<Path> disputed,
    List<String> unknownLabels,
    List<String> candidates,
    TextSettings text,
    boolean rolling,
    int window,
    long seed) {
  public AttributionSettings {
    known = List.copyOf(known);
    disputed = List.copyOf(disputed);
    unknownLabels = List.copyOf(unknownLabels);
    candidates = List.copyOf(candidates);
  }
}
