/**
 * The report of a study: one HTML file that needs no network, and its figures as SVG files.
 *
 * <p>Classes here turn results into plain records, and the Mustache templates among the resources
 * turn those into markup, escaping every value. Figures are {@code Drawing}s, laid out once and
 * rendered by one template both into the page and into files. So the page is complete without its
 * script, which only adds choosing, sorting and switching, and only ever inserts text.
 */
@NullMarked
package org.stylotrim.report.page;

import org.jspecify.annotations.NullMarked;
