/** From the user's files to clean text. */
@NullMarked
package org.stylotrim.corpus.input;

import org.jspecify.annotations.NullMarked;
