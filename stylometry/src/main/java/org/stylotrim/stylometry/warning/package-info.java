/** What a study warns of, as records. The report module gives each its sentence. */
@NullMarked
package org.stylotrim.stylometry.warning;

import org.jspecify.annotations.NullMarked;
