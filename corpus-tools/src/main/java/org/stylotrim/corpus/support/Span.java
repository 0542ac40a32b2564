package org.stylotrim.corpus.support;

/** Character offsets in a source, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {}
