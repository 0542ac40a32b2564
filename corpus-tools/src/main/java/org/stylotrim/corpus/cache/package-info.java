/**
 * Keeps byte strings under keys, between runs if it can. Internal: the supported entry point is
 * {@code Corpus}.
 *
 * <p>A key is a hash of all that decides its value, so an entry is never stale and never updated:
 * two runs that write one key write the same bytes, and an atomic rename needs no lock. Every file
 * is framed with a magic number, a version, its key and a checksum; one that fails the check counts
 * as absent. What the cache folder cannot take goes to {@code Spill} for the length of the run.
 */
@NullMarked
package org.stylotrim.corpus.cache;

import org.jspecify.annotations.NullMarked;
