package org.stylotrim.stylometry.report;

/** A key figure beside the findings. */
record Measure(String value, String meaning) {}
