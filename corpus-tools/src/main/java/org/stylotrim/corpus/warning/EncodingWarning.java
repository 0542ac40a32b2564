package org.stylotrim.corpus.warning;

import org.stylotrim.corpus.support.Warning;

/** Doubts about how bytes became characters. They name no file. */
public sealed interface EncodingWarning extends Warning {
  /** Bytes in a UTF-8 file that were read as Windows-1252. */
  record StrayBytes(int count, long firstLine) implements EncodingWarning {}

  record LostCharacters(long count, long firstLine, String encoding) implements EncodingWarning {}

  /** Two encodings read about equally well; the words are one word in both readings. */
  record CloseCall(String encoding, String word, String rival, String rivalWord)
      implements EncodingWarning {}

  record PoorFit(String encoding, String sample) implements EncodingWarning {}

  record GuessedForTable(String encoding) implements EncodingWarning {}
}
