package org.stylotrim.corpus.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Warning;

/**
 * How a text was read. It depends on the file's content alone, so the cache keeps it.
 *
 * @param format "text", "TEI", "PDF" and so on
 * @param encoding null for formats such as PDF, where the user has no encoding to choose
 * @param language an ISO 639-1 code; "und" for an unknown language; null if the text is too short
 * @param removedCharacters how much boilerplate, running heads and notes was left out
 * @param warnings what the user should know; they name no file
 */
public record Reading(
    String format,
    @Nullable String encoding,
    boolean encodingGuessed,
    @Nullable String language,
    Stated stated,
    int removedCharacters,
    List<Warning> warnings) {
  public Reading {
    warnings = List.copyOf(warnings);
  }
}
