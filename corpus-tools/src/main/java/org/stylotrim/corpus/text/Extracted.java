package org.stylotrim.corpus.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One text as a reader took it from a file, before cleaning.
 *
 * @param tokens the annotation that the file brought, or null
 * @param notes what concerns this text alone
 */
public record Extracted(
    String text, Kind kind, @Nullable List<Document.Token> tokens, Stated stated, Notes notes) {
  /** How much the reader knew of the text's structure, which decides the cleaning stages. */
  public enum Kind {
    /** Lines as somebody typed or a program wrapped them. */
    PLAIN,
    /** A blank line stands wherever the markup parts paragraphs, and nowhere else. */
    MARKED,
    /** Put together from tokens that are clean already. */
    ANNOTATED
  }

  public static Extracted plain(String text) {
    return new Extracted(text, Kind.PLAIN, null, Stated.NOTHING, new Notes());
  }

  public static Extracted marked(String text) {
    return new Extracted(text, Kind.MARKED, null, Stated.NOTHING, new Notes());
  }

  public static Extracted annotated(String text, List<Document.Token> tokens) {
    return new Extracted(text, Kind.ANNOTATED, tokens, Stated.NOTHING, new Notes());
  }

  /** The same text, with all that {@code more} holds added to its notes. */
  public Extracted noting(Notes more) {
    notes.add(more);
    return this;
  }

  public Extracted stating(Stated stated) {
    return new Extracted(text, kind, tokens, stated, notes);
  }
}
