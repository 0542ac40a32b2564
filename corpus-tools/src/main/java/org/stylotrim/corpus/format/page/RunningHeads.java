package org.stylotrim.corpus.format.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/**
 * Removes running heads, running feet and page numbers. Such a line lies at the top or bottom of
 * its page, and a page nearby has one at the same height with the same words or the next number.
 */
final class RunningHeads {
  private static final Pattern PAGE_NUMBER =
      Pattern.compile(
          "(?i:page |p\\. ?|seite )?[-–—\\[( ]*(?:\\d{1,4}|[ivx]{1,6})[-–—\\]). ]*"
              + "(?:(?:of|/) ?\\d{1,4})?");
  private static final Pattern OUTER_NUMBER = Pattern.compile("^\\d{1,4}\\b|\\b\\d{1,4}$");

  /** Heads may alternate between left and right pages, and pause where a chapter opens. */
  private static final int NEARBY_PAGES = 4;

  private static final int EDGE_LINES = 2;
  private static final float SAME_HEIGHT = 3;

  /**
   * A line of a page.
   *
   * @param y the distance of its baseline from the top, in points
   * @param inMargin whether it lies nearer to the top or bottom edge than body text does
   */
  record Line(String text, float y, boolean inMargin, boolean startsParagraph) {}

  /** A line near an edge, with what it might share with its twins on other pages. */
  private record Candidate(Line line, boolean setApart, Set<String> signs) {}

  private RunningHeads() {}

  static List<List<Line>> remove(List<List<Line>> pages, Notes notes) {
    List<List<Candidate>> candidates = new ArrayList<>();
    float leading = leading(pages);
    for (int page = 0; page < pages.size(); page++) {
      candidates.add(candidates(pages.get(page), page, leading));
    }
    List<List<Line>> bodies = new ArrayList<>();
    for (int page = 0; page < pages.size(); page++) {
      List<Line> body = new ArrayList<>(pages.get(page));
      for (Candidate candidate : candidates.get(page)) {
        if (isFurniture(candidate, page, candidates) && body.remove(candidate.line())) {
          notes.leftOut(Omission.RUNNING_HEADS, candidate.line().text().length());
        }
      }
      bodies.add(body);
    }
    return bodies;
  }

  private static boolean isFurniture(Candidate candidate, int page, List<List<Candidate>> all) {
    // These need no twin, and a single page has none.
    if (candidate.setApart()
        && ((all.size() == 1 && candidate.line().inMargin())
            || PAGE_NUMBER.matcher(candidate.line().text()).matches())) {
      return true;
    }
    int twins = 0;
    int last = Math.min(all.size() - 1, page + NEARBY_PAGES);
    for (int other = Math.max(0, page - NEARBY_PAGES); other <= last; other++) {
      if (other != page && all.get(other).stream().anyMatch(each -> areTwins(candidate, each))) {
        twins++;
      }
    }
    // A short line of dialogue may open two pages by chance, but not three.
    boolean speech = candidate.line().text().matches(".*[\"”’'?!]");
    return twins >= (candidate.setApart() && !speech ? 1 : 2)
        && (candidate.setApart() || candidate.line().text().length() < 50);
  }

  private static boolean areTwins(Candidate a, Candidate b) {
    return Math.abs(a.line().y() - b.line().y()) <= SAME_HEIGHT
        && !Collections.disjoint(a.signs(), b.signs());
  }

  private static List<Candidate> candidates(List<Line> lines, int page, float leading) {
    int[] rows =
        lines.stream().mapToInt(line -> Math.round(line.y())).distinct().sorted().toArray();
    int fromTop = rowsBeforeGap(rows, 1, leading);
    int fromBottom = rowsBeforeGap(rows, -1, leading);
    List<Candidate> candidates = new ArrayList<>();
    for (Line line : lines) {
      int above = Arrays.binarySearch(rows, Math.round(line.y()));
      int below = rows.length - 1 - above;
      boolean setApart = above < fromTop || below < fromBottom;
      if (setApart || above == 0 || below == 0) {
        candidates.add(new Candidate(line, setApart, signs(line.text(), page)));
      }
    }
    return candidates;
  }

  /** How many rows at one edge stand before the first wide gap; 0 if there is none so soon. */
  private static int rowsBeforeGap(int[] rows, int direction, float leading) {
    int at = direction > 0 ? 0 : rows.length - 1;
    for (int count = 1; count <= EDGE_LINES && count < rows.length; count++) {
      if (Math.abs(rows[at + direction] - rows[at]) > 1.3 * leading) {
        return count;
      }
      at += direction;
    }
    return 0;
  }

  /** The line's words, and the distance of its page number from the page's index. */
  private static Set<String> signs(String text, int page) {
    Set<String> signs = new HashSet<>();
    signs.add(text.toLowerCase(Locale.ROOT).replaceAll("[\\d\\s]+", ""));
    Matcher number = OUTER_NUMBER.matcher(text);
    while (number.find()) {
      signs.add(" " + (Integer.parseInt(number.group()) - page));
    }
    return signs;
  }

  /** The usual distance between the lines of a paragraph. */
  private static float leading(List<List<Line>> pages) {
    List<Float> steps = new ArrayList<>();
    for (List<Line> lines : pages) {
      for (int i = 1; i < lines.size(); i++) {
        float step = lines.get(i).y() - lines.get(i - 1).y();
        if (step > SAME_HEIGHT) {
          steps.add(step);
        }
      }
    }
    Collections.sort(steps);
    return steps.isEmpty() ? 0 : steps.get(steps.size() / 3);
  }
}
