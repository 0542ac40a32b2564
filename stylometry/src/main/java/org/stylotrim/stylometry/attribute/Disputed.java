package org.stylotrim.stylometry.attribute;

import org.jspecify.annotations.Nullable;

/**
 * A text to be attributed.
 *
 * @param origin null for the rows of a table
 */
record Disputed(Text text, @Nullable Origin origin) {
  int words() {
    return origin == null ? text.length() : origin.source().words();
  }

  boolean foreign() {
    return origin != null && origin.foreign();
  }
}
