package org.stylotrim.stylometry.attribute;

import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.SampleCounts;

/**
 * A text to be attributed.
 *
 * @param origin null for the rows of a table
 * @param approximate whether it is set against another program's table, which tells neither how it
 *     cut words nor how many it left uncounted
 */
record DisputedText(ProfiledText text, @Nullable CorpusText origin, boolean approximate) {
  SampleCounts whole() {
    return comparable(text.whole());
  }

  SampleCounts between(int from, int to) {
    return comparable(text.between(from, to));
  }

  private SampleCounts comparable(SampleCounts sample) {
    return approximate ? sample.countedOnly() : sample;
  }

  int words() {
    return origin == null ? text.length() : origin.source().words();
  }

  boolean foreign() {
    return origin != null && origin.foreign();
  }
}
