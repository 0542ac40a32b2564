package org.stylotrim.corpus.warning;

import java.util.List;
import org.stylotrim.corpus.support.Warning;

/**
 * What reading and cleaning found in a text. These depend on content alone and name no file, so the
 * cache keeps them.
 */
public sealed interface TextWarning extends Warning {
  record MostlySigns() implements TextWarning {}

  record EmbeddedDocument() implements TextWarning {}

  record IncludedFiles() implements TextWarning {}

  record UnknownXml() implements TextWarning {}

  record ScannedPages(int scanned, int pages) implements TextWarning {}

  record MostlyBoilerplate(int percent) implements TextWarning {}

  /** A long passage outside Project Gutenberg's START and END lines. */
  record KeptOutsideMarkers() implements TextWarning {}

  record MendedMojibake(String garbled, String mended) implements TextWarning {}

  record UnknownEntities(List<String> examples, boolean more) implements TextWarning {}

  record MixedLanguages() implements TextWarning {}

  /** More than a quarter of the text was left out, most of it for this reason. */
  record MuchLeftOut(Omission mostly) implements TextWarning {}

  record SpokenTextOnly() implements TextWarning {}

  /** The file gives lemmas, but no tags of a set that we know. */
  record LemmasWithoutTags() implements TextWarning {}

  record DamagedWords(int count) implements TextWarning {}

  record RunningHeadsRemoved() implements TextWarning {}

  /** Parts of a book that hold text, or may, in a form that is not read. */
  record UnreadParts(List<String> parts) implements TextWarning {}

  record GuessedForMail(String encoding) implements TextWarning {}
}
