/** Count tables, in memory and in files. */
@NullMarked
package org.stylotrim.corpus.table;

import org.jspecify.annotations.NullMarked;
