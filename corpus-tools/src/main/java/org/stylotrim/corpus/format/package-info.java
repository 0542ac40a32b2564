/**
 * Takes the running text out of each kind of file. {@link org.stylotrim.corpus.format.Documents} is
 * the way in. Errors give cause and remedy; the caller knows the file.
 */
@NullMarked
package org.stylotrim.corpus.format;

import org.jspecify.annotations.NullMarked;
