package org.stylotrim.stylometry.attribute.learn;

import java.util.List;
import java.util.stream.IntStream;

/** A text from which any run can be taken. Positions count its features. */
public interface Excerpts {
  int length();

  Passage between(int from, int to);

  /** A stretch as equal passages whose length is the nearest possible to {@code size}. */
  default List<Passage> passages(int from, int to, int size) {
    int count = (int) Math.max(1, Math.round((double) (to - from) / size));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                between(
                    from + (int) ((long) (to - from) * i / count),
                    from + (int) ((to - from) * (i + 1L) / count)))
        .toList();
  }

  /** The whole text in about so many parts, which show how its rates vary. */
  default List<Passage> blocks(int count) {
    return passages(0, length(), Math.max(1, length() / count));
  }
}
