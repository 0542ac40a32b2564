package org.stylotrim.corpus.clean;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/**
 * Removes running heads, page numbers and scanners' stamps from the text that OCR gives.
 *
 * <p>Pages begin at form feeds and page markers; without those, at a title that recurs with a
 * rising page number, in the middle of sentences or at even intervals; or else after a scanner's
 * stamp. A line at the edge of a page goes if it is a page number, or if pages nearby have at that
 * edge the same words or the next numbers.
 */
final class PageHeads {

  /** Numbered headings recur and rise too. */
  private static final Pattern HEADING =
      Pattern.compile(
          "\\b(?:chapter|chap|book|part|canto|act|scene|sonnet|psalm|letter|section|article|no|number|lecture|lesson|day|verse|stanza|figure|table|kapitel|buch|teil|brief|szene|chapitre|livre|lettre|cap[ií]tulo|capitolo|libro|carta|liber|caput|january|february|march|april|may|june|july|august|september|october|november|december)\\b");

  private static final int LEAST_RECURRENCES = 3;

  /** Heads may alternate between left and right pages, and pause where a chapter opens. */
  private static final int NEARBY_PAGES = 4;

  private static final int EDGE_LINES = 3;

  /** In characters. Speakers' names recur sooner. */
  private static final int SHORTEST_PAGE = 300;

  /** In letters. A shorter head is within two letters of other words. */
  private static final int SHORTEST_MISREAD = 12;

  private final List<PrintedLine> lines;
  private final BitSet furniture = new BitSet();

  private PageHeads(List<PrintedLine> lines) {
    this.lines = lines;
  }

  static MappedText remove(MappedText source, Notes notes) {
    PageHeads heads = new PageHeads(PrintedLine.of(source.text()));
    heads.find();
    MappedText.Editor editor = source.edit();
    heads.furniture.stream()
        .mapToObj(heads.lines::get)
        .forEach(
            line -> {
              notes.leftOut(Omission.RUNNING_HEADS, line.to() - line.from());
              editor.replace(line.from(), line.to(), "");
            });
    if (!heads.furniture.isEmpty()) {
      notes.warn(new TextWarning.RunningHeadsRemoved());
    }
    return editor.finish();
  }

