/** The profiles of known authors, and how a run of counts compares with them. */
@NullMarked
package org.stylotrim.stylometry.attribute.profile;

import org.jspecify.annotations.NullMarked;
