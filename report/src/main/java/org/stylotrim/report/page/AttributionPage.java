package org.stylotrim.report.page;

import static org.stylotrim.corpus.support.Wording.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.page.Ribbon.Run;
import org.stylotrim.report.page.WordCard.Side;
import org.stylotrim.report.sentence.AttributionSentences;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.sentence.Findings;
import org.stylotrim.report.sentence.MethodsParagraph;
import org.stylotrim.report.svg.Key;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Candidate;
import org.stylotrim.result.AttributionResult.KnownText;
import org.stylotrim.result.AttributionResult.Ngram;
import org.stylotrim.result.AttributionResult.TextVerdict;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.result.AttributionResult.Word;

/** The report of {@code attribute}. */
public record AttributionPage(Page page, AttributionResult result, AuthorKeys authors) {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_DRAWN = 250;
  private static final int MOST_CARDS = 100;
  private static final int MOST_OPEN = 4;
  private static final int MOST_NAMED = 8;
  private static final double LEAST_DRAWN = 0.002;

  /** Adds the page and its figures to {@code files}, and returns those. */
  public static OutputFolder addTo(
      OutputFolder files, AttributionResult result, Invocation invocation) {
    List<TextVerdict> texts = result.texts();
    String title =
        texts.isEmpty()
            ? "Cross-validation"
            : "Who wrote "
                + (texts.size() == 1 ? texts.get(0).name() : "these " + count(texts.size(), "text"))
                + "?";
    Page page = new Page("attribute", title, result.provenance(), invocation, files);
    AttributionPage sections = new AttributionPage(page, result, new AuthorKeys(result.authors()));
    page.put("description", AttributionSentences.known(result));
    page.put("unit", result.unit());
    page.put("closed", result.closed());
    page.put("ngrams", texts.stream().anyMatch(text -> !text.ngramsFor().isEmpty()));
    sections.findings();
    sections.verdicts();
    page.put("rolling", RollingSection.of(page, texts, sections.authors()));
    sections.words();
    sections.validation();
    page.put("methods", MethodsParagraph.ofAttribution(result));
    return page.finish();
  }

  private void findings() {
    List<TextVerdict> texts = result.texts();
    List<String> sentences = new ArrayList<>();
    if (texts.size() == 1) {
      sentences.addAll(AttributionSentences.verdict(texts.get(0), result.closed()));
    } else if (!texts.isEmpty()) {
      sentences.add(tally());
      note(sentences, TextVerdict::doubtful, "Doubtful, so not to be relied on");
      note(sentences, TextVerdict::tooShort, "Too short to judge");
    }
    note(sentences, RollingSection::changesHands, "More than one hand seems to be at work in");
    sentences.add(AttributionSentences.validation(result).get(0));
    page.findings(Findings.of(sentences));
    Validation validation = result.validation();
    List<Measure> measures = new ArrayList<>();
    if (validation.total() > 0) {
      measures.add(
          new Measure(
              validation.correct() + " of " + validation.total(),
              "held-out texts led by their author"));
    }
    if (validation.total() > 0 && validation.strangers() > 0 && !result.closed()) {
      measures.add(
          new Measure(
              validation.strangersRejected() + " of " + validation.strangers(),
              "texts of absent authors turned away"));
    }
    page.put("measures", measures);
  }

  private String tally() {
    Map<String, Integer> counts = new TreeMap<>();
    result
        .texts()
        .forEach(text -> counts.merge(authors.key(text.verdict()).name(), 1, Integer::sum));
    List<String> shares =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(entry -> Digits.fixed(entry.getValue(), 0) + " to " + entry.getKey())
            .toList();
    int doubtful = (int) result.texts().stream().filter(t -> t.doubtful() || t.tooShort()).count();
    return "Verdicts: "
        + Wording.names(shares, MOST_NAMED)
        + (doubtful == 0 ? "." : "; " + Digits.fixed(doubtful, 0) + " of these in doubt.");
  }

  private void note(List<String> sentences, Predicate<TextVerdict> test, String lead) {
    List<String> names = result.texts().stream().filter(test).map(TextVerdict::name).toList();
    if (!names.isEmpty()) {
      sentences.add(lead + ": " + Wording.names(names, MOST_NAMED) + ".");
    }
  }

