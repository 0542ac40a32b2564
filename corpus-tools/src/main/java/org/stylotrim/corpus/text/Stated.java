package org.stylotrim.corpus.text;

import org.jspecify.annotations.Nullable;

/**
 * What a file says about one of its texts.
 *
 * @param label the author
 * @param work the book or play that the text is part of
 */
public record Stated(@Nullable String name, @Nullable String label, @Nullable String work) {
  public static final Stated NOTHING = new Stated(null, null, null);
}
