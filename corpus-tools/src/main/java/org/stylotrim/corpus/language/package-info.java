/** Names languages and tells them apart. */
@NullMarked
package org.stylotrim.corpus.language;

import org.jspecify.annotations.NullMarked;
