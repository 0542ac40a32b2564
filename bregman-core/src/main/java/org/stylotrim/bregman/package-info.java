/**
 * Trimmed Bregman k-means, after Brécheteau, Fischer and Levrard, <i>Robust Bregman Clustering</i>.
 *
 * <p>{@link org.stylotrim.bregman.Points} binds a table to a {@link
 * org.stylotrim.bregman.Divergence}; {@link org.stylotrim.bregman.TrimmedKMeans} holds the settings
 * and returns a {@link org.stylotrim.bregman.Clustering}. All public types are immutable. The state
 * of one run lives in the package-private {@code Lloyd}.
 *
 * <p><b>Kernel.</b> d(x, c) = phi(x) + b(c) - &lt;x, grad phi(c)&gt;. phi(x) is computed once and
 * the tangent (b, grad phi) once for each centre that moved, so assignment is a matrix product with
 * no logarithm in it. Bregman divergences have no triangle inequality, so the bounds of Elkan and
 * Hamerly do not apply. A large dense table is first assigned in single precision, by {@code
 * Screen}, which leaves every decision as it would be. Reported costs are recomputed from the
 * direct formula.
 *
 * <p><b>Reproducibility.</b> Every sum has a fixed order, each start has its own random stream, and
 * only {@link java.lang.StrictMath} is used. A result therefore depends on the rows, their order
 * and the seed, and not on the thread count or the processor.
 */
@NullMarked
package org.stylotrim.bregman;

import org.jspecify.annotations.NullMarked;
