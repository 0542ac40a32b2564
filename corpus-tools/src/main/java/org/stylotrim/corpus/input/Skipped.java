package org.stylotrim.corpus.input;

/** A file that was left out, and why. */
public record Skipped(String location, String reason) {}
