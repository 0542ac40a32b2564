package org.stylotrim.corpus.input;

import org.jspecify.annotations.Nullable;

/**
 * A text in memory. It is read and cleaned as a text file of the same content would be.
 *
 * @param name unique in its corpus
 * @param label the author, if the user states one
 * @param work the book or play that it is part of, if the user states one
 */
public record NamedText(String name, @Nullable String label, String text, @Nullable String work) {
  /** A text that is a work by itself. */
  public NamedText(String name, @Nullable String label, String text) {
    this(name, label, text, null);
  }
}
