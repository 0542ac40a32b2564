package org.stylotrim.corpus.tagger;

/** A word or mark as written, with its Penn Treebank tag and its lemma in lower case. */
public record Token(String word, String tag, String lemma) {}
