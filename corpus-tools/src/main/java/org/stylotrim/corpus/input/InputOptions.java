package org.stylotrim.corpus.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;

/**
 * What the user states about the input.
 *
 * @param encoding the encoding of texts, tables and metadata that are not evidently Unicode, or
 *     null to detect it
 * @param metadata a table that gives each file its label, or null to take labels from file names
 * @param teiElements the TEI elements whose text is read; empty for the whole body. A name with
 *     "no-" in front is left out.
 * @param columns the columns to take from tables of texts and from the metadata
 */
public record InputOptions(
    @Nullable String encoding,
    @Nullable Path metadata,
    List<String> teiElements,
    ColumnChoice columns) {
  public InputOptions {
    if (encoding != null) {
      encoding = Decoding.charset(encoding).name();
    }
    teiElements = List.copyOf(teiElements);
  }

  /** Leaves the columns of tables to be found. */
  public InputOptions(
      @Nullable String encoding, @Nullable Path metadata, List<String> teiElements) {
    this(encoding, metadata, teiElements, ColumnChoice.AUTOMATIC);
  }

  /** The options for disputed texts, which need not have the columns or rows that give labels. */
  public InputOptions withoutLabels() {
    return new InputOptions(
        encoding, null, teiElements, new ColumnChoice(columns.text(), null, columns.id(), null));
  }

  public static InputOptions defaults() {
    return new InputOptions(null, null, List.of());
  }
}
