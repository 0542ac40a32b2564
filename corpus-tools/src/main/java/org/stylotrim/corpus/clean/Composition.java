package org.stylotrim.corpus.clean;

import java.text.Normalizer;
import org.stylotrim.corpus.text.MappedText;

/** Brings text to Unicode's composed form, NFC, word by word so that offsets stay exact. */
final class Composition {
  /** Nothing below the combining marks changes by itself. */
  private static final char FIRST_MARK = 0x300;

  /** Sorting a run of marks takes quadratic time, and no real word has this many. */
  private static final int LONGEST_RUN = 256;

  private Composition() {}

  static MappedText compose(MappedText source) {
    String text = source.text();
    MappedText.Editor editor = source.edit();
    for (int at = nextChange(text, 0); at < text.length(); at = nextChange(text, at)) {
      int from = Math.max(editor.position(), at - 1);
      do {
        at++;
      } while (at < text.length()
          && mayChange(text.charAt(at))
          && (at - from < LONGEST_RUN / 2
              || (at - from < LONGEST_RUN && !isBoundary(text.charAt(at)))));
      String run = text.substring(from, at);
      String composed = Normalizer.normalize(run, Normalizer.Form.NFC);
      if (!composed.equals(run)) {
        editor.replace(from, at, composed);
      }
    }
    return editor.finish();
  }

  private static int nextChange(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= FIRST_MARK && mayChange(c)) {
        return at;
      }
    }
    return text.length();
  }

  private static boolean isBoundary(char c) {
    boolean laterJamo = c >= 0x1160 && c <= 0x11FF;
    return Character.isLetter(c) && !laterJamo;
  }

  /** Passes over the commonest characters that are stable: Cyrillic, Greek, quotes and Han. */
  private static boolean mayChange(char c) {
    return c >= FIRST_MARK
        && !(c >= 0x2002 && c <= 0x206F)
        && !(c >= 0x388 && c <= 0x482)
        && !(c >= 0x4E00 && c <= 0x9FFF);
  }
}
