package org.stylotrim.corpus.format;

import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.Omission;

/** Reads the body of an OpenDocument text, zipped or flat, with its tracked changes accepted. */
record OdtFormat(boolean flat) implements Format {
  private static final String CONTENT = "content.xml";
  private static final String MANIFEST = "META-INF/manifest.xml";
  private static final Map<String, Omission> NOT_TEXT =
      Map.ofEntries(
          Map.entry("note", Omission.NOTES),
          Map.entry("annotation", Omission.NOTES),
          Map.entry("tracked-changes", Omission.VARIANTS),
          Map.entry("table-of-content", Omission.NAVIGATION),
          Map.entry("alphabetical-index", Omission.NAVIGATION),
          Map.entry("master-styles", Omission.RUNNING_HEADS),
          Map.entry("desc", Omission.METADATA),
          Map.entry("title", Omission.METADATA),
          Map.entry("binary-data", Omission.ATTACHMENTS),
          Map.entry("ruby-text", Omission.ANNOTATION),
          Map.entry("number", Omission.ANNOTATION));

  @Override
  public String name() {
    return "ODT";
  }

  @Override
  public boolean recognises(FileContent file) {
    if (flat) {
      return file.root().equals("document") && file.head().contains("opendocument.text");
    }
    if (!file.isZip()) {
      return false;
    }
    Zip zip = file.zip();
    return zip.has(CONTENT) && (!zip.has("mimetype") || zip.text("mimetype").contains(".text"));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    if (!flat
        && file.zip().has(MANIFEST)
        && file.zip().text(MANIFEST).contains("encryption-data")) {
      throw new InputException("has a password. Save a copy without one.");
    }
    Body body = new Body(notes);
    Xml.parse(flat ? file.text() : file.zip().text(CONTENT), body);
    return List.of(Extracted.marked(body.prose.toString()));
  }

  private static final class Body implements Xml.Handler {
    private final Prose prose = new Prose();
    private final Notes notes;
    private int paragraphs;
    private Omission skipping = Omission.METADATA;

    Body(Notes notes) {
      this.notes = notes;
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
      skipping = NOT_TEXT.getOrDefault(element.name(), skipping);
      return !NOT_TEXT.containsKey(element.name());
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
      notes.leftOut(skipping, text);
    }
  }
}
