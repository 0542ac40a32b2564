package org.stylotrim.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.decode.Decoding.Decoded;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.sheet.TableFiles;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.Notes;

/**
 * Tells a file's format, by content before extension, and takes out its text. Each format has its
 * own class, so that its library is loaded only when a file needs it.
 */
final class Formats {
  static final String PLAIN = "text";

  private static final Set<String> PACKAGED = Set.of("pdf", "docx", "odt", "epub");
  private static final Set<String> HTML = Set.of("html", "htm", "xhtml");
  private static final Set<String> XML = Set.of("xml", "tei", "fodt");
  private static final int HEAD = 1 << 16;

  /** The first tag that is not a declaration, an instruction or a comment. */
  private static final Pattern TAG =
      Pattern.compile(
          "<!--.*?(?:-->|$)|<!ENTITY\\s[^\"'>]*(?:\"[^\"]*\"|'[^']*')|<([A-Za-z][\\w.:-]*)",
          Pattern.DOTALL);

  /**
   * A file's text before cleaning.
   *
   * @param decoded how the file was decoded; null for a format that is not text
   */
  record Extracted(
      String text,
      String format,
      @Nullable Decoded decoded,
      @Nullable List<Document.Token> tokens) {
    Extracted(String text, String format, @Nullable Decoded decoded) {
      this(text, format, decoded, null);
    }
  }

  private Formats() {}

  static Extracted extract(byte[] bytes, String extension, InputOptions options, Notes notes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
    if (start.startsWith("%PDF-") || (extension.equals("pdf") && start.contains("%PDF-"))) {
      return new Extracted(PdfFormat.extract(bytes, notes), "PDF", null);
    }
    if (Signatures.isZip(bytes)) {
      return fromZip(Zip.of(bytes), notes);
    }
    if (Signatures.isOldOffice(bytes) || start.startsWith("{\\rtf")) {
      throw new InputException(
          "is an old Word or RTF file, or has a password. Save it as DOCX, ODT or text.");
    }
    if (PACKAGED.contains(extension)) {
      throw new InputException(
          "is named ."
              + extension
              + " but is not such a file. Fetch it again, or correct the name.");
    }
    boolean markup = start.stripLeading().startsWith("<");
    String stated =
        options.encoding() == null && markup ? Decoding.declared(bytes) : options.encoding();
    Decoded decoded = Decoding.decode(bytes, stated);
    decoded.warnings().forEach(notes::warn);
    Extracted extracted = fromText(decoded, extension, options, notes);
    if (extracted.format().equals(PLAIN) && TableFiles.holdsTable(bytes)) {
      throw new InputException("is a table of numbers, not a text. Give it as the only input.");
    }
    return extracted;
  }

  private static Extracted fromZip(Zip zip, Notes notes) {
    if (zip.has(EpubFormat.CONTAINER)) {
      return new Extracted(EpubFormat.extract(zip, notes), "EPUB", null);
    }
    if (zip.has("content.xml")
        && (!zip.has("mimetype") || zip.text("mimetype").contains(".text"))) {
      if (zip.has("META-INF/manifest.xml")
          && zip.text("META-INF/manifest.xml").contains("encryption-data")) {
        throw new InputException("has a password. Save a copy without one.");
      }
      return new Extracted(OdtFormat.extract(zip.text("content.xml"), notes), "ODT", null);
    }
    String main = DocxFormat.mainPart(zip);
    if (main.startsWith("word/") && zip.has(main)) {
      return new Extracted(DocxFormat.extract(zip, notes), "DOCX", null);
    }
    throw new InputException(
        "is a zip file, but no readable DOCX, ODT or EPUB. If it holds texts, name it .zip.");
  }

  private static Extracted fromText(
      Decoded decoded, String extension, InputOptions options, Notes notes) {
    String text = decoded.text();
    if (extension.equals("md") || extension.equals("markdown")) {
      return new Extracted(MarkdownFormat.extract(text, notes), "Markdown", decoded);
    }
    String head = text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
    String root = head.startsWith("<") ? root(head) : "";
    boolean tei = root.matches("tei(\\.2|corpus)?");
    if (!tei
        && (HTML.contains(extension)
            || root.equals("html")
            || head.regionMatches(true, 0, "<!doctype html", 0, 14))) {
      return new Extracted(HtmlFormat.extract(text, notes), "HTML", decoded);
    }
    if (root.equals("document") && head.contains("opendocument.text")) {
      return new Extracted(OdtFormat.extract(text, notes), "ODT", decoded);
    }
    if (tei || XML.contains(extension) || head.startsWith("<?xml")) {
      tei |= head.contains("<teiHeader");
      String body = TeiFormat.extract(text, tei, options.teiElements(), notes);
      return new Extracted(body, tei ? "TEI" : "XML", decoded);
    }
    if (extension.startsWith("conll") || ConlluFormat.looksLike(head)) {
      ConlluFormat.Annotated annotated = ConlluFormat.extract(text);
      return new Extracted(annotated.text(), "CoNLL-U", decoded, annotated.tokens());
    }
    return new Extracted(text, PLAIN, decoded);
  }

  /** The name of the root element, in lower case and without its prefix; "" if there is none. */
  private static String root(String head) {
    Matcher tag = TAG.matcher(head);
    while (tag.find()) {
      if (tag.group(1) != null) {
        return tag.group(1).replaceFirst(".*:", "").toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }
}
