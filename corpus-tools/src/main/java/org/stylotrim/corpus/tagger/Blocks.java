package org.stylotrim.corpus.tagger;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.corpus.support.Span;

/** Cuts a text into pieces that can be tagged apart. The cuts depend on the text alone. */
final class Blocks {
  /** A block ends at the first sure sentence end after this many characters. */
  static final int TARGET = 16_384;

  /** Without a sure sentence end, a block ends at the first space after this many characters. */
  static final int LIMIT = 4 * TARGET;

  /** The tokenizer can take quadratic time on a run with no space, so a longer one is cut. */
  static final int LONGEST_RUN = 256;

  /** No abbreviation that the tokenizer knows has this many letters. */
  private static final int SURE_WORD = 8;

  private Blocks() {}

  static List<Span> of(String text) {
    List<Span> blocks = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfBlock(text, start);
      blocks.add(new Span(start, end));
    }
    return blocks;
  }

  private static int endOfBlock(String text, int start) {
    int run = lastRunBeforeTarget(text, start);
    for (int i = run; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ') {
        int size = i - start;
        if (size >= LIMIT || (size >= TARGET && endsSentence(text, run, i))) {
          return i + 1;
        }
        run = i + 1;
      } else if (i - run >= LONGEST_RUN && !Character.isLowSurrogate(c)) {
        return i;
      }
    }
    return text.length();
  }

  /** Strides ahead for as long as each stride holds a space, and so no run that is too long. */
  private static int lastRunBeforeTarget(String text, int start) {
    int run = start;
    while (run + LONGEST_RUN < Math.min(text.length(), start + TARGET)) {
      int next = run + LONGEST_RUN;
      while (next > run && text.charAt(next - 1) > ' ') {
        next--;
      }
      if (next == run) {
        break;
      }
      run = next;
    }
    return run;
  }

  /** Whether a run is a long lower-case word and a full stop, and a capital letter follows. */
  private static boolean endsSentence(String text, int from, int to) {
    if (to - from <= SURE_WORD || text.charAt(to - 1) != '.') {
      return false;
    }
    for (int i = from; i < to - 1; i++) {
      if (text.charAt(i) < 'a' || text.charAt(i) > 'z') {
        return false;
      }
    }
    int next = to;
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    return next < text.length() && Character.isUpperCase(text.charAt(next));
  }
}
