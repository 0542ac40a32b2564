/** Results as lines of plain text. */
@NullMarked
package org.stylotrim.report.terminal;

import org.jspecify.annotations.NullMarked;
