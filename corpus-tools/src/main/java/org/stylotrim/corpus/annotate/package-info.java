/** From clean text to sequences of features. */
@NullMarked
package org.stylotrim.corpus.annotate;

import org.jspecify.annotations.NullMarked;
