package org.stylotrim.corpus.clean;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.language.LanguageDetector;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;

/** The chain of stages that the text of every format goes through. */
public final class Cleaner {
  private static final Set<String> ASH_IS_LETTER = Set.of("da", "no", "is");

  /** No printer or editor wraps lines this long. */
  private static final int UNWRAPPED_LINE = 200;

  private Cleaner() {}

  public record Clean(MappedText text, @Nullable String language) {}

  /** Cleans {@code source}; {@code plain} says that no format has marked its paragraphs. */
  public static Clean clean(String source, boolean plain, Notes notes) {
    MappedText text = Gutenberg.strip(MappedText.of(source), notes);
    text = Composition.compose(StrayMarkup.clear(Mojibake.mend(text, notes), notes));
    String language = LanguageDetector.detect(text.text(), notes);
    boolean ashIsLetter = language != null && ASH_IS_LETTER.contains(language);
    return new Clean(
        Typography.level(text, plain && hasParagraphPerLine(text.text()), ashIsLetter), language);
  }

  /** Whether paragraphs are single lines with no blank one between, as word processors export. */
  private static boolean hasParagraphPerLine(String text) {
    char lineEnd = text.indexOf('\n') >= 0 ? '\n' : '\r';
    long inLongLines = 0;
    int blankAfterLong = 0;
    int textAfterLong = 0;
    int previous = 0;
    int from = 0;
    while (from < text.length()) {
      int to = text.indexOf(lineEnd, from);
      int length = (to < 0 ? text.length() : to) - from;
      if (previous > UNWRAPPED_LINE) {
        blankAfterLong += length <= 2 ? 1 : 0;
        textAfterLong += length <= 2 ? 0 : 1;
      }
      inLongLines += length > UNWRAPPED_LINE ? length : 0;
      previous = length;
      from += length + 1;
    }
    return 4 * inLongLines > text.length() && textAfterLong > blankAfterLong;
  }
}
