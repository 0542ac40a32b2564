/**
 * Changes of hand within one text, with no known authors. docs/hands.md gives the method.
 *
 * <p>{@code BlockScores} standardises the text's consecutive blocks, {@code SegmentationSearch}
 * proposes passages and their hands, {@code HandContrast} measures each proposal against the
 * variation between neighbouring stretches, and {@code FalseAlarms} calibrates that measure. {@link
 * org.stylotrim.stylometry.hands.HandSearch} is the entry point.
 */
@NullMarked
package org.stylotrim.stylometry.hands;

import org.jspecify.annotations.NullMarked;
