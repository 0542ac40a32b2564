/**
 * Which sources go together and which stay out, decided before any chunk is clustered. Other
 * packages know only {@code SourceGrouping}. docs/methods.md gives the formulas.
 *
 * <p>The style model makes the sources {@code Coordinates} for the Bregman core, and compares them
 * pair by pair in a {@code SourcePanel}. {@code TreeCuts} and {@code Authorship} weigh the numbers
 * of authors, from which {@code NaturalGroups} chooses. {@code Partitions} fits that number or the
 * user's, and {@code Judgement} gives each verdict its probability. All weights are in {@code
 * Constants}.
 */
@NullMarked
package org.stylotrim.stylometry.cluster.grouping;

import org.jspecify.annotations.NullMarked;
