package org.stylotrim.corpus.format.html;

import java.util.Locale;
import java.util.function.Supplier;
import org.stylotrim.corpus.support.InputException;

/**
 * The limits on HTML and Markdown. Their parsers build a tree, which takes many times the memory of
 * the text, so a page that would not fit is refused before it is parsed.
 */
final class TreeBudget {
  /** Measured, with the copies of the text and room for the rest of the run. */
  private static final int BYTES_PER_MARK = 1024;

  private static final int BYTES_PER_CHARACTER = 48;

  /** Pages that take more than this part of the memory are parsed one at a time. */
  private static final int LARGE = 32;

  private static final Object ONE_LARGE_PAGE = new Object();

  private TreeBudget() {}

  /** Runs a parser on {@code text}, in which each of the {@code marks} may start a node. */
  static <T> T within(String text, String marks, Supplier<T> parser) {
    long memory = Runtime.getRuntime().maxMemory();
    if (check(text, marks, memory) < memory / LARGE) {
      return parser.get();
    }
    synchronized (ONE_LARGE_PAGE) {
      return parser.get();
    }
  }

  /** Returns the memory that a text needs, or refuses it if that is more than there is. */
  static long check(String text, String marks, long memory) {
    long count = text.chars().filter(c -> marks.indexOf(c) >= 0).count();
    long needed = Math.max(count * BYTES_PER_MARK, (long) text.length() * BYTES_PER_CHARACTER);
    if (needed > memory) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "is too large for the memory: HTML and Markdown may hold %,d characters and %,d tags or marks, and this has %,d and %,d. Split it, save it as text, or give Java more memory, as in JAVA_OPTS=-Xmx8g.",
              memory / BYTES_PER_CHARACTER,
              memory / BYTES_PER_MARK,
              text.length(),
              count));
    }
    return needed;
  }
}
