package org.stylotrim.corpus.table;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.sheet.Sheet;
import org.stylotrim.corpus.support.AtomicFiles;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning;

/**
 * Stop lists and word lists. We write the form of stylo's wordlist.txt: one entry on each line, and
 * {@code #} before a comment. An entry that begins with {@code #} or a quote, or has spaces at an
 * end, is in quotes. A list without our first line is taken apart by {@link ListEntries}.
 */
public final class WordLists {
  private static final String FIRST_LINE = "# One feature on each line.";

  private WordLists() {}

  /**
   * The distinct entries in the file's order, with apostrophes as the texts have them.
   *
   * @param encoding null to detect it
   * @param phrases whether a space may stand inside an entry, as in an n-gram
   */
  public static List<String> read(
      Path path, @Nullable String encoding, boolean phrases, Consumer<Warning> warnings) {
    return Failures.at(
        path.toString(),
        () -> {
          byte[] bytes = Limits.read(path);
          Consumer<Warning> named =
              w -> warnings.accept(new FileWarning.InFile(path.toString(), w));
          String text = Normalizer.normalize(text(bytes, encoding, named), Normalizer.Form.NFC);
          List<String> words =
              (text.startsWith(FIRST_LINE)
                      ? lines(text)
                      : ListEntries.of(plainQuotes(text), phrases))
                  .stream().map(entry -> entry.replace('’', '\'')).distinct().toList();
          if (words.isEmpty()) {
            throw new InputException("holds no words. Put one on each line.");
          }
          return words;
        });
  }

  private static String text(byte[] bytes, @Nullable String encoding, Consumer<Warning> warnings) {
    if (Signatures.isZip(bytes) || Signatures.isOldOffice(bytes)) {
      return Sheet.of(bytes, null, warnings).head(Integer.MAX_VALUE).stream()
          .map(row -> String.join("\t", row.cells()))
          .collect(Collectors.joining("\n"));
    }
    Decoding.Decoded decoded = Decoding.decode(bytes, encoding);
    decoded.reportForTable(warnings);
    return decoded.text();
  }

  /** A word processor curls the quotation marks of a list that is pasted into it. */
  private static String plainQuotes(String text) {
    return text.replaceAll("[“”„]", "\"").replaceAll("[‘’]", "'");
  }

  private static List<String> lines(String text) {
    return text.lines()
        .map(line -> line.replaceAll("\\h", " ").strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(WordLists::unquote)
        .toList();
  }

  /** Writes the list atomically. */
  public static void write(List<String> words, Path path) throws IOException {
    AtomicFiles.writeText(
        path,
        out -> {
          out.write(FIRST_LINE + " Put # in front of a line to leave it out.\n");
          for (String word : words) {
            boolean plain = word.equals(word.strip()) && !word.matches("[#\"].*");
            out.write((plain ? word : '"' + word + '"') + "\n");
          }
        });
  }

  private static String unquote(String line) {
    boolean quoted = line.length() > 2 && line.startsWith("\"") && line.endsWith("\"");
    return quoted ? line.substring(1, line.length() - 1) : line;
  }
}
