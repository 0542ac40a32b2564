/**
 * The methods that <i>Robust Bregman Clustering</i> compares itself with, as its last appendix sets
 * them up. They are here for comparison, so they favour plainness over speed and take no weights.
 * Clusters count from 0, and noise is {@link org.stylotrim.bregman.Clustering#TRIMMED}.
 */
@NullMarked
package org.stylotrim.baselines;

import org.jspecify.annotations.NullMarked;
