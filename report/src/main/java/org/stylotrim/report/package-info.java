/**
 * Results as sentences, JSON, pages and files. {@link org.stylotrim.report.Report} and {@link
 * org.stylotrim.report.Presentation} are supported; the packages below this one are not.
 */
@NullMarked
package org.stylotrim.report;

import org.jspecify.annotations.NullMarked;
