package org.stylotrim.corpus.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;

/**
 * The clean text of one source.
 *
 * @param text words parted by one space and paragraphs by a blank line, in one typography
 * @param offsets the way back to the decoded file or, for other formats, to the extracted text
 * @param tokens the annotation that the file brought, or null
 */
public record Document(
    String text,
    OffsetMap offsets,
    @Nullable List<Token> tokens,
    ExtractionSummary summary,
    Landmarks landmarks) {
  public Document {
    tokens = tokens == null ? null : List.copyOf(tokens);
  }

  /** The text within a span of source offsets. */
  public String excerpt(Span span) {
    int from = firstFrom(span.start());
    return text.substring(from, Math.max(from, firstFrom(span.end()))).strip();
  }

  /** The text with a paragraph break for each of some spans of source offsets. */
  public String without(List<Span> cuts) {
    List<String> kept = new ArrayList<>();
    int from = 0;
    for (Span cut : cuts.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      kept.add(excerpt(new Span(from, cut.start())));
      from = Math.max(from, cut.end());
    }
    kept.add(excerpt(new Span(from, Integer.MAX_VALUE)));
    kept.removeIf(String::isEmpty);
    return String.join("\n\n", kept);
  }

  /** The first character that comes from a source offset or a later one, or else the length. */
  private int firstFrom(int offset) {
    int low = 0;
    int high = text.length();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (offsets.start(middle) >= offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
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
