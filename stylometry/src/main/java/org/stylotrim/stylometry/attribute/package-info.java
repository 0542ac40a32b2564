/**
 * Who wrote a disputed text, how sure that is, and whether it might be none of the candidates.
 *
 * <p>{@code AttributionInput} reads known and disputed texts into counts. {@code AuthorProfiles}
 * learns everything from a set of known texts: the vocabulary, the passages to trim, the feature
 * weights and a profile for each author. Its scores rank well but are no probabilities, so {@code
 * CrossValidation} learns it afresh without each text and without each author, and {@code
 * Calibration} turns what happened to the held-out texts, at each length, into probabilities.
 * {@code Attributor} and {@code Rolling} apply the two to disputed texts, which take no part in the
 * learning. docs/attribution.md explains the method.
 */
@NullMarked
package org.stylotrim.stylometry.attribute;

import org.jspecify.annotations.NullMarked;
