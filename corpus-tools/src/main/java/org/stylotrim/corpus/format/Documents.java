package org.stylotrim.corpus.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stylotrim.corpus.clean.Cleaner;
import org.stylotrim.corpus.decode.Decoding.Decoded;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.ExtractionSummary;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Landmarks;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/** Turns a file's bytes into clean text. */
public final class Documents {
  /** Rises whenever the same bytes could give another document. Caches key on it. */
  public static final int VERSION = 12;

  private Documents() {}

  /**
   * The texts in a file, in its order. The result depends on the arguments alone. Of several texts
   * some may hold no words; the first that does bears the notes on the file as a whole. Safe to
   * call from many threads.
   *
   * @throws InputException if the file is empty, binary, damaged, locked, a scan or too large; the
   *     error does not name the file
   */
  public static List<Document> read(byte[] bytes, String extension, InputOptions options) {
    Limits.checkSize(bytes.length);
    return Failures.guarded(() -> read(new FileContent(bytes, extension, options)));
  }

  private static List<Document> read(FileContent file) {
    Format format = Formats.of(file);
    Notes ofFile = new Notes();
    List<Extracted> texts = format.read(file, ofFile);
    Decoded decoded = file.decoded();
    List<Document> documents = new ArrayList<>();
    boolean anyWords = false;
    Set<Omission> reasons = new TreeSet<>(ofFile.leftOut().keySet());
    for (Extracted extracted : texts) {
      MappedText clean = Cleaner.clean(extracted, ElementChoice.of(file.options()));
      Notes notes = new Notes();
      if (!anyWords && clean.text().codePoints().anyMatch(Character::isLetter)) {
        anyWords = true;
        if (decoded != null) {
          decoded.warnings().forEach(notes::warn);
        }
        notes.add(ofFile);
      }
      notes.add(extracted.notes());
      checkLetters(clean.text(), notes);
      checkShare(clean.text(), notes);
      reasons.addAll(notes.leftOut().keySet());
      ExtractionSummary summary =
          new ExtractionSummary(
              format.name(),
              decoded == null ? null : decoded.encoding(),
              decoded != null && decoded.guessed(),
              extracted.notes().language(),
              extracted.stated(),
              notes.leftOut(),
              notes.warnings());
      documents.add(
          new Document(
              clean.text(),
              clean.offsets(),
              extracted.tokens(),
              summary,
              Landmarks.of(extracted, format instanceof PlainFormat)));
    }
    if (!anyWords) {
      String beyond = reasons.stream().map(Omission::description).collect(Collectors.joining(", "));
      throw new InputException(
          "holds no words"
              + (reasons.isEmpty() ? "" : " beyond what is left out (" + beyond + ")")
              + ". Check it, or remove it.");
    }
    return documents;
  }

  /** Warns if over a quarter of what may be the author's text was left out, whatever the reader. */
  private static void checkShare(String text, Notes notes) {
    List<Map.Entry<Omission, Integer>> doubtful =
        notes.leftOut().entrySet().stream().filter(entry -> !entry.getKey().isRoutine()).toList();
    if (3 * doubtful.stream().mapToLong(Map.Entry::getValue).sum() > text.length()) {
      notes.warn(
          new TextWarning.MuchLeftOut(
              Collections.max(doubtful, Map.Entry.comparingByValue()).getKey()));
    }
  }

  /** Catches data files, and PDFs whose fonts map to no letters. */
  private static void checkLetters(String text, Notes notes) {
    int step = 1 + text.length() / 1000;
    int letters = 0;
    for (int at = 0; at < text.length(); at += step) {
      letters += Character.isAlphabetic(text.codePointAt(at)) ? 1 : 0;
    }
    if (text.length() > 200 && 3L * letters * step < text.length()) {
      notes.warn(new TextWarning.MostlySigns());
    }
  }
}
