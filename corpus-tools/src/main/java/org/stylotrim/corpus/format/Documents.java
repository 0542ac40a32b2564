package org.stylotrim.corpus.format;

import org.stylotrim.corpus.clean.Cleaner;
import org.stylotrim.corpus.decode.Decoding.Decoded;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.format.Formats.Extracted;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.language.LanguageDetector;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;

/** Turns a file's bytes into clean text. */
public final class Documents {
  /** Rises whenever the same bytes could give another document. Caches key on it. */
  public static final int VERSION = 6;

  private Documents() {}

  /**
   * Reads {@code bytes}, the content of {@code file}. The result depends on them, on the file's
   * extension and on the options alone. Safe to call from many threads.
   *
   * @throws InputException if the file is empty, binary, damaged, locked, a scan or too large
   */
  public static Document read(SourceFile file, byte[] bytes, InputOptions options) {
    return Failures.at(file.location(), () -> read(bytes, file.extension(), options));
  }

  public static Document read(byte[] bytes, String extension, InputOptions options) {
    Limits.checkSize(bytes.length);
    Notes notes = new Notes();
    Extracted extracted = Formats.extract(bytes, extension, options, notes);
    Cleaner.Clean clean =
        extracted.tokens() == null
            ? Cleaner.clean(extracted.text(), extracted.format().equals(Formats.PLAIN), notes)
            : new Cleaner.Clean(
                MappedText.of(extracted.text()), LanguageDetector.detect(extracted.text(), notes));
    checkWords(clean.text().text(), notes);
    Decoded decoded = extracted.decoded();
    return new Document(
        clean.text().text(),
        clean.text().offsets(),
        extracted.format(),
        decoded == null ? null : decoded.encoding(),
        decoded != null && decoded.guessed(),
        clean.language(),
        notes.removedCharacters(),
        notes.warnings(),
        extracted.tokens());
  }

  /** Catches data files, and PDFs whose fonts map to no letters. */
  private static void checkWords(String text, Notes notes) {
    if (text.codePoints().noneMatch(Character::isLetter)) {
      throw new InputException(
          notes.removedCharacters() > 0
              ? "holds no words beyond its header, notes or boilerplate. Check it, or remove it."
              : "holds no words. Check it, or remove it.");
    }
    int step = 1 + text.length() / 1000;
    int letters = 0;
    for (int at = 0; at < text.length(); at += step) {
      letters += Character.isAlphabetic(text.codePointAt(at)) ? 1 : 0;
    }
    if (text.length() > 200 && 3L * letters * step < text.length()) {
      notes.warn("is mostly digits and signs. Check that it is a text.");
    }
  }
}
