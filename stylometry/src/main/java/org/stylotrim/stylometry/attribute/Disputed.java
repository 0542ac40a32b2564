package org.stylotrim.stylometry.attribute;

import org.jspecify.annotations.Nullable;

/**
 * A text to be attributed.
 *
 * @param origin null for the rows of a table
 * @param approximate whether it is set against another program's table, which tells neither how it
 *     cut words nor how many it left uncounted
 */
record Disputed(Text text, @Nullable Origin origin, boolean approximate) {
  Sample whole() {
    return comparable(text.whole());
  }

  Sample between(int from, int to) {
    return comparable(text.between(from, to));
  }

  private Sample comparable(Sample sample) {
    return approximate ? sample.countedOnly() : sample;
  }

  int words() {
    return origin == null ? text.length() : origin.source().words();
  }

  boolean foreign() {
    return origin != null && origin.foreign();
  }
}
