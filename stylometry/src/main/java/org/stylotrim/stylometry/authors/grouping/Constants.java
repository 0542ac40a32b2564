package org.stylotrim.stylometry.authors.grouping;

import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.compare.Weights;

/**
 * The weights of the grouping, each array in the order of the terms that it weighs.
 *
 * @param ratio weighs {@link PairRatios#terms}
 * @param cut weighs {@link CutPosterior#terms}
 * @param stranger weighs {@link Strangers#terms}
 */
record Constants(double[] ratio, double[] cut, double[] stranger) {
  static final Constants FITTED =
      new Constants(
          Weights.of("grouping.ratio", "constant", "length", "contrast"),
          Weights.of("grouping.cut", "clarity", "joins", "joinsOfOne", "one", "all"),
          Weights.of("grouping.stranger", "constant", "partials", "ratio", "share"));
}
