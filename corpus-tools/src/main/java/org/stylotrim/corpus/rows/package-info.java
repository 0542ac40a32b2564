/**
 * Tables with a text in each row: CSV, TSV, xlsx, JSON and JSON Lines. Each becomes a {@code Grid}
 * of named columns, whose roles are found by name and content. The entry is {@link
 * org.stylotrim.corpus.rows.TextRows}.
 */
@NullMarked
package org.stylotrim.corpus.rows;

import org.jspecify.annotations.NullMarked;
