package org.stylotrim.corpus.format.tagged;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.clean.Cleaner;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document.Token;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/**
 * Reads the words, lemmas and tags of a CoNLL-U file, and rebuilds the text that they came from.
 */
public final class ConlluFormat implements Format {
  private static final int COLUMNS = 10;
  private static final Pattern ID = Pattern.compile("(\\d{1,6})(?:([-.])(\\d{1,6}))?");
  private static final Pattern OPENING =
      Pattern.compile("(?:#.*+\\s++|\\s++){0,50}+1(?:-\\d++)?+(?:\\t[^\\t\\r\\n]++){9}\\R");

  @Override
  public String name() {
    return "CoNLL-U";
  }

  @Override
  public boolean recognises(FileContent file) {
    // Files named .conll come with all kinds of columns.
    return file.extension().equals("conllu")
        || OPENING.matcher(file.head()).lookingAt()
        || (file.extension().startsWith("conll") && !new TaggedFormat().recognises(file));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    Sentences sentences = new Sentences();
    int number = 0;
    for (String line : (Iterable<String>) file.text().lines()::iterator) {
      sentences.read(line, ++number);
    }
    return List.of(Extracted.annotated(sentences.text.toString(), sentences.tokens));
  }

  private static final class Sentences {

    private final StringBuilder text = new StringBuilder();
    private final List<Token> tokens = new ArrayList<>();
    private final Map<String, String> levelled = new HashMap<>();
    private String gap = "";
    private boolean startsSentence = true;
    private int surfaceStart;

    /** The number of the last word within a contraction such as French "du"; 0 outside one. */
    private int contractionEnd;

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
      return levelled.computeIfAbsent(field, Cleaner::cleanToken);
    }
  }
}
