package org.stylotrim.report.terminal;

import static java.util.stream.Collectors.joining;
import static org.stylotrim.corpus.support.Wording.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.sentence.AttributionSentences;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Candidate;
import org.stylotrim.result.AttributionResult.Ngram;
import org.stylotrim.result.AttributionResult.RollingResult;
import org.stylotrim.result.AttributionResult.Segment;
import org.stylotrim.result.AttributionResult.TextVerdict;
import org.stylotrim.result.AttributionResult.Word;

/** An attribution for the terminal: the validation first, so that the verdicts stay on screen. */
public final class AttributePrinter {
  private static final String NONE = "none of them";
  private static final int MOST_IN_FULL = 3;
  private static final int MOST_IN_GRID = 8;
  private static final int LONGEST_HEADING = 10;
  private static final int CANDIDATES_SHOWN = 5;
  private static final int WORDS_SHOWN = 6;
  private static final int NGRAMS_SHOWN = 4;
  private static final int WORDS_IN_ROW = 3;
  private static final int LONGEST_OPENING = 36;

  private final Lines out;
  private final AttributionResult result;

  public AttributePrinter(Lines out, AttributionResult result) {
    this.out = out;
    this.result = result;
  }

  public void print() {
    out.paragraph("", AttributionSentences.known(result));
    out.blankLine();
    AttributionSentences.validation(result).forEach(sentence -> out.paragraph("", sentence));
    if (result.validation().total() > 0) {
      out.blankLine();
      out.table(result.authors().size() <= MOST_IN_GRID ? confusionGrid() : confusionList());
    }
    if (result.texts().size() > MOST_IN_FULL) {
      out.blankLine();
      overview();
    }
    for (TextVerdict text : result.texts()) {
      if (result.texts().size() <= MOST_IN_FULL) {
        out.blankLine();
        inFull(text);
      }
      RollingResult rolling = text.rolling();
      if (rolling != null) {
        out.blankLine();
        segments(text.name(), rolling);
      }
    }
  }

  private TextTable confusionGrid() {
    List<Object> header = new ArrayList<>(List.of("author \\ led by"));
    int room = result.authors().size() > CANDIDATES_SHOWN ? LONGEST_HEADING - 2 : LONGEST_HEADING;
    result.authors().forEach(author -> header.add(shortened(author.label(), room)));
    TextTable table = new TextTable("lr").row(header);
    for (int a = 0; a < result.authors().size(); a++) {
      List<Object> row = new ArrayList<>(List.of(label(a)));
      result.validation().confusion().get(a).forEach(texts -> row.add(texts == 0 ? "." : texts));
      table.row(row);
    }
    return table;
  }

  /** A grid of many authors would be wider than the screen, and nearly empty. */
  private TextTable confusionList() {
    TextTable table = new TextTable("lrl").row("author", "right", "confused with");
    for (int a = 0; a < result.authors().size(); a++) {
      int own = a;
      List<Integer> row = result.validation().confusion().get(a);
      int tested = row.stream().mapToInt(Integer::intValue).sum();
      String others =
          IntStream.range(0, row.size())
              .filter(b -> b != own && row.get(b) > 0)
              .mapToObj(b -> label(b) + " " + row.get(b))
              .collect(joining(", "));
      table.row(label(a), tested == 0 ? "untested" : row.get(a) + " of " + tested, others);
    }
    return table;
  }

  private void overview() {
    TextTable table =
        new TextTable("llrllrl")
            .row(
                "text",
                "verdict",
                "confidence",
                "leader",
                "next",
                allowsNone() ? "none" : "",
                "for the leader");
    for (TextVerdict text : result.texts()) {
      List<Candidate> ranked = text.candidates();
      // Pairs and named marks would run into one another.
      boolean hasWords = text.wordsFor().stream().anyMatch(word -> !word.word().contains(" "));
      table.row(
          text.name(),
          Objects.requireNonNullElse(text.verdict(), NONE) + (text.doubtful() ? "?" : ""),
          percent(text.confidence()),
          claim(ranked.get(0)),
          ranked.size() > 1 ? claim(ranked.get(1)) : "",
          allowsNone() ? percent(text.none()) : "",
          text.wordsFor().stream()
              .filter(word -> !word.word().contains(" ") || !hasWords)
              .limit(WORDS_IN_ROW)
              .map(word -> (word.bestRate() > word.rivalRate() ? "+" : "-") + word.word())
              .collect(joining(" ")));
    }
    out.table(table);
    out.paragraph(
        "",
        "Leader and next: if one of the known authors wrote it. +word: the leader uses it more"
            + " than the nearest rival. ?: doubtful. The saved files give every candidate, "
            + "the words against and the n-grams.");
  }

