/** Finds the files in folders and zip files, and names and labels them without reading them. */
@NullMarked
package org.stylotrim.corpus.discover;

import org.jspecify.annotations.NullMarked;
