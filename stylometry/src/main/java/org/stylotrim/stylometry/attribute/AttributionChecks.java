package org.stylotrim.stylometry.attribute;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.result.AttributionResult.KnownText;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** The warnings that limit what a result may be taken to show. */
final class AttributionChecks {
  private static final int FEWEST_WORDS = 500;
  private static final int FEWEST_TESTS = 6;
  private static final double POOR_ACCURACY = 0.7;
  private static final double MOSTLY_TRIMMED = 0.5;

  private static final Pattern NO_AUTHOR =
      Pattern.compile("(?i)disputed|unknown|anon|anonym(ous|e|us)?|dubia|questioned|unbekannt");

  private AttributionChecks() {}

  static boolean isTooShort(DisputedText disputed) {
    return disputed.words() < FEWEST_WORDS;
  }

  static void aboutKnown(List<Author> authors, Validation validation, Consumer<Warning> warn) {
    for (Author author : authors) {
      if (!author.foil() && NO_AUTHOR.matcher(author.label()).matches()) {
        warn.accept(new AttributionWarning.LabelNamesNoAuthor(author.label()));
      }
    }
    List<String> single =
        authors.stream().filter(a -> a.texts() == 1 && !a.foil()).map(Author::label).toList();
    if (!single.isEmpty()) {
      warn.accept(new AttributionWarning.SingleKnownText(single));
    }
    if (validation.total() < FEWEST_TESTS) {
      warn.accept(new AttributionWarning.FewTested(validation.total()));
    } else if (validation.correct() < POOR_ACCURACY * validation.total()) {
      warn.accept(
          new AttributionWarning.PoorValidation(
              (double) validation.correct() / validation.total()));
    }
    for (KnownText text : validation.sources()) {
      if (text.trimmedShare() > MOSTLY_TRIMMED) {
        warn.accept(
            new AttributionWarning.MostlyTrimmed(text.name(), text.label(), text.trimmedShare()));
      }
    }
  }

  static void aboutDisputed(List<DisputedText> texts, Consumer<Warning> warn) {
    List<AttributionWarning.Length> tooShort =
        texts.stream()
            .filter(AttributionChecks::isTooShort)
            .map(text -> new AttributionWarning.Length(text.text().name(), text.words()))
            .toList();
    if (!tooShort.isEmpty()) {
      warn.accept(new AttributionWarning.TooShortToJudge(tooShort, FEWEST_WORDS));
    }
  }
}
