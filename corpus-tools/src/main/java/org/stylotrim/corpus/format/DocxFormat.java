package org.stylotrim.corpus.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.TextWarning;

/** Reads the body of a Word file with its tracked changes accepted. */
final class DocxFormat implements Format {
  private static final String RELATIONSHIPS = "_rels/.rels";

  /** A text box is stored twice, the second time as a fallback. */
  private static final Set<String> NOT_TEXT = Set.of("del", "moveFrom", "Fallback", "tabs", "rt");

  @Override
  public String name() {
    return "DOCX";
  }

  @Override
  public boolean recognises(FileContent file) {
    if (!file.isZip()) {
      return false;
    }
    String main = mainPart(file.zip());
    return main.startsWith("word/") && file.zip().has(main);
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(Extracted.marked(extract(file.zip(), notes)));
  }

  /** The path of the main part, which is not always word/document.xml. */
  private static String mainPart(Zip zip) {
    List<String> targets = new ArrayList<>();
    if (zip.has(RELATIONSHIPS)) {
      Xml.parse(
          zip.text(RELATIONSHIPS),
          element ->
              !element.attribute("Type").endsWith("/officeDocument")
                  || targets.add(element.attribute("Target").replaceFirst("^/", "")));
    }
    return targets.isEmpty() ? "word/document.xml" : targets.get(0);
  }

  private static String extract(Zip zip, Notes notes) {
    for (String part : List.of("word/footnotes.xml", "word/endnotes.xml", "word/comments.xml")) {
      if (zip.has(part)) {
        notes.removed(read(zip.text(part), notes).length());
      }
    }
    return read(zip.text(mainPart(zip)), notes);
  }

  private static String read(String xml, Notes notes) {
    Body body = new Body(notes);
    Xml.parse(xml, body);
    return body.prose.toString();
  }

  private static final class Body implements Xml.Handler {
    private final Prose prose = new Prose();
    private final Notes notes;
    private boolean inText;
    private boolean hidden;

    Body(Notes notes) {
      this.notes = notes;
    }

    @Override
    public boolean start(Xml.Element element) {
      switch (element.name()) {
        case "t" -> inText = true;
        case "r" -> hidden = false;
        case "vanish" -> hidden = !element.attribute("val").matches("0|false|off");
        case "p" -> prose.paragraph();
        case "tab", "ptab" -> prose.space();
        case "br", "cr" -> prose.line();
        case "noBreakHyphen" -> prose.append("-");
        case "softHyphen" -> prose.append("\u00ad");
        case "altChunk" -> notes.warn(new TextWarning.EmbeddedDocument());
        default -> {}
      }
      return !NOT_TEXT.contains(element.name());
    }

    @Override
    public void end(String name) {
      inText = false;
      if (name.equals("p")) {
        prose.paragraph();
      }
    }

    @Override
    public void text(String text) {
      if (inText && hidden) {
        skipped(text);
      } else if (inText) {
        prose.append(text);
      }
    }

    @Override
    public void skipped(String text) {
      notes.removed(text.strip().length());
    }
  }
}
