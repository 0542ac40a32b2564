package org.stylotrim.corpus.support;

/**
 * Something that the user should know about a run. Each kind is a record of the facts, so that code
 * tells warnings apart by their type and never by their words.
 */
public interface Warning {}
