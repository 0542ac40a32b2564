/**
 * What every study shares: its input, the record of how a result was made, and the folder it is
 * saved in.
 */
@NullMarked
package org.stylotrim.stylometry;

import org.jspecify.annotations.NullMarked;
