package org.stylotrim.corpus.format.page;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.warning.Omission;

/** The kinds of region that are not running text, as PAGE, Transkribus and SegmOnto name them. */
final class Zones {
  private static final Pattern HEADS =
      Pattern.compile(
          "(?i)(?:page-?)?(?:header|footer)|page-?number|signature-mark|catch-?word|running-?title.*|numbering.*|quiremarks.*|stamp.*");
  private static final Pattern NOTES =
      Pattern.compile("(?i)(?:foot|end)note.*|marginalia|margintext.*");

  private Zones() {}

  /** Why a region of this kind is left out, or null if it is read. */
  static @Nullable Omission omission(String kind) {
    if (HEADS.matcher(kind).matches()) {
      return Omission.RUNNING_HEADS;
    }
    if (NOTES.matcher(kind).matches()) {
      return Omission.NOTES;
    }
    return kind.equalsIgnoreCase("caption") ? Omission.CAPTIONS : null;
  }
}
