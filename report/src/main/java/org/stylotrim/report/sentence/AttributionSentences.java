package org.stylotrim.report.sentence;

import static java.util.stream.Collectors.joining;
import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.result.AttributionResult.Candidate;
import org.stylotrim.result.AttributionResult.Example;
import org.stylotrim.result.AttributionResult.KnownText;
import org.stylotrim.result.AttributionResult.Ngram;
import org.stylotrim.result.AttributionResult.TextVerdict;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.result.Recipe;

/** An attribution in plain sentences, the same for the terminal and the report. */
public final class AttributionSentences {
  private static final int MOST_NAMED = 8;

  private AttributionSentences() {}

  /** What the authors were learnt from. */
  public static String known(AttributionResult result) {
    List<Author> authors = result.authors();
    long foils = authors.stream().filter(Author::foil).count();
    long length = authors.stream().mapToLong(Author::length).sum();
    double trimmed = authors.stream().mapToDouble(a -> a.trimmedShare() * a.length()).sum();
    return String.format(
        Locale.ROOT,
        "Known: %s by %s%s, %,d %s in all%s. They are compared by %s%s.",
        count(authors.stream().mapToInt(Author::texts).sum(), "text"),
        count(authors.size() - foils, "candidate"),
        foils > 0 ? " and " + count(foils, "foil") : "",
        length,
        result.unit(),
        trimmed > 0 ? ", of which " + percent(trimmed / length) + " are trimmed" : "",
        count(result.vocabulary(), "counted feature"),
        usesNgrams(result) ? " and by n-grams" : "");
  }

  static boolean usesNgrams(AttributionResult result) {
    return result.provenance().settings().study() instanceof Recipe.OfAttribution study
        && study.ngrams();
  }

  /**
   * An n-gram inside the words where it stands most often, as in {@code whi[lst], amidst[ th]e}.
   */
  public static String inContext(Ngram ngram) {
    return ngram.examples().stream().map(AttributionSentences::inContext).collect(joining(", "));
  }

  /** One place of an n-gram, which the brackets hold. */
  public static String inContext(Example example) {
    return example.before() + "[" + example.match() + "]" + example.after();
  }

  /** The verdict on one text, with its confidence; then the main alternative. */
  public static List<String> verdict(TextVerdict text, boolean closed) {
    String caveat = text.tooShort() ? "too short to judge, " : text.doubtful() ? "doubtful, " : "";
    String head = "(" + caveat + "confidence " + percent(text.confidence()) + ").";
    Candidate best = text.candidates().get(0);
    if (text.verdict() == null) {
      boolean alone = text.candidates().size() == 1;
      return List.of(
          "%s: %s %s"
              .formatted(text.name(), alone ? "not by " + text.best() : "none of them", head),
          alone
              ? "The nearest foil is " + text.rival() + "."
              : "The nearest candidate is " + text.best() + ".");
    }
    return List.of(
        "%s: %s %s".formatted(text.name(), text.best(), head),
        closed
            ? "This assumes that one of the known authors wrote it. The nearest rival is "
                + text.rival()
                + "."
            : "If one of the known authors wrote it, %s has %s; that no candidate did has %s."
                .formatted(text.best(), percent(best.closedSet()), percent(text.none())));
  }

  /** How the known texts fared when held out. */
  public static List<String> validation(AttributionResult result) {
    Validation validation = result.validation();
    List<String> sentences = new ArrayList<>();
    if (validation.total() == 0) {
      sentences.add("No author has a second work, so there is no leave-one-out accuracy.");
      return sentences;
    }
    sentences.add(
        String.format(
            Locale.ROOT,
            "%s: %,d of %,d known texts (%s) are led by their own author.",
            validation.folds() < validation.works()
                ? "Left out in " + count(validation.folds(), "group")
                : validation.works() < validation.total()
                    ? "With each of " + count(validation.works(), "work") + " left out"
                    : "Leave-one-out",
            validation.correct(),
            validation.total(),
            percent((double) validation.correct() / validation.total())));
    List<String> missed =
        validation.sources().stream()
            .filter(text -> text.best() != null && !text.label().equals(text.best()))
            .map(text -> text.name() + " (to " + text.best() + ")")
            .toList();
    if (!missed.isEmpty()) {
      sentences.add("Missed: " + Wording.names(missed, MOST_NAMED) + ".");
    }
    List<String> untested =
        validation.sources().stream().filter(t -> t.best() == null).map(KnownText::name).toList();
    if (!untested.isEmpty()) {
      sentences.add(
          "Not tested, as their author has no other work: "
              + Wording.names(untested, MOST_NAMED)
              + ".");
    }
    if (!result.closed()) {
      sentences.add(strangers(validation));
    }
    if (!validation.byLength().isEmpty()) {
      sentences.add(
          validation.byLength().stream()
              .map(
                  row ->
                      String.format(
                          Locale.ROOT,
                          "%s at %,d",
                          percent((double) row.correct() / row.total()),
                          row.length()))
              .collect(joining(", ", "Excerpts led by their own author, by length: ", ".")));
    }
    return sentences;
  }

  private static String strangers(Validation validation) {
    if (validation.strangers() == 0) {
      return String.format(
          Locale.ROOT,
          "\"None of them\" goes wrongly to %,d of them. With two authors, none can be left out to test how often it notices a stranger.",
          validation.wronglyRejected());
    }
    return String.format(
        Locale.ROOT,
        "\"None of them\" goes to %,d of %,d texts whose author is left out, and wrongly to %,d of %,d whose author is not.",
        validation.strangersRejected(),
        validation.strangers(),
        validation.wronglyRejected(),
        validation.total());
  }
}
