/**
 * From a corpus to a count table, in two passes so that only the sources in hand are in memory. The
 * first pass measures the sources and chooses the vocabulary and the chunk size; the second cuts
 * and counts.
 */
@NullMarked
package org.stylotrim.corpus.count;

import org.jspecify.annotations.NullMarked;
