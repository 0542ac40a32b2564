/** What the user states about the input, and the files that were left out of it. */
@NullMarked
package org.stylotrim.corpus.input;

import org.jspecify.annotations.NullMarked;
