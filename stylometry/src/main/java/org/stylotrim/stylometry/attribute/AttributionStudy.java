package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.profile.Numerics.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.result.AttributionResult.RollingResult;
import org.stylotrim.result.AttributionResult.TextVerdict;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.stylometry.attribute.Attributor.Ruling;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.SampleCounts;
import org.stylotrim.stylometry.attribute.profile.TextTally;
import org.stylotrim.stylometry.attribute.profile.TrimmedAuthor;
import org.stylotrim.stylometry.data.TextInput;
import org.stylotrim.stylometry.data.TextLoader;
import org.stylotrim.stylometry.data.TextSettings;

/** Runs an attribution from files to result. */
public final class AttributionStudy {
  private static final int FORMAT = 1;
  private static final double DOUBTFUL_BELOW = 0.8;

  private AttributionStudy() {}

  /**
   * Validates on the known texts and then judges the disputed ones.
   *
   * @throws org.stylotrim.corpus.support.InputException if the input cannot support a study
   */
  public static AttributionResult run(
      TextInput known, TextInput disputed, AttributionSettings settings, TextLoader loader) {
    AttributionTask task = new AttributionTask(known, disputed, settings, loader);
    AttributionInput input = AttributionInput.read(task);
    loader.warnOfIgnoredSettings(input.recipe());
    return run(input, task);
  }

  private static AttributionResult run(AttributionInput evidence, AttributionTask task) {
    AttributionSettings settings = task.settings();
    Progress progress = task.loader().progress();
    List<KnownAuthor> known = evidence.authors();
    int threads = task.loader().settings().corpus().threads();
    TextSettings text = task.loader().settings();
    int top = text.top() > 0 ? text.top() : text.wordlist().size();
    List<TrimmedAuthor> oeuvres =
        Parallel.map(
            known.size(),
            threads,
            "Trimming",
            progress,
            a -> TrimmedAuthor.of(a, known.get(a).texts()));
    CrossValidation trials = CrossValidation.run(oeuvres, top, settings.seed(), threads, progress);
    Attributor judge =
        new Attributor(
            known,
            new AuthorProfiles(oeuvres, known.size(), top),
            new Calibration(trials, known.size(), threads, progress));
    int[] order =
        IntStream.range(0, known.size())
            .boxed()
            .sorted(Comparator.comparing(a -> known.get(a).label()))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Author> authors =
        IntStream.of(order).mapToObj(a -> author(known.get(a), oeuvres.get(a))).toList();
    Validation validation = ValidationSummary.of(trials, oeuvres, judge, order);
    List<TextVerdict> verdicts =
        Parallel.map(
            evidence.disputed().size(),
            threads,
            "Attributing",
            progress,
            i -> verdict(evidence.disputed().get(i), evidence.features(), judge, settings, order));
    AttributionChecks.aboutKnown(authors, validation, task::warn);
    AttributionChecks.aboutDisputed(evidence.disputed(), task::warn);
    int vocabulary = judge.profiles().columns().length;
    return new AttributionResult(
        FORMAT,
        verdicts,
        validation,
        authors,
        evidence.unit(),
        vocabulary,
        evidence.provenance(task, vocabulary));
  }

  private static Author author(KnownAuthor author, TrimmedAuthor oeuvre) {
    long length = author.texts().stream().mapToLong(ProfiledText::length).sum();
    long kept = oeuvre.tallies().stream().mapToLong(TextTally::length).sum();
    double trimmed = rounded(1 - (double) kept / length);
    return new Author(author.label(), author.texts().size(), length, trimmed, author.foil());
  }

  private static TextVerdict verdict(
      DisputedText disputed,
      List<String> features,
      Attributor judge,
      AttributionSettings settings,
      int[] order) {
    SampleCounts sample = disputed.whole();
    Ruling ruling = judge.rule(sample, disputed.foreign());
    boolean tooShort = AttributionChecks.isTooShort(disputed);
    CorpusText origin = disputed.origin();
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
