/** How the sources of a table vary, learnt without labels, and the distance between them. */
@NullMarked
package org.stylotrim.stylometry.model;

import org.jspecify.annotations.NullMarked;
