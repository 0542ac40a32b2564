/**
 * The kit that every figure is drawn with, and the templates that turn records into escaped markup.
 */
@NullMarked
package org.stylotrim.report.svg;

import org.jspecify.annotations.NullMarked;
