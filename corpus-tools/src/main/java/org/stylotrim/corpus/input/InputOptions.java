package org.stylotrim.corpus.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;

/**
 * What the user states about the input.
 *
 * @param encoding the encoding of text files that are not evidently Unicode, or null to detect it
 * @param metadata a table that gives each file its label, or null to take labels from file names
 * @param teiElements the TEI elements whose text is read; empty for the whole body. A name with
 *     "no-" in front is left out.
 */
public record InputOptions(
    @Nullable String encoding, @Nullable Path metadata, List<String> teiElements) {
  public InputOptions {
    if (encoding != null) {
      encoding = Decoding.charset(encoding).name();
    }
    teiElements = List.copyOf(teiElements);
  }

  public static InputOptions defaults() {
    return new InputOptions(null, null, List.of());
  }
}
