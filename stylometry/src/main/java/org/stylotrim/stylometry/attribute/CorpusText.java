package org.stylotrim.stylometry.attribute;

import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;

/**
 * A text as it was read, from which its features, offsets and wording can be had.
 *
 * @param foreign whether its language is not that of the known texts
 */
record CorpusText(Corpus corpus, Source source, FeatureSpec features, boolean foreign) {
  FeatureSequence sequence() {
    return corpus.features(source, features);
  }

  DisputedText disputed(Columns columns, boolean approximate) {
    return new DisputedText(columns.text(source.name(), sequence()), this, approximate);
  }

  boolean isFile(Source other) {
    return source.sha256().equals(other.sha256());
  }
}
