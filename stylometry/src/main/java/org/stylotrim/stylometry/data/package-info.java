/**
 * The input of every study. {@code TextLoader} opens texts and tables and records what was read,
 * {@code Dataset} counts them, {@code ChunkTable} orders the counts by content, and {@code
 * Duplicates} finds sources that repeat one another.
 */
@NullMarked
package org.stylotrim.stylometry.data;

import org.jspecify.annotations.NullMarked;
