/**
 * From bytes to characters: Unicode where the bytes prove it, else a stated or guessed code page.
 */
@NullMarked
package org.stylotrim.corpus.decode;

import org.jspecify.annotations.NullMarked;
