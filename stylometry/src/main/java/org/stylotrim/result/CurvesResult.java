package org.stylotrim.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The document that the curves command prints and saves. Component names are its JSON keys. */
public record CurvesResult(
    int format, int chunks, List<Curve> curves, List<Candidate> candidates, Provenance provenance) {

  /** The lowest cost found for {@code k} clusters at each number of kept chunks. */
  public record Curve(int k, List<Point> points) {}

  /** A point of a curve; {@code nmi} is null without labels. */
  public record Point(int kept, double cost, @Nullable Double nmi) {}

  /** A pair that the curves support. The best comes first. */
  public record Candidate(int k, int kept) {}
}