  private void find() {
    BitSet starts = new BitSet();
    BitSet afterStamps = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      PrintedLine line = lines.get(i);
      if (line.isPageMarker()) {
        furniture.set(i);
        starts.set(i);
      } else if (line.startsPage()) {
        starts.set(i);
      }
      if (line.isStamp()) {
        // The scanner's logo is often read as a line of its own.
        int end = i + 1 < lines.size() && line.isStampWith(lines.get(i + 1)) ? i + 2 : i + 1;
        furniture.set(i, end);
        afterStamps.set(end);
      }
    }
    if (starts.isEmpty()) {
      starts = findRecurringHeads();
    }
    if (starts.isEmpty()) {
      starts = afterStamps;
    }
    if (!starts.isEmpty()) {
      starts.set(0);
      starts.set(lines.size());
      int[] pages = starts.stream().toArray();
      clearEdge(pages, true);
      clearEdge(pages, false);
      findMisreadHeads();
    }
  }

  /** Marks the titles that are within two letters of a head, as OCR makes "TIIE" of "THE". */
  private void findMisreadHeads() {
    List<CharacterRunAutomaton> heads =
        furniture.stream()
            .mapToObj(at -> lines.get(at).words())
            .filter(words -> words.length() >= SHORTEST_MISREAD)
            .collect(groupingBy(words -> words, counting()))
            .entrySet()
            .stream()
            .filter(head -> head.getValue() > 1)
            .map(head -> new LevenshteinAutomata(head.getKey(), false).toAutomaton(2))
            .map(CharacterRunAutomaton::new)
            .toList();
    for (int at = 0; at < lines.size() && !heads.isEmpty(); at++) {
      if (lines.get(at).isShort() && lines.get(at).isTitle()) {
        String words = lines.get(at).words();
        if (heads.stream().anyMatch(head -> head.run(words))) {
          furniture.set(at);
        }
      }
    }
  }

  /** Marks the heads that show without form feeds, and returns the first lines of their pages. */
  private BitSet findRecurringHeads() {
    Map<String, List<Integer>> byWords = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      PrintedLine line = lines.get(i);
      if (line.mayBeHead() && !Character.isLowerCase(line.first()) && line.isTitle()) {
        byWords.computeIfAbsent(line.words(), words -> new ArrayList<>()).add(i);
      }
    }
    BitSet heads = new BitSet();
    byWords.forEach(
        (words, family) -> {
          if (family.size() >= LEAST_RECURRENCES
              && words.length() > 3
              && (interruptsSentences(family)
                  || isPaged(words, family)
                  || isEvenlySpaced(words, family))) {
            family.forEach(heads::set);
          }
        });
    // The facing pages bear other words, often a chapter's title, and the numbers in between.
    int[] found = heads.stream().toArray();
    for (int i = 1; i < found.length; i++) {
      int low = numberOf(found[i - 1]);
      int high = numberOf(found[i]);
      for (int at = found[i - 1] + 1;
          low > 0 && high - low <= 2 * NEARBY_PAGES && at < found[i];
          at++) {
        PrintedLine line = lines.get(at);
        if ((line.isTitle() || line.isPageNumber())
            && line.number() > low
            && line.number() < high
            && !HEADING.matcher(line.words()).find()) {
          heads.set(at);
        }
      }
    }
    furniture.or(heads);
    return heads;
  }

  /**
   * Whether a third of these lines stand alone within a sentence, as no heading or speaker does.
   */
  private boolean interruptsSentences(List<Integer> family) {
    long within = family.stream().filter(this::interruptsSentence).count();
    return arePagesApart(family) && within >= 2 && 3 * within >= family.size();
  }

  private boolean arePagesApart(List<Integer> family) {
    int span = lines.get(family.get(family.size() - 1)).from() - lines.get(family.get(0)).from();
    return span >= SHORTEST_PAGE * (family.size() - 1L);
  }

  private boolean interruptsSentence(int at) {
    int before = neighbour(at, -1);
    int after = neighbour(at, 1);
    if (before < 0 || after >= lines.size()) {
      return false;
    }
    PrintedLine line = lines.get(at);
    char last = lines.get(before).last();
    return (line.number() != PrintedLine.NO_NUMBER || line.blankFollows())
        && (Character.isLowerCase(last) || last == '-' || last == ',')
        && Character.isLowerCase(lines.get(after).first());
  }

  /** The nearest line on one side that is no page number or stamp. */
  private int neighbour(int at, int step) {
    int other = at + step;
    while (Math.abs(other - at) <= EDGE_LINES
        && other >= 0
        && other < lines.size()
        && (furniture.get(other) || lines.get(other).isPageNumber())) {
      other += step;
    }
    return other;
  }

  /**
   * Whether a title that is longer than a name stands alone, with as much text between each two.
   */
  private boolean isEvenlySpaced(String words, List<Integer> family) {
    return family.size() > LEAST_RECURRENCES
        && isEven(family)
        // So does a refrain, but after less than a page, and not in capitals.
        && (arePagesApart(family) || lines.get(family.get(0)).isInCapitals())
        && words.split(" ", -1).length > 2
        && !HEADING.matcher(words).find()
        && family.stream()
            .allMatch(
                at ->
                    lines.get(at).number() == PrintedLine.NO_NUMBER
                        && lines.get(at).blankFollows()
                        && (at == 0 || lines.get(at - 1).blankFollows()));
  }

  /** Whether the quartiles of the distances between some lines differ by a quarter at most. */
  private boolean isEven(List<Integer> family) {
    int[] gaps =
        IntStream.range(1, family.size())
            .map(i -> lines.get(family.get(i)).from() - lines.get(family.get(i - 1)).to())
            .sorted()
            .toArray();
    return 4L * gaps[gaps.length - 1 - gaps.length / 4] <= 5L * gaps[gaps.length / 4];
  }

  /** Whether a title comes with numbers that rise as those of pages do. Chapters start at 1. */
  private boolean isPaged(String words, List<Integer> family) {
    int rising = 0;
    for (int i = 1; i < family.size(); i++) {
      int before = numberOf(family.get(i - 1));
      int step = numberOf(family.get(i)) - before;
      rising += before > 0 && step > 0 && step <= NEARBY_PAGES ? 1 : 0;
    }
    return rising >= LEAST_RECURRENCES - 1
        && 2 * rising >= family.size()
        && (words.contains(" ") || (numberOf(family.get(0)) > 1 && isEven(family)))
        && !HEADING.matcher(words).find();
  }

  /** The page number in a head, or on a line of its own beside it. */
  private int numberOf(int at) {
    int number = lines.get(at).number();
    for (int other = at - 1; number == PrintedLine.NO_NUMBER && other <= at + 1; other += 2) {
      if (other >= 0 && other < lines.size() && lines.get(other).isPageNumber()) {
        number = lines.get(other).number();
      }
    }
    return number;
  }

  /** Takes lines off the top or the bottom of each page, for as long as they are furniture. */
  private void clearEdge(int[] starts, boolean top) {
    int pages = starts.length - 1;
    List<Set<String>> signs = new ArrayList<>();
    for (int page = 0; page < pages; page++) {
      Set<String> ofPage = new HashSet<>();
      for (int at : edge(starts, page, top)) {
        ofPage.addAll(signs(lines.get(at), page));
      }
      signs.add(ofPage);
    }
    for (int page = 0; page < pages; page++) {
      for (int at : edge(starts, page, top)) {
        if (!furniture.get(at)
            && !lines.get(at).isPageNumber()
            && !recurs(lines.get(at), page, signs)) {
          break;
        }
        furniture.set(at);
      }
    }
  }

  private static int[] edge(int[] starts, int page, boolean top) {
    return IntStream.range(0, Math.min(EDGE_LINES, starts[page + 1] - starts[page]))
        .map(i -> top ? starts[page] + i : starts[page + 1] - 1 - i)
        .toArray();
  }

  private static boolean recurs(PrintedLine line, int page, List<Set<String>> signs) {
    Set<String> own = signs(line, page);
    int first = Math.max(0, page - NEARBY_PAGES);
    int last = Math.min(signs.size() - 1, page + NEARBY_PAGES);
    long twins =
        IntStream.rangeClosed(first, last)
            .filter(other -> other != page && !Collections.disjoint(own, signs.get(other)))
            .count();
    // A speaker's name or a short sentence may open a few pages by chance, but not most.
    boolean likeHead =
        line.isTitle() && (line.number() != PrintedLine.NO_NUMBER || line.words().contains(" "));
    return likeHead
        ? twins >= Math.min(2, last - first) && twins > 0
        : twins >= 2 && 3 * twins >= 2L * (last - first);
  }

  /** The line's words, and the distance of its page number from the page's index. */
  private static Set<String> signs(PrintedLine line, int page) {
    if (!line.mayBeHead() || line.words().isEmpty()) {
      return Set.of();
    }
    boolean numbered = line.number() != PrintedLine.NO_NUMBER && line.isTitle();
    return numbered
        ? Set.of(line.words(), Integer.toString(line.number() - page))
        : Set.of(line.words());
  }
}
