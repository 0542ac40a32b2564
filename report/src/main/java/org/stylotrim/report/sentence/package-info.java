/** Where findings, warnings and recipes become English, the same for the terminal and the page. */
@NullMarked
package org.stylotrim.report.sentence;

import org.jspecify.annotations.NullMarked;
