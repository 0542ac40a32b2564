/** Ridge regression of authors on feature vectors, with held-out scores in closed form. */
@NullMarked
package org.stylotrim.stylometry.attribute.ridge;

import org.jspecify.annotations.NullMarked;
