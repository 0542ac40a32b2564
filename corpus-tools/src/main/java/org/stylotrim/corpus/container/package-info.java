/** Zip and XML, in which other formats are packed, read within the limits on input. */
@NullMarked
package org.stylotrim.corpus.container;

import org.jspecify.annotations.NullMarked;
