/**
 * Who wrote a disputed text, how sure that is, and whether it might be none of the candidates.
 *
 * <p>{@code KnownTexts} and {@code KnownTable} read the known authors, and {@code learn.Learner}
 * learns them. The result, with the way in which texts are counted, is an {@code AttributionModel},
 * which {@code ModelFile} keeps. {@code Attributor} and {@code Rolling} apply it to disputed texts,
 * which take no part in the learning. docs/attribution.md explains the method.
 */
@NullMarked
package org.stylotrim.stylometry.attribute;

import org.jspecify.annotations.NullMarked;
