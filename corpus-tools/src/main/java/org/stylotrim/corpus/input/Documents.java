package org.stylotrim.corpus.input;

import org.stylotrim.corpus.input.internal.Decoding;
import org.stylotrim.corpus.input.internal.Failures;

/** Turns a file's bytes into clean text. */
public final class Documents {
  /** Rises whenever the same bytes could give another document. Caches key on it. */
  public static final int VERSION = 2;

  private Documents() {}

  /** Reads {@code bytes}, the content of {@code file}. Safe to call from many threads. */
  public static Document read(SourceFile file, byte[] bytes, InputOptions options) {
    Decoding.Decoded decoded =
        Failures.at(file.location(), () -> Decoding.decode(bytes, options.encoding()));
    Notes notes = new Notes();
    decoded.warnings().forEach(notes::warn);
    Cleaner.Clean clean = Cleaner.clean(decoded.text(), true, notes);
    return new Document(
        clean.text().text(),
        clean.text().offsets(),
        "text",
        decoded.encoding(),
        decoded.guessed(),
        clean.language(),
        notes.removedCharacters(),
        notes.warnings(),
        null);
  }
}
