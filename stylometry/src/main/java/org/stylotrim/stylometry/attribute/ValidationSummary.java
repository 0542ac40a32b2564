package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.profile.Numerics.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.result.AttributionResult.KnownText;
import org.stylotrim.result.AttributionResult.LengthAccuracy;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.stylometry.attribute.CrossValidation.Trial;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.TextTally;
import org.stylotrim.stylometry.attribute.profile.TrimmedAuthor;

/** The trials, summed up for the reader. */
final class ValidationSummary {
  private ValidationSummary() {}

  /** {@code order} lists the authors' numbers as the result shows them. */
  static Validation of(
      CrossValidation trials, List<TrimmedAuthor> oeuvres, Attributor judge, int[] order) {
    int[][] confusion = new int[order.length][order.length];
    trials.genuine().forEach(trial -> confusion[trial.author()][trial.whole().leader()]++);
    return new Validation(
        Arrays.stream(order).map(a -> confusion[a][a]).sum(),
        trials.genuine().size(),
        Arrays.stream(order)
            .mapToObj(a -> Arrays.stream(order).mapToObj(b -> confusion[a][b]).toList())
            .toList(),
        rejected(trials.genuine(), judge.calibration()),
        trials.strangers().size(),
        rejected(trials.strangers(), judge.calibration()),
        trials.folds(),
        byLength(trials.genuine()),
        sources(trials.genuine(), oeuvres, judge));
  }

  private static int rejected(List<Trial> trials, Calibration calibration) {
    return (int)
        trials.stream()
            .filter(t -> calibration.none(t.whole(), t.text().length()) > Attributor.REJECTION)
            .count();
  }

  /** Only the lengths that most texts exceed, so that the rows compare like with like. */
  private static List<LengthAccuracy> byLength(List<Trial> genuine) {
    List<LengthAccuracy> rows = new ArrayList<>();
    for (int level = 0; level < CrossValidation.LENGTHS.size(); level++) {
      int length = CrossValidation.LENGTHS.get(level);
      List<Trial> longer = genuine.stream().filter(t -> t.text().length() > length).toList();
      int correct = 0;
      int total = 0;
      for (Trial trial : longer) {
        for (Match match : trial.excerpts().get(level)) {
          correct += match.leader() == trial.author() ? 1 : 0;
          total++;
        }
      }
      if (2 * longer.size() > genuine.size()) {
        rows.add(new LengthAccuracy(length, correct, total));
      }
    }
    return rows;
  }

  private static List<KnownText> sources(
      List<Trial> genuine, List<TrimmedAuthor> oeuvres, Attributor judge) {
    Map<ProfiledText, Match> matches = new HashMap<>();
    genuine.forEach(trial -> matches.put(trial.text(), trial.whole()));
    List<KnownText> sources = new ArrayList<>();
    for (TrimmedAuthor oeuvre : oeuvres) {
      for (TextTally tally : oeuvre.tallies()) {
        ProfiledText text = tally.text();
        Match match = matches.get(text);
        String best = null;
        Double closedSet = null;
        if (match != null) {
          best = judge.authors().get(match.leader()).label();
          closedSet =
              rounded(judge.calibration().closedSet(match.scores(), text.length())[match.leader()]);
        }
        String label = judge.authors().get(oeuvre.author()).label();
        double trimmed = rounded(tally.trimmedShare());
        sources.add(new KnownText(text.name(), label, best, closedSet, text.length(), trimmed));
      }
    }
    sources.sort(Comparator.comparing(KnownText::name));
    return sources;
  }
}
