package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.Numbers.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.TextSettings;
import org.stylotrim.stylometry.Warnings;
import org.stylotrim.stylometry.attribute.AttributionResult.Author;
import org.stylotrim.stylometry.attribute.AttributionResult.RollingResult;
import org.stylotrim.stylometry.attribute.AttributionResult.TextVerdict;
import org.stylotrim.stylometry.attribute.AttributionResult.Validation;
import org.stylotrim.stylometry.attribute.Judge.Ruling;

/** Runs an attribution from files to result. */
public final class AttributionStudy {
  private static final int FORMAT = 1;
  private static final double DOUBTFUL_BELOW = 0.8;

  private AttributionStudy() {}

  /**
   * Validates on the known texts and then judges the disputed ones.
   *
   * @param listener hears each warning as it arises
   * @throws org.stylotrim.corpus.support.InputException if the input cannot support a study
   */
  public static AttributionResult run(
      AttributionSettings settings, Progress progress, Consumer<String> listener) {
    try (Shelves shelves = new Shelves(settings, progress, new Warnings(listener))) {
      return run(Evidence.read(shelves), shelves);
    }
  }

  private static AttributionResult run(Evidence evidence, Shelves shelves) {
    AttributionSettings settings = shelves.settings;
    Progress progress = shelves.progress;
    List<KnownAuthor> known = evidence.authors();
    int threads = settings.text().corpus().threads();
    TextSettings text = settings.text();
    int top = text.top() > 0 ? text.top() : text.wordlist().size();
    List<Oeuvre> oeuvres =
        Parallel.map(
            known.size(), threads, "Trimming", progress, a -> Oeuvre.of(a, known.get(a).texts()));
    Trials trials = Trials.run(oeuvres, top, settings.seed(), threads, progress);
    Judge judge =
        new Judge(
            known,
            new Profiles(oeuvres, known.size(), top),
            new Calibration(trials, known.size(), threads, progress));
    int[] order =
        IntStream.range(0, known.size())
            .boxed()
            .sorted(Comparator.comparing(a -> known.get(a).label()))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Author> authors =
        IntStream.of(order).mapToObj(a -> author(known.get(a), oeuvres.get(a))).toList();
    Validation validation = Validations.of(trials, oeuvres, judge, order);
    List<TextVerdict> verdicts =
        Parallel.map(
            evidence.disputed().size(),
            threads,
            "Attributing",
            progress,
            i -> verdict(evidence.disputed().get(i), evidence.features(), judge, settings, order));
    Caveats.aboutKnown(authors, validation, shelves.warnings);
    Caveats.aboutDisputed(evidence.disputed(), shelves.warnings);
    int vocabulary = judge.profiles().columns().length;
    return new AttributionResult(
        FORMAT,
        verdicts,
        validation,
        authors,
        evidence.unit(),
        vocabulary,
        evidence.provenance(shelves, vocabulary));
  }

  private static Author author(KnownAuthor author, Oeuvre oeuvre) {
    long length = author.texts().stream().mapToLong(Text::length).sum();
    long kept = oeuvre.tallies().stream().mapToLong(Tally::length).sum();
    double trimmed = rounded(1 - (double) kept / length);
    return new Author(author.label(), author.texts().size(), length, trimmed, author.foil());
  }

  private static TextVerdict verdict(
      Disputed disputed,
      List<String> features,
      Judge judge,
      AttributionSettings settings,
      int[] order) {
    Sample sample = disputed.whole();
    Ruling ruling = judge.rule(sample, disputed.foreign());
    boolean tooShort = Caveats.isTooShort(disputed);
    Origin origin = disputed.origin();
    RollingResult rolling =
        settings.rolling() && origin != null && disputed.text().length() > 0
            ? new Rolling(judge, disputed, settings.window()).result(origin, order)
            : null;
    return new TextVerdict(
        disputed.text().name(),
        ruling.leader(),
        ruling.verdict(),
        ruling.confidence(),
        ruling.none(),
        tooShort || disputed.approximate() || ruling.confidence() < DOUBTFUL_BELOW,
        tooShort,
        sample.length(),
        ruling.candidates(),
        judge.authors().get(ruling.rival()).label(),
        judge.words(sample, ruling, features, 1),
        judge.words(sample, ruling, features, -1),
        rolling);
  }
}
