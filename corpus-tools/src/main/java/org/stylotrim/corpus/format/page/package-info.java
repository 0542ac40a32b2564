/** Formats that describe printed pages: PDF, and the ALTO and PAGE XML of OCR programs. */
@NullMarked
package org.stylotrim.corpus.format.page;

import org.jspecify.annotations.NullMarked;
