/** Author clusters and outlier sources. */
@NullMarked
package org.stylotrim.stylometry.cluster;

import org.jspecify.annotations.NullMarked;
