/**
 * The experiments of <i>Robust Bregman Clustering</i>. Each is a function from a {@link
 * org.stylotrim.paper.experiments.Setup} to an {@link org.stylotrim.paper.experiments.Outcome} of
 * notes, tables and plots, and touches no file. Every replication has a seed of its own, so the
 * outcome does not depend on the number of threads.
 */
@NullMarked
package org.stylotrim.paper.experiments;

import org.jspecify.annotations.NullMarked;
