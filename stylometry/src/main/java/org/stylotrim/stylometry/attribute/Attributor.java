package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.profile.Numerics.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.result.AttributionResult.Candidate;
import org.stylotrim.result.AttributionResult.Word;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;
import org.stylotrim.stylometry.attribute.profile.SampleCounts;

/** Gives verdicts on samples, by the profiles of all known texts and their calibration. */
record Attributor(List<KnownAuthor> authors, AuthorProfiles profiles, Calibration calibration) {
  /** None of them is the verdict when it is likelier than all candidates together. */
  static final double REJECTION = 0.5;

  private static final int WORDS_SHOWN = 10;

  /**
   * The verdict on one sample.
   *
   * @param best the leading author who is no foil
   * @param rival the leading other author
   */
  record Ruling(List<Candidate> candidates, int best, int rival, double none) {
    String leader() {
      return candidates.get(0).label();
    }

    @Nullable String verdict() {
      return none > REJECTION ? null : leader();
    }

    double confidence() {
      return none > REJECTION ? none : candidates.get(0).probability();
    }
  }

  /** Rules on a sample. One in a {@code foreign} language fits nobody, whatever its counts. */
  Ruling rule(SampleCounts sample, boolean foreign) {
    Match match = profiles.match(sample);
    double[] scores = match.scores();
    // A sample of names or numbers has less to go on than its length suggests.
    int length = (int) Math.min(sample.length(), profiles.exposure(sample) / profiles.coverage());
    double[] closedSet = calibration.closedSet(scores, length);
    double stranger = foreign ? calibration.surestNone() : calibration.none(match, sample.length());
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
                        rounded(scores[a])))
            .toList();
    double none = 1 - (1 - stranger) * eligible.stream().mapToDouble(a -> closedSet[a]).sum();
    int best = eligible.get(0);
    return new Ruling(candidates, best, ranked.get(ranked.get(0) == best ? 1 : 0), rounded(none));
  }

  /** The features that most favour the leader over the rival ({@code sign} 1), or the reverse. */
  List<Word> words(SampleCounts sample, Ruling ruling, List<String> features, int sign) {
    double[] parts = profiles.contributions(sample, ruling.best(), ruling.rival());
    double[] bestRates = profiles.ratesInText(ruling.best());
    double[] rivalRates = profiles.ratesInText(ruling.rival());
    int[] columns = profiles.columns();
    return IntStream.range(0, parts.length)
        .filter(j -> sign * parts[j] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -sign * parts[j]))
        .limit(WORDS_SHOWN)
        .map(
            j ->
                new Word(
                    features.get(columns[j]),
                    Math.round(sample.counts()[columns[j]]),
                    rounded(1000 * sample.counts()[columns[j]] / Math.max(1, sample.length())),
                    rounded(1000 * bestRates[j]),
                    rounded(1000 * rivalRates[j]),
                    rounded(parts[j])))
        .toList();
  }
}
