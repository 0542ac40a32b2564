package org.stylotrim.corpus.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/** Reads the body of a Word file with its tracked changes accepted. */
final class DocxFormat implements Format {
  private static final String RELATIONSHIPS = "_rels/.rels";

  private static final Map<String, Omission> NOT_TEXT =
      Map.of("del", Omission.VARIANTS, "moveFrom", Omission.VARIANTS, "rt", Omission.ANNOTATION);

  /**
   * A text box is stored twice, the second time as a fallback. A change holds former properties.
   */
  private static final Set<String> PASSED_OVER =
      Set.of("Fallback", "tabs", "rPrChange", "pPrChange");

  private static final Pattern NOTES =
      Pattern.compile("(?i).*/(?:footnotes|endnotes|comments)\\.xml");
  private static final Pattern HEADS = Pattern.compile("(?i).*/(?:header|footer)\\d*\\.xml");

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
    return file.zip().has(main)
        && (main.startsWith("word/") || file.zip().text(main).contains("wordprocessingml"));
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
                  || targets.add(Zip.resolve("", element.attribute("Target"))));
    }
    return targets.isEmpty() ? "word/document.xml" : targets.get(0);
  }

  private static String extract(Zip zip, Notes notes) {
    for (Zip.Entry part : zip.entries()) {
      boolean isNotes = NOTES.matcher(part.path()).matches();
      if (isNotes || HEADS.matcher(part.path()).matches()) {
        notes.leftOut(
            isNotes ? Omission.NOTES : Omission.RUNNING_HEADS,
            read(zip.text(part.path()), new Notes()));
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
    private boolean inContents;
    private @Nullable Omission skipping;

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
        case "pStyle" -> inContents = element.attribute("val").matches("TOC\\d");
        case "tab", "ptab" -> prose.space();
        case "br", "cr" -> prose.line();
        case "noBreakHyphen" -> prose.append("-");
        case "softHyphen" -> prose.append("\u00ad");
        case "altChunk" -> notes.warn(new TextWarning.EmbeddedDocument());
        default -> {}
      }
      skipping = NOT_TEXT.get(element.name());
      return skipping == null && !PASSED_OVER.contains(element.name());
    }

    @Override
    public void end(String name) {
      inText = false;
      if (name.equals("p")) {
        inContents = false;
        prose.paragraph();
      }
    }

    @Override
    public void text(String text) {
      if (inText && (hidden || inContents)) {
        notes.leftOut(inContents ? Omission.NAVIGATION : Omission.HIDDEN, text);
      } else if (inText) {
        prose.append(text);
      }
    }

    @Override
    public void skipped(String text) {
      if (skipping != null) {
        notes.leftOut(skipping, text);
      }
    }
  }
}
