package org.stylotrim.corpus.clean;

import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;

/** One step of cleaning. It reports in the notes whatever it guesses or leaves out. */
@FunctionalInterface
interface Stage {
  MappedText apply(MappedText text, Notes notes);
}
