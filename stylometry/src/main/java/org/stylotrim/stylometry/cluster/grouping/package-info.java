/**
 * Which sources go together and which stay out, decided before any chunk is clustered. Other
 * packages know only {@code SourceGrouping}.
 */
@NullMarked
package org.stylotrim.stylometry.cluster.grouping;

import org.jspecify.annotations.NullMarked;
