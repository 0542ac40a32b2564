/**
 * What the readers of texts and of tables share: decoding, archives, XML, spreadsheets and limits.
 * These classes are public only so that both packages reach them. They are not API and may change.
 */
@NullMarked
package org.stylotrim.corpus.input.internal;

import org.jspecify.annotations.NullMarked;
