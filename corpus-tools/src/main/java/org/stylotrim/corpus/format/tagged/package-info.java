/** Texts that come cut into tokens, with lemmas and tags. */
@NullMarked
package org.stylotrim.corpus.format.tagged;

import org.jspecify.annotations.NullMarked;
