/**
 * Author clusters and outlier sources. docs/clustering.md gives the method.
 *
 * <p>{@code ChunkTable} orders a table by content, so that no fit sees a name, and {@code
 * ChunkPoints} makes points of it. A solver then gives a {@code ChunkFit} with the {@code
 * VerdictStrength} of each verdict, and {@code Verdicts} puts names and labels back.
 *
 * <p>{@code PlainSolver} seeks the lowest cost. For texts that is often not the partition by
 * author, so {@code SourceSolver} first plans by whole sources. It uses two measures on their
 * {@code SourceRates}: {@code CosineDelta} say which sources go together, and {@code
 * ChiSquareDistance} say whether they are close enough for one author. {@code Planner} turns them
 * into groups and outliers, from which {@code PlannedFit} clusters the chunks.
 */
@NullMarked
package org.stylotrim.stylometry.cluster;

import org.jspecify.annotations.NullMarked;
