/**
 * What readers and cleaning stages share: text with the way back to its source, and notes on it.
 */
@NullMarked
package org.stylotrim.corpus.text;

import org.jspecify.annotations.NullMarked;
