/**
 * What the user should know of how files were read: a record for each kind, and their sentences in
 * {@link org.stylotrim.corpus.warning.WarningMessages}.
 */
@NullMarked
package org.stylotrim.corpus.warning;

import org.jspecify.annotations.NullMarked;
