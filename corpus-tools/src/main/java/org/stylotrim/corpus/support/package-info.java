/** What every stage shares: errors for the user, progress and safe writing. */
@NullMarked
package org.stylotrim.corpus.support;

import org.jspecify.annotations.NullMarked;
