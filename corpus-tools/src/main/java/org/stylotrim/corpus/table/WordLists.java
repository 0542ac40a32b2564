package org.stylotrim.corpus.table;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.InputException;

/**
 * Lists in the form of stylo's wordlist.txt: one entry on each line, and {@code #} before a
 * comment. An entry that begins with {@code #} or a quote, or has spaces at an end, is in quotes.
 */
public final class WordLists {
  private WordLists() {}

  /** The distinct entries in the file's order, with apostrophes as the texts have them. */
  public static List<String> read(Path path) {
    return Failures.at(
        path.toString(),
        () -> {
          String text = Decoding.decode(Limits.read(path), null).text();
          List<String> words =
              Normalizer.normalize(text, Normalizer.Form.NFC)
                  .lines()
                  .map(line -> line.replaceAll("\\h", " ").replace('’', '\'').strip())
                  .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                  .map(WordLists::unquote)
                  .distinct()
                  .toList();
          if (words.isEmpty()) {
            throw new InputException("holds no words. Put one on each line.");
          }
          return words;
        });
  }

  /** Writes the list atomically. */
  public static void write(List<String> words, Path path) throws IOException {
    Csv.writeText(
        path,
        out -> {
          out.write("# One feature on each line. Put # in front of a line to leave it out.\n");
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
