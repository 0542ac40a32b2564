/** File names, first bytes, limits on input, and the wording of failures to read. */
@NullMarked
package org.stylotrim.corpus.io;

import org.jspecify.annotations.NullMarked;
