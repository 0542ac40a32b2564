package org.stylotrim.paper.experiments;

import java.util.Arrays;
import org.stylotrim.bregman.Agreement;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.Seeding;
import org.stylotrim.bregman.TrimmedKMeans;

/** Points with their true classes; noise is {@link Clustering#TRIMMED}. */
record Sample(double[][] rows, int[] classes) {
  private static final int PAPER_STARTS = 20;

  double nmi(int[] clusters) {
    return Agreement.nmi(classes, clusters);
  }

  /** Algorithm 1 as the paper's simulations run it: 20 uniform starts and no other search. */
  int[] algorithm1(Divergence divergence, int k, int q, long seed) {
    return TrimmedKMeans.of(k)
        .keep(q)
        .seeding(Seeding.UNIFORM)
        .starts(PAPER_STARTS)
        .seed(seed)
        .threads(1)
        .fit(Points.of(rows, divergence))
        .clusters();
  }

  /** With the rare count of 0 raised to 0.5, for the Gamma divergence. */
  Sample positive() {
    return new Sample(
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(v -> v == 0 ? 0.5 : v).toArray())
            .toArray(double[][]::new),
        classes);
  }
}
