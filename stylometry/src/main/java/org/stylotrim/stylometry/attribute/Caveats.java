package org.stylotrim.stylometry.attribute;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stylotrim.stylometry.Wording;
import org.stylotrim.stylometry.attribute.AttributionResult.Author;
import org.stylotrim.stylometry.attribute.AttributionResult.KnownText;
import org.stylotrim.stylometry.attribute.AttributionResult.Validation;

/** The warnings that limit what a result may be taken to show. */
final class Caveats {
  private static final int FEWEST_WORDS = 500;
  private static final int FEWEST_TESTS = 6;
  private static final double POOR_ACCURACY = 0.7;
  private static final double MOSTLY_TRIMMED = 0.5;
  private static final int NAMED = 8;
  private static final Pattern NO_AUTHOR =
      Pattern.compile("(?i)disputed|unknown|anon|anonym(ous|e|us)?|dubia|questioned|unbekannt");

  private Caveats() {}

  static boolean isTooShort(Disputed disputed) {
    return disputed.words() < FEWEST_WORDS;
  }

  static void aboutKnown(List<Author> authors, Validation validation, Consumer<String> warn) {
    for (Author author : authors) {
      if (!author.foil() && NO_AUTHOR.matcher(author.label()).matches()) {
        warn.accept(
            "%s is taken for an author. If its texts are the disputed ones, give --unknown %s."
                .formatted(author.label(), author.label()));
      }
    }
    List<String> single =
        authors.stream().filter(a -> a.texts() == 1 && !a.foil()).map(Author::label).toList();
    if (!single.isEmpty()) {
      warn.accept(
          some(single)
              + (single.size() == 1 ? " has" : " each have")
              + " a single known text, which cannot be cross-validated and may show the work more"
              + " than the author. Add a second text.");
    }
    if (validation.total() < FEWEST_TESTS) {
      warn.accept(
          (validation.total() == 0
                  ? "No known text"
                  : "Only " + validation.total() + " known texts")
              + " could be cross-validated, so the confidences are rough and kept low.");
    } else if (validation.correct() < POOR_ACCURACY * validation.total()) {
      warn.accept(
          "The known authors are hard to tell apart: only %s of their own texts are recognised."
                  .formatted(Wording.percent((double) validation.correct() / validation.total()))
              + " Check the labels, or add text.");
    }
    for (KnownText text : validation.sources()) {
      if (text.trimmedShare() > MOSTLY_TRIMMED) {
        warn.accept(
            "%s is unlike the other texts of %s, so %s of it was trimmed. Check its label."
                .formatted(text.name(), text.label(), Wording.percent(text.trimmedShare())));
      }
    }
  }

  static void aboutDisputed(List<Disputed> texts, Consumer<String> warn) {
    List<String> tooShort =
        texts.stream()
            .filter(Caveats::isTooShort)
            .map(text -> text.text().name() + " (" + Wording.count(text.words(), "word") + ")")
            .toList();
    if (!tooShort.isEmpty()) {
      warn.accept(
          "%s: too short to judge. Under %s words a verdict is only a hint."
              .formatted(some(tooShort), FEWEST_WORDS));
    }
  }

  /** The first few names, and how many more there are. */
  static String some(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(NAMED, names.size())));
    return names.size() > NAMED ? first + " and " + (names.size() - NAMED) + " more" : first;
  }
}
