/** Character and token n-grams of running text, as vectors and as readable evidence. */
@NullMarked
package org.stylotrim.stylometry.attribute.ngram;

import org.jspecify.annotations.NullMarked;
