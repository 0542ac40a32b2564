/**
 * Why a clustering came out as it did: maps, marker features, the tree of sources and nearby cost
 * curves. Nothing here changes a verdict.
 */
@NullMarked
package org.stylotrim.stylometry.explain;

import org.jspecify.annotations.NullMarked;
