/**
 * The Java API, from texts to results. Start at {@link org.stylotrim.Stylotrim}.
 *
 * <p>This package, {@code org.stylotrim.result} and {@code org.stylotrim.report} are supported.
 * What lies under {@code org.stylotrim.stylometry} is public only so that the program's own
 * packages can reach one another.
 */
@NullMarked
package org.stylotrim;

import org.jspecify.annotations.NullMarked;
