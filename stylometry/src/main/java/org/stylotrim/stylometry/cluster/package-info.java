/**
 * Author clusters and outlier sources. docs/methods.md gives the method.
 *
 * <p>{@code ChunkTable} orders a table by content, so that no fit sees a name, and {@code
 * ChunkPoints} makes points of it. A solver then gives a {@code ChunkFit} with the {@code
 * VerdictStrength} of each verdict, and {@code Verdicts} puts names and labels back.
 *
 * <p>{@code PlainSolver} seeks the lowest cost. For texts that is often not the partition by
 * author, so {@code SourceSolver} has whole sources grouped first, by {@code SourceGrouping}.
 * {@code PlannedFit} then finds the chunks that belong to another group, or to none.
 */
@NullMarked
package org.stylotrim.stylometry.cluster;

import org.jspecify.annotations.NullMarked;
