/** From the scores of held-out texts to probabilities, at each length of text. */
@NullMarked
package org.stylotrim.stylometry.attribute.calibration;

import org.jspecify.annotations.NullMarked;
