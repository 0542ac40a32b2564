package org.stylotrim.corpus.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clean text of one source.
 *
 * @param text words parted by one space and paragraphs by a blank line, in one typography
 * @param offsets the way back to the decoded file or, for other formats, to the extracted text
 * @param format "text", "TEI", "PDF" and so on
 * @param encoding null for formats such as PDF, where the user has no encoding to choose
 * @param language an ISO 639-1 code; "und" for an unknown language; null if the text is too short
 * @param removedCharacters how much boilerplate, running heads and notes was left out
 * @param warnings what the user should know; they depend on content alone and name no file
 * @param tokens the annotation that a CoNLL-U file brought, or null
 */
public record Document(
    String text,
    OffsetMap offsets,
    String format,
    @Nullable String encoding,
    boolean encodingGuessed,
    @Nullable String language,
    int removedCharacters,
    List<String> warnings,
    @Nullable List<Token> tokens) {
  public Document {
    warnings = List.copyOf(warnings);
    tokens = tokens == null ? null : List.copyOf(tokens);
  }

  /**
   * A word that another program annotated. The offsets are in the document's text.
   *
   * @param lemma the form, if the file gives no lemma
   * @param upos the Universal Dependencies part of speech, or "_"
   * @param xpos the language's own tag, or "_"
   */
  public record Token(
      int start,
      int end,
      String form,
      String lemma,
      String upos,
      String xpos,
      boolean startsSentence) {}
}
