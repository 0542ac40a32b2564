package org.stylotrim.report.page;

/** A key figure beside the findings. */
record Measure(String value, String meaning) {}
