/**
 * Downloads a corpus that a {@link org.stylotrim.corpus.fetch.Manifest} lists. A file gets its name
 * only once its checksum is right, so a run that was interrupted can simply be repeated.
 */
@NullMarked
package org.stylotrim.corpus.fetch;

import org.jspecify.annotations.NullMarked;
