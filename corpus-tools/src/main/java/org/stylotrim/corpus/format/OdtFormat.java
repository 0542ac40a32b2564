package org.stylotrim.corpus.format;

import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;

/** Reads the body of an OpenDocument text with its tracked changes accepted. */
final class OdtFormat implements Xml.Handler {
  private static final Set<String> NOT_TEXT =
      Set.of(
          "note",
          "annotation",
          "tracked-changes",
          "table-of-content",
          "alphabetical-index",
          "master-styles",
          "desc",
          "title",
          "binary-data",
          "ruby-text",
          "number");

  private final Prose prose = new Prose();
  private final Notes notes;
  private int paragraphs;

  private OdtFormat(Notes notes) {
    this.notes = notes;
  }

  /** Reads content.xml, or a whole flat ODT file. */
  static String extract(String xml, Notes notes) {
    OdtFormat reader = new OdtFormat(notes);
    Xml.parse(xml, reader);
    return reader.prose.toString();
  }

  @Override
  public boolean start(Xml.Element element) {
    switch (element.name()) {
      case "p", "h" -> {
        paragraphs++;
        prose.paragraph();
      }
      case "s", "tab" -> prose.space();
      case "line-break" -> prose.line();
      default -> {}
    }
    return !NOT_TEXT.contains(element.name());
  }

  @Override
  public void end(String name) {
    if (name.equals("p") || name.equals("h")) {
      paragraphs--;
      prose.paragraph();
    }
  }

  @Override
  public void text(String text) {
    if (paragraphs > 0) {
      prose.append(text);
    }
  }

  @Override
  public void skipped(String text) {
    notes.removed(text.strip().length());
  }
}
