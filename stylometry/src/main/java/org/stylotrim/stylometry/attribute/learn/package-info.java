/** Learns the known authors: trims their texts, fits each view of them, and holds out each work. */
@NullMarked
package org.stylotrim.stylometry.attribute.learn;

import org.jspecify.annotations.NullMarked;