  /** In a closed list only a foil can be none of the candidates. */
  private boolean allowsNone() {
    return !result.closed() || result.authors().stream().anyMatch(AttributionResult.Author::foil);
  }

  private static String claim(Candidate candidate) {
    return candidate.label() + " " + percent(candidate.closedSet());
  }

  private void inFull(TextVerdict text) {
    out.paragraph("", String.join(" ", AttributionSentences.verdict(text, result.closed())));
    out.blankLine();
    TextTable ranking = new TextTable("lr").row("candidate", "probability", "closed set", "score");
    for (Candidate c : text.candidates().stream().limit(CANDIDATES_SHOWN).toList()) {
      ranking.row(
          c.label(), percent(c.probability()), percent(c.closedSet()), decimal(c.score(), 2));
    }
    out.table(allowsNone() ? ranking.row(NONE, percent(text.none())) : ranking);
    out.blankLine();
    TextTable words =
        new TextTable("llr").row("", "rate per 1,000", "this text", text.best(), text.rival());
    addWords(words, "for " + text.best(), text.wordsFor());
    addWords(words, "against", text.wordsAgainst());
    out.table(words);
    if (!text.ngramsFor().isEmpty()) {
      out.blankLine();
      TextTable ngrams = new TextTable("lrl").row("", "times", "[n-gram] in its words");
      addNgrams(ngrams, "for " + text.best(), text.ngramsFor());
      addNgrams(ngrams, "against", text.ngramsAgainst());
      out.table(ngrams);
    }
  }

  private static void addNgrams(TextTable table, String heading, List<Ngram> ngrams) {
    for (int i = 0; i < Math.min(NGRAMS_SHOWN, ngrams.size()); i++) {
      table.row(
          i == 0 ? heading : "",
          ngrams.get(i).count(),
          AttributionSentences.inContext(ngrams.get(i)));
    }
  }

  private static void addWords(TextTable table, String heading, List<Word> words) {
    for (int i = 0; i < Math.min(WORDS_SHOWN, words.size()); i++) {
      Word word = words.get(i);
      table.row(
          i == 0 ? heading : "",
          word.word(),
          decimal(word.rate(), 2),
          decimal(word.bestRate(), 2),
          decimal(word.rivalRate(), 2));
    }
  }

  private void segments(String name, RollingResult rolling) {
    int seams = rolling.segments().size() - 1;
    out.paragraph(
        "",
        String.format(
            Locale.ROOT,
            "%s, in windows of %,d %s: %s.",
            name,
            rolling.window(),
            result.unit(),
            seams == 0 ? "no change of hand" : seams == 1 ? "1 seam" : seams + " seams"));
    TextTable table =
        new TextTable("rrrlrl")
            .row("from character", "to", "length", "verdict", "confidence", "opening");
    for (Segment segment : rolling.segments()) {
      table.row(
          segment.start(),
          segment.end(),
          segment.length(),
          Objects.requireNonNullElse(segment.verdict(), NONE),
          percent(segment.confidence()),
          shortened(segment.opening(), LONGEST_OPENING));
    }
    out.table(table);
  }

  /** Many candidates at "1%" would add up to more than is left for them. */
  private static String percent(double share) {
    return share < 0.005 ? "<1%" : Wording.percent(share);
  }

  private String label(int author) {
    return result.authors().get(author).label();
  }

  private static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 2)) + "..";
  }
}
