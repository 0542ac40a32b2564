/** Rows of cells from delimited text and workbooks, whatever the cells mean. */
@NullMarked
package org.stylotrim.corpus.sheet;

import org.jspecify.annotations.NullMarked;
