package org.stylotrim.corpus;

import org.jspecify.annotations.Nullable;

/**
 * One text of a corpus.
 *
 * @param name unique in its corpus
 * @param label the author that the user states
 * @param location where the file is, for messages
 * @param sha256 of the file's bytes, or of a row's text, in hexadecimal
 * @param encoding empty for formats such as PDF, where there is none to choose
 * @param language the ISO 639-1 code of the language it was read as, or "und" for an unknown one
 * @param words its length without punctuation and numbers
 * @param removedCharacters how much boilerplate was left out
 * @param work the book or play that it is part of, if a column, the metadata or its file says so
 */
public record Source(
    String name,
    @Nullable String label,
    String location,
    String sha256,
    String format,
    String encoding,
    String language,
    int words,
    int removedCharacters,
    @Nullable String work) {
  /** A source that is a work by itself. */
  public Source(
      String name,
      @Nullable String label,
      String location,
      String sha256,
      String format,
      String encoding,
      String language,
      int words,
      int removedCharacters) {
    this(name, label, location, sha256, format, encoding, language, words, removedCharacters, null);
  }
}
