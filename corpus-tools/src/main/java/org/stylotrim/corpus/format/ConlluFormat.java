package org.stylotrim.corpus.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.clean.Composition;
import org.stylotrim.corpus.clean.Typography;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document.Token;
import org.stylotrim.corpus.text.MappedText;

/**
 * Reads the words, lemmas and tags of a CoNLL-U file, and rebuilds the text that they came from.
 */
final class ConlluFormat {
  private static final int COLUMNS = 10;
  private static final Pattern ID = Pattern.compile("(\\d{1,6})(?:([-.])(\\d{1,6}))?");
  private static final Pattern OPENING =
      Pattern.compile("(?:#.*+\\s++|\\s++){0,50}+1(?:-\\d++)?+(?:\\t[^\\t\\r\\n]++){9}\\R");

  record Annotated(String text, List<Token> tokens) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, String> levelled = new HashMap<>();
  private String gap = "";
  private boolean startsSentence = true;
  private int surfaceStart;

  /** The number of the last word within a contraction such as French "du"; 0 outside one. */
  private int contractionEnd;

  private ConlluFormat() {}

  static boolean looksLike(String content) {
    return OPENING.matcher(content).lookingAt();
  }

  static Annotated extract(String content) {
    ConlluFormat reader = new ConlluFormat();
    int number = 0;
    for (String line : (Iterable<String>) content.lines()::iterator) {
      reader.read(line, ++number);
    }
    return new Annotated(reader.text.toString(), reader.tokens);
  }

  private void read(String line, int number) {
    if (line.isBlank()) {
      startsSentence = true;
      contractionEnd = 0;
    } else if (line.startsWith("# newpar") || line.startsWith("# newdoc")) {
      gap = "\n\n";
    } else if (!line.startsWith("#")) {
      String[] cells = line.strip().split("\t", -1);
      Matcher id = ID.matcher(cells[0]);
      if (cells.length < COLUMNS || !id.matches()) {
        throw new InputException(
            "line "
                + number
                + " is not CoNLL-U: a word's line has a number and nine more fields, parted by"
                + " tabs. Export the file again.");
      }
      if (id.group(2) == null) {
        word(Integer.parseInt(id.group(1)), cells);
      } else if (id.group(2).equals("-")) {
        contractionEnd = Integer.parseInt(id.group(3));
        surface(cells);
      }
    }
  }

  private void word(int id, String[] cells) {
    if (id > contractionEnd) {
      surface(cells);
    }
    String form = level(cells[1]);
    String lemma = level(cells[2]);
    if (!form.isEmpty() && surfaceStart < text.length()) {
      tokens.add(
          new Token(
              surfaceStart,
              text.length(),
              form,
              lemma.isEmpty() ? form : lemma,
              level(cells[3]).isEmpty() ? "_" : level(cells[3]),
              cells[4],
              startsSentence));
      startsSentence = false;
    }
  }

  private void surface(String[] cells) {
    String form = level(cells[1]);
    if (!form.isEmpty() && !text.isEmpty()) {
      text.append(gap);
    }
    surfaceStart = text.length();
    text.append(form);
    gap = cells[COLUMNS - 1].contains("SpaceAfter=No") ? "" : " ";
  }

  /** The same typography as other formats have; "_", the empty field, becomes "". */
  private String level(String field) {
    return levelled.computeIfAbsent(
        field,
        key -> Typography.level(Composition.compose(MappedText.of(key)), false, true).text());
  }
}
