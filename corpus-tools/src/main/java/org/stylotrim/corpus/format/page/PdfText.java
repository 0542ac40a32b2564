package org.stylotrim.corpus.format.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.stylotrim.corpus.format.page.RunningHeads.Line;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.TextWarning;

/** Reads the text layer of a PDF, line by line with each line's place on its page. */
final class PdfText extends PDFTextStripper {
  /** Held here because the logging system forgets a level once nobody holds the logger. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  /** A scan often carries a library's stamp or a page number as text. */
  private static final int LEAST_LETTERS_ON_PAGE = 20;

  /** In points. Browsers print their head and foot within it. */
  private static final float MARGIN = 30;

  static {
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    FontMappers.set(new BundledFont());
  }

  private final List<List<Line>> pages = new ArrayList<>();
  private final List<Boolean> pictured = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private float baseline;
  private boolean inMargin;
  private boolean startsParagraph;

  private PdfText() {}

  static String extract(byte[] bytes, Notes notes) {
    PdfText reader = new PdfText();
    PdfDamage.checkEnd(bytes);
    int damaged;
    try (PDDocument document = Loader.loadPDF(bytes)) {
      damaged = PdfDamage.damagedPages(document);
      reader.writeText(document, Writer.nullWriter());
    } catch (InputException e) {
      throw e;
    } catch (InvalidPasswordException e) {
      throw new InputException("is a PDF with a password. Save a copy without one.", e);
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      // PDFBox meets damage with any unchecked exception, and certificates need a further library.
      throw new InputException("is a damaged or locked PDF. Save or fetch it again.", e);
    }
    if (damaged > 0) {
      throw new InputException(
          "is a damaged PDF: the text of "
              + damaged
              + " of its pages is lost, in part or whole. Fetch it again.");
    }
    return reader.assemble(notes);
  }

  private String assemble(Notes notes) {
    List<List<Line>> bodies = RunningHeads.remove(pages, notes);
    Prose prose = new Prose();
    int scanned = 0;
    for (int page = 0; page < bodies.size(); page++) {
      long letters = 0;
      for (Line each : bodies.get(page)) {
        // PDFBox takes every new page for a new paragraph.
        if (each.startsParagraph() && letters > 0) {
          prose.paragraph();
        }
        prose.append(each.text());
        prose.line();
        letters += each.text().chars().filter(Character::isLetter).count();
      }
      scanned += pictured.get(page) && letters < LEAST_LETTERS_ON_PAGE ? 1 : 0;
    }
    String text = prose.toString();
    if (text.isEmpty() || scanned > 0.8 * pages.size()) {
      throw new InputException(
          "is a PDF without a text layer, probably a scan. Run OCR on it first.");
    }
    if (scanned > 0.1 * pages.size()) {
      notes.warn(new TextWarning.ScannedPages(scanned, pages.size()));
    }
    return text;
  }

  @Override
  protected void startPage(PDPage page) {
    pages.add(new ArrayList<>());
    PDResources resources = page.getResources();
    pictured.add(resources != null && resources.getXObjectNames().iterator().hasNext());
  }

  @Override
  protected void writeString(String text, List<TextPosition> positions) {
    if (line.isEmpty() && !positions.isEmpty()) {
      baseline = positions.get(0).getYDirAdj();
      inMargin = Math.min(baseline, positions.get(0).getPageHeight() - baseline) < MARGIN;
    }
    line.append(text);
  }

  @Override
  protected void writeWordSeparator() {
    line.append(' ');
  }

  @Override
  protected void writeLineSeparator() {
    String text = line.toString().strip();
    if (!text.isEmpty()) {
      pages.get(pages.size() - 1).add(new Line(text, baseline, inMargin, startsParagraph));
      startsParagraph = false;
    }
    line.setLength(0);
  }

  @Override
  protected void writeParagraphStart() {
    writeLineSeparator();
    startsParagraph = true;
  }

  @Override
  protected void endPage(PDPage page) {
    writeLineSeparator();
  }
}
