/**
 * The way in to this module's texts: {@link org.stylotrim.corpus.Corpus} reads, cleans and
 * annotates files, through the cache, and then hands out their features.
 *
 * <p>Opening is the only slow step. It leaves each text's annotation in a store and only a small
 * description in memory, so that memory follows the work in hand and not the size of the corpus.
 */
@NullMarked
package org.stylotrim.corpus;

import org.jspecify.annotations.NullMarked;
