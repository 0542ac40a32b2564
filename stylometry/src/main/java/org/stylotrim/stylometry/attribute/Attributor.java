package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.calibration.Numerics.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.result.AttributionResult.Candidate;
import org.stylotrim.result.AttributionResult.Word;
import org.stylotrim.stylometry.attribute.calibration.Calibration;
import org.stylotrim.stylometry.attribute.learn.FittedAuthors;
import org.stylotrim.stylometry.attribute.learn.Passage;

/**
 * Gives verdicts by a model, on the question that the user asked.
 *
 * @param authors in the model's order, with those that are not asked about as foils
 * @param closed whether one of them certainly wrote each text
 */
record Attributor(FittedAuthors model, List<Author> authors, boolean closed) {
  /** The score that results show for the leader of the average held-out text. */
  static final double USUAL_SCORE = 0.25;

  private static final int WORDS_SHOWN = 10;

  /**
   * The verdict on one text.
   *
   * @param best the leading author who is no foil
   * @param rival the leading other author
   */
  record Ruling(List<Candidate> candidates, int best, int rival, double none) {
    String leader() {
      return candidates.get(0).label();
    }

    @Nullable String verdict() {
      return none > Calibration.REJECTION ? null : leader();
    }

    double confidence() {
      return none > Calibration.REJECTION ? none : candidates.get(0).probability();
    }
  }

  /** Rules on a text. One in a {@code foreign} language fits nobody, whatever its counts. */
  Ruling rule(FittedAuthors.Match match, boolean foreign) {
    double[] scores = match.scores();
    double[] closedSet = model.calibration().closedSet(scores, match.whole().length());
    double stranger = closed ? 0 : foreign ? model.calibration().surestNone() : model.none(match);
    List<Integer> ranked =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -scores[a]))
            .toList();
    List<Integer> eligible = ranked.stream().filter(a -> !authors.get(a).foil()).toList();
    List<Candidate> candidates =
        eligible.stream()
            .map(
                a ->
                    new Candidate(
                        authors.get(a).label(),
                        rounded((1 - stranger) * closedSet[a]),
                        rounded(closedSet[a]),
                        rounded(USUAL_SCORE * scores[a])))
            .toList();
    double none = 1 - (1 - stranger) * eligible.stream().mapToDouble(a -> closedSet[a]).sum();
    int best = eligible.get(0);
    return new Ruling(candidates, best, ranked.get(ranked.get(0) == best ? 1 : 0), rounded(none));
  }

  /**
   * The features that most favour the leader over the rival ({@code sign} 1), or the reverse. The
   * regression also weighs features in order to cancel others; those are no reasons, so a feature
   * is shown only if its plain rates point the same way.
   *
   * @param features the names of the columns that may be shown
   */
  List<Word> words(
      FittedAuthors.Match match, Ruling ruling, Map<Integer, String> features, int sign) {
    double[] parts = model.contributions(match, ruling.best(), ruling.rival());
    Passage text = match.whole();
    return IntStream.range(0, parts.length)
        .filter(j -> sign * parts[j] > 0 && features.containsKey(j))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -sign * parts[j]))
        .map(
            j ->
                new Word(
                    Objects.requireNonNull(features.get(j)),
                    Math.round(text.counts().get(j)),
                    rounded(1000 * text.counts().get(j) / Math.max(1, text.length())),
                    rounded(1000 * model.rates().rate(ruling.best(), j)),
                    rounded(1000 * model.rates().rate(ruling.rival(), j)),
                    rounded(USUAL_SCORE * parts[j])))
        .filter(
            word ->
                sign
                        * (Math.abs(word.rate() - word.rivalRate())
                            - Math.abs(word.rate() - word.bestRate()))
                    > 0)
        .limit(WORDS_SHOWN)
        .toList();
  }
}
