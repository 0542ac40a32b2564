/** Results as JSON and CSV, and the folder that they are saved in. */
@NullMarked
package org.stylotrim.report.files;

import org.jspecify.annotations.NullMarked;
