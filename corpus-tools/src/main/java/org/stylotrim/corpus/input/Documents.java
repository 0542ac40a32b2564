package org.stylotrim.corpus.input;

import java.util.List;
import org.stylotrim.corpus.input.internal.Decoding;

/** Turns a file's bytes into clean text. */
public final class Documents {
  /** Rises whenever the same bytes could give another document. Caches key on it. */
  public static final int VERSION = 1;

  private Documents() {}

  /** Reads {@code bytes}, the content of {@code file}. Safe to call from many threads. */
  public static Document read(SourceFile file, byte[] bytes, InputOptions options) {
    Decoding.Decoded decoded = Decoding.decode(bytes, options.encoding());
    return new Document(
        decoded.text(),
        OffsetMap.IDENTITY,
        "text",
        decoded.encoding(),
        decoded.guessed(),
        null,
        0,
        List.of(),
        null);
  }
}
