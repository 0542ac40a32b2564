package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.Morphology;

/** A word or mark as written, with its Penn Treebank tag and its lemma. */
public record Token(String word, String tag, String lemma) {
  static Token lemmatize(String word, String tag, Morphology morphology) {
    String lemma = morphology.lemma(word, tag);
    return new Token(word, tag, lemma == null || lemma.equals(word) ? word : lemma);
  }
}
