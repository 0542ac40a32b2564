package org.stylotrim.stylometry.attribute;

import java.util.List;
import org.stylotrim.stylometry.attribute.learn.Passage;

/** A text to be attributed. */
sealed interface DisputedText {
  String name();

  /** A text of which the wording is at hand. */
  record Running(CorpusText text) implements DisputedText {
    @Override
    public String name() {
      return text.source().name();
    }
  }

  /** A source of the known table. */
  record Rows(String name, List<Passage> passages) implements DisputedText {}
}