  private void verdicts() {
    HtmlTable table =
        new HtmlTable("text-table", "Verdicts")
            .texts("Text", "Verdict")
            .numbers("Confidence")
            .column("Probabilities", "wide", null)
            .texts("Nearest candidate")
            .numbers("If by a known author", "Length")
            .texts("Notes");
    List<Ribbon> bars = new ArrayList<>();
    for (TextVerdict text : result.texts().subList(0, Math.min(MOST_ROWS, result.texts().size()))) {
      Key verdict = authors.key(text.verdict());
      bars.add(probabilities(text));
      table.row(
          List.of(
              Cell.of(text.name()),
              Cell.of(verdict.name()).with(verdict.mark()),
              Cell.percent(text.confidence()),
              Cell.of(bars.get(bars.size() - 1)),
              Cell.of(text.best()),
              Cell.percent(text.candidates().get(0).closedSet()),
              Cell.number(text.length(), 0),
              Cell.of(text.tooShort() ? "too short" : text.doubtful() ? "doubtful" : "")
                  .as("caution")));
    }
    page.put("verdicts", bars.isEmpty() ? null : table.compact());
    page.put("moreTexts", result.texts().size() > MOST_ROWS);
    page.put("legend", authors.keysOf(bars));
    if (!bars.isEmpty()) {
      List<Ribbon> drawn = bars.subList(0, Math.min(MOST_DRAWN, bars.size()));
      page.figure(
          "verdicts",
          Ribbon.draw("Probability of each author", "0%", "100%", drawn, authors.keysOf(drawn)));
    }
  }

  private Ribbon probabilities(TextVerdict text) {
    List<Run> runs = new ArrayList<>();
    for (Candidate candidate : text.candidates()) {
      runs.add(
          authors.run(candidate.label(), candidate.probability(), candidate.probability(), false));
    }
    runs.add(authors.run(null, text.none(), text.none(), false));
    runs.removeIf(run -> run.share() < LEAST_DRAWN);
    return new Ribbon(-1, text.name(), runs, 1);
  }

  private void words() {
    List<WordCard> cards = new ArrayList<>();
    for (TextVerdict text :
        result.texts().subList(0, Math.min(MOST_CARDS, result.texts().size()))) {
      cards.add(
          new WordCard(
              authors.key(text.verdict()).mark(),
              text.name(),
              text.best() + " against " + text.rival(),
              WordCard.filled(
                  side(text, text.best(), text.wordsFor()),
                  side(text, text.rival(), text.wordsAgainst()),
                  ngrams(text.best(), text.ngramsFor()),
                  ngrams(text.rival(), text.ngramsAgainst())),
              result.texts().size() <= MOST_OPEN));
    }
    page.put("cards", cards);
    page.put("moreCards", result.texts().size() > MOST_CARDS);
  }

  private static Side side(TextVerdict text, String favoured, List<Word> words) {
    String lead = "For " + favoured;
    HtmlTable table =
        new HtmlTable("", lead).texts(lead).numbers("Text", text.best(), text.rival());
    List<String> preview = new ArrayList<>();
    for (Word word : words) {
      table.row(
          List.of(
              Cell.of(word.word()),
              WordCard.rate(word.rate()),
              WordCard.rate(word.bestRate()),
              WordCard.rate(word.rivalRate())));
      // A word speaks for the author who avoids it by being rare in the text.
      boolean avoided = (word.bestRate() < word.rivalRate()) == (word.weight() > 0);
      preview.add(word.word() + (avoided ? "↓" : ""));
    }
    return new Side(lead, preview, table);
  }

  private static Side ngrams(String favoured, List<Ngram> ngrams) {
    String lead = "N-grams for " + favoured;
    HtmlTable table = new HtmlTable("", lead).texts(lead).numbers("Times");
    ngrams.forEach(
        ngram ->
            table.row(
                List.of(
                    Cell.of(AttributionSentences.inContext(ngram)),
                    Cell.number(ngram.count(), 0))));
    return new Side(
        lead,
        ngrams.stream()
            .map(ngram -> AttributionSentences.inContext(ngram.examples().get(0)))
            .toList(),
        table);
  }

  private void validation() {
    Validation validation = result.validation();
    page.put("validation", AttributionSentences.validation(result));
    Map<String, int[]> counts = new LinkedHashMap<>();
    for (int a = 0; a < result.authors().size() && validation.total() > 0; a++) {
      int[] row = validation.confusion().get(a).stream().mapToInt(Integer::intValue).toArray();
      counts.put(result.authors().get(a).label(), row);
    }
    counts.values().removeIf(row -> Arrays.stream(row).sum() == 0);
    page.put(
        "confusion",
        counts.isEmpty()
            ? null
            : Confusion.of("Held-out texts by author and leader", "Texts", authors.keys(), counts));
    HtmlTable known =
        new HtmlTable("known-table", "Known texts")
            .texts("Text", "Author", "Work", "Leader when held out")
            .numbers("Probability", "Length", "Trimmed")
            .texts("Notes");
    for (KnownText text :
        validation.sources().subList(0, Math.min(MOST_ROWS, validation.sources().size()))) {
      Double probability = text.closedSet();
      known.row(
          List.of(
              Cell.of(text.name()),
              Cell.of(text.label()).with(authors.key(text.label()).mark()),
              Cell.of(text.work()),
              Cell.of(text.best()),
              probability == null ? Cell.number(null, 0) : Cell.percent(probability),
              Cell.number(text.length(), 0),
              Cell.percent(text.trimmedShare()),
              Cell.of(
                      text.best() == null
                          ? "not tested"
                          : text.label().equals(text.best()) ? "" : "missed")
                  .as("caution")));
    }
    page.put("known", known.compact());
  }
}
