/** HTML, and the formats that are read by way of it: Markdown and EPUB. */
@NullMarked
package org.stylotrim.corpus.format.html;

import org.jspecify.annotations.NullMarked;
