package org.stylotrim.stylometry.attribute;

/**
 * Something to be judged: a text, an excerpt or a window.
 *
 * @param counts one for each column of the study
 * @param length how many features it holds, those without a column too
 */
record Sample(double[] counts, int length) {}
