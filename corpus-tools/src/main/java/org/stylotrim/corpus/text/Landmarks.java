package org.stylotrim.corpus.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines and the chapters or scenes of one text, by which a reader finds an offset.
 *
 * @param lineStarts of every line but the first; null if the lines are not those of a file
 */
public record Landmarks(int @Nullable [] lineStarts, NavigableMap<Integer, String> divisions) {
  public static final Landmarks NONE = new Landmarks(null, new TreeMap<>());

  private static final String MAJOR =
      "act|acte|akt|acto|ato|atto|book|buch|livre|libro|livro|liber|part|partie|parte|teil|volume|часть";
  private static final String MINOR =
      "chapter|chapitre|kapitel|capítulo|capitulo|capitolo|caput|hoofdstuk|rozdział|глава|scene|scène|szene|escena|cena|scena|canto|letter|stave";
  private static final Set<String> FIRST_WORDS = Set.of((MAJOR + "|" + MINOR).split("\\|"));
  private static final String NUMERAL =
      "(?:\\d{1,4}|[IVXLC]{1,9}|(?i:(?:the )?(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|first|second|third|fourth|fifth|\\p{L}{3,5}teen|(?:twen|thir|for|fif)ty(?:-\\p{L}{3,5})?)))";

  /** At the start of a line; a capital and a final stop tell it from prose that was wrapped. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?m)^\\h{0,60}+(?:(?=\\p{Lu})(?<major>(?iu:"
              + MAJOR
              + ")\\h"
              + NUMERAL
              + ")"
              + "|(?=\\p{Lu})(?<minor>(?iu:"
              + MINOR
              + ")\\h"
              + NUMERAL
              + "|\\p{L}{3,20}es Kapitel)"
              + "|(?<han>第[\\d〇零一二三四五六七八九十百]{1,6}[回章]))(?:\\h*+$|[.:—\\u3000]|\\h*+--| \\p{IsHan})");

  /** Headings of one rank that stand nearer than this are entries of a table of contents. */
  private static final int CONTENTS = 200;

  /**
   * The divisions are those that the markup states, or else those that headings announce.
   *
   * @param verbatim whether the text is the whole file, so that its lines are the file's
   */
  public static Landmarks of(Extracted extracted, boolean verbatim) {
    String text = extracted.text();
    NavigableMap<Integer, String> stated = extracted.notes().divisions();
    int[] lines = lineStarts(text);
    // The offsets of a text that was put together from tokens are not those of its markup.
    boolean trusted =
        stated.values().stream().anyMatch(name -> !name.isEmpty())
            && extracted.kind() != Extracted.Kind.ANNOTATED;
    return new Landmarks(verbatim ? lines : null, trusted ? stated : headings(text, lines));
  }

  private static int[] lineStarts(String text) {
    char end = text.indexOf('\n') >= 0 ? '\n' : '\r';
    IntStream.Builder starts = IntStream.builder();
    for (int at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) {
      starts.add(at + 1);
    }
    return starts.build().toArray();
  }

  /** Spares nearly all lines the pattern: a heading opens with a word of its own, or an ordinal. */
  private static boolean mayBeHeading(String text, int from) {
    while (from < text.length() && (text.charAt(from) == ' ' || text.charAt(from) == '\t')) {
      from++;
    }
    if (from == text.length() || Character.isLowerCase(text.charAt(from))) {
      return false;
    }
    int to = from;
    while (to < Math.min(text.length(), from + 24) && text.charAt(to) > ' ') {
      to++;
    }
    return text.charAt(from) == '第'
        || text.startsWith(" Kapitel", to)
        || (to > from + 2
            && FIRST_WORDS.contains(text.substring(from, to).toLowerCase(Locale.ROOT)));
  }

  private static NavigableMap<Integer, String> headings(String text, int[] lines) {
    NavigableMap<Integer, String> found = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    String major = "";
    int[] last = {-CONTENTS, -CONTENTS};
    Matcher m = HEADING.matcher(text);
    for (int line = -1; line < lines.length; line++) {
      int start = line < 0 ? 0 : lines[line];
      if (!mayBeHeading(text, start) || !m.region(start, text.length()).lookingAt()) {
        continue;
      }
      int rank = m.group("major") == null ? 1 : 0;
      String name = m.group(rank == 0 ? "major" : m.group("han") == null ? "minor" : "han");
      // The first true heading may follow the contents closely, but it repeats one of them.
      boolean listed = seen.add(name.toLowerCase(Locale.ROOT)) && m.start() - last[rank] < CONTENTS;
      major = listed ? "" : rank == 0 ? name : major;
      found.put(m.start(), listed ? "" : rank == 0 || major.isEmpty() ? name : major + ", " + name);
      last[rank] = m.start();
    }
    return found;
  }

  /** The line of the file, counted from 1; null if offsets are in text taken out of markup. */
  public @Nullable Integer line(int offset) {
    if (lineStarts == null) {
      return null;
    }
    int at = Arrays.binarySearch(lineStarts, offset);
    return at >= 0 ? at + 2 : -at;
  }

  /** Such as "CHAPTER XII" or "act 3, scene 2"; null where the file names none. */
  public @Nullable String division(int offset) {
    Map.Entry<Integer, String> last = divisions.floorEntry(offset);
    return last == null || last.getValue().isEmpty() ? null : last.getValue();
  }
}
