package org.stylotrim.corpus.support;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Something that the user can set. A {@link Message} names it by this constant, and each front end
 * spells it in its own way.
 */
public enum Setting {
  METADATA,
  TEXT_COLUMN,
  LABEL_COLUMN,
  ID_COLUMN,
  WORK_COLUMN,
  LANGUAGE,
  ENCODING,
  TEI_ELEMENTS,
  STEM,
  STRICT,
  THREADS,
  NO_CACHE,

  PAPER_RECIPE,
  FEATURES,
  PARTS_OF_SPEECH,
  NO_PUNCTUATION,
  TOP,
  CHUNK,
  STOP_WORDS,
  WORD_LIST,

  K,
  MAX_K,
  KEEP,
  TRIM,
  METHOD,
  DIVERGENCE,
  NOISE,
  STARTS,
  UNIFORM_SEEDING,

  KNOWN,
  UNKNOWN,
  CANDIDATES,
  CLOSED,
  SAVE_MODEL,
  ROLLING,
  WINDOW,

  OUTPUT_FILE,
  OUTPUT_FOLDER;

  /** The name that Java programs know it by, such as {@code `stopWords`}. */
  @Override
  public String toString() {
    return Pattern.compile("_(.)")
        .matcher("`" + name().toLowerCase(Locale.ROOT) + "`")
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
