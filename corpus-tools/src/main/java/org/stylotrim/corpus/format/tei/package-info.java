/** TEI and other XML, read as its editor would have it read. */
@NullMarked
package org.stylotrim.corpus.format.tei;

import org.jspecify.annotations.NullMarked;
