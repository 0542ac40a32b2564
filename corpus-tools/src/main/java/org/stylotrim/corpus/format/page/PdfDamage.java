package org.stylotrim.corpus.format.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.InputException;

/** Finds the damage that PDFBox reads past in silence, giving what text is left. */
final class PdfDamage {
  private static final List<String> FLATE = List.of("FlateDecode", "Fl");

  /** A download that failed in part leaves runs of zeros, which no page description has. */
  private static final String HOLE = "\0".repeat(16);

  private PdfDamage() {}

  /** Refuses a file whose last object is not followed by the end-of-file marker. */
  static void checkEnd(byte[] bytes) {
    String file = new String(bytes, ISO_8859_1);
    int end = file.lastIndexOf("%%EOF");
    if (end < 0 || file.indexOf(" obj", end) >= 0) {
      throw new InputException("is a damaged PDF: its end is missing. Fetch it again.");
    }
  }

  /** How many pages are missing, or lack part of their content or a font. */
  static int damagedPages(PDDocument document) throws IOException {
    int whole = 0;
    int found = 0;
    for (PDPage page : document.getPages()) {
      found++;
      whole += isWhole(page) ? 1 : 0;
    }
    return Math.max(found, document.getNumberOfPages()) - whole;
  }

  private static boolean isWhole(PDPage page) throws IOException {
    COSDictionary dictionary = page.getCOSObject();
    // PDFBox puts a page with nothing but a type where it finds none.
    if (dictionary.size() <= 1) {
      return false;
    }
    COSBase contents = dictionary.getDictionaryObject(COSName.CONTENTS);
    List<@Nullable COSBase> streams = new ArrayList<>();
    if (contents instanceof COSArray array) {
      IntStream.range(0, array.size()).forEach(i -> streams.add(array.getObject(i)));
    } else if (dictionary.containsKey(COSName.CONTENTS)) {
      streams.add(contents);
    }
    PDResources resources = page.getResources();
    for (COSBase font : named(resources, COSName.FONT)) {
      if (!(font instanceof COSDictionary present)) {
        return false;
      }
      if (present.getDictionaryObject(COSName.TO_UNICODE) instanceof COSStream letters) {
        streams.add(letters);
      }
    }
    for (COSBase object : named(resources, COSName.XOBJECT)) {
      if (object instanceof COSStream form
          && COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
        streams.add(form);
      }
    }
    for (COSBase stream : streams) {
      if (!(stream instanceof COSStream present) || !isWhole(new PDStream(present))) {
        return false;
      }
    }
    return true;
  }

  private static List<@Nullable COSBase> named(@Nullable PDResources resources, COSName kind) {
    COSDictionary all = resources == null ? null : resources.getCOSObject().getCOSDictionary(kind);
    List<@Nullable COSBase> objects = new ArrayList<>();
    if (all != null) {
      all.keySet().forEach(name -> objects.add(all.getDictionaryObject(name)));
    }
    return objects;
  }

  private static boolean isWhole(PDStream stream) throws IOException {
    byte[] bytes;
    try (InputStream in = stream.createInputStream(FLATE)) {
      bytes = in.readAllBytes();
    }
    if (bytes.length > 0
        && stream.getFilters().stream().anyMatch(filter -> FLATE.contains(filter.getName()))) {
      return inflates(bytes);
    }
    String content = new String(bytes, ISO_8859_1);
    // An inline image may hold any bytes.
    return !content.contains(HOLE) || content.contains("EI");
  }

  /** Whether a zlib stream runs to its end, with the right checksum if it has one (RFC 1950). */
  private static boolean inflates(byte[] bytes) {
    Inflater inflater = new Inflater(true);
    try {
      int header = Math.min(2, bytes.length);
      inflater.setInput(bytes, header, bytes.length - header);
      Adler32 checksum = new Adler32();
      byte[] buffer = new byte[1 << 14];
      while (!inflater.finished()) {
        int length = inflater.inflate(buffer);
        if (length == 0 && !inflater.finished()) {
          return false;
        }
        checksum.update(buffer, 0, length);
        Limits.checkSize(inflater.getBytesWritten());
      }
      int left = inflater.getRemaining();
      return left < Integer.BYTES
          || ByteBuffer.wrap(bytes).getInt(bytes.length - left) == (int) checksum.getValue();
    } catch (DataFormatException e) {
      return false;
    } finally {
      inflater.end();
    }
  }
}
