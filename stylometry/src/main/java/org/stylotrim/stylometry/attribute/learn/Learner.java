package org.stylotrim.stylometry.attribute.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.stylometry.attribute.calibration.Calibration;
import org.stylotrim.stylometry.attribute.calibration.Numerics;
import org.stylotrim.stylometry.attribute.calibration.Trial;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.KernelRidge;

/** Learns {@link FittedAuthors} from the known texts and from nothing else. */
public final class Learner {
  private static final int SHORTEST_PASSAGE = 100;
  private static final int LONGEST_PASSAGE = 2000;
  // Measured on novels: the passages of a text, and an entry of a row with its place in the index.
  private static final int BYTES_OF_FEATURE = 30;
  private static final int BYTES_OF_ENTRY = 18;
  private static final int ENTRIES_OF_FEATURE = 10;

  private Learner() {}

  /**
   * The length into which texts are cut: that of the median known text, up to 2,000 words. Vectors
   * change with the length of their passage, so equal passages keep it from passing for a style.
   *
   * @param featuresInWord about how many features a word holds
   */
  public static int passageLength(int[] lengths, int featuresInWord) {
    int median = IntStream.of(lengths).sorted().skip(lengths.length / 2).findFirst().orElse(0);
    return Math.max(
        SHORTEST_PASSAGE * featuresInWord, Math.min(LONGEST_PASSAGE * featuresInWord, median));
  }

  /** About how much memory it takes to learn texts of so many words in all. */
  public static long bytesNeeded(
      long words, int texts, int authors, List<View> views, int columns) {
    long rows = Math.min(Folds.rows(words) + 2L * authors, 4L * texts + Folds.MOST_ROWS / 4);
    long bytes = BYTES_OF_FEATURE * words;
    for (View view : views) {
      long width = view.width(columns);
      long entries =
          view == View.STYLE
              ? rows * width
              : Math.min(rows * width / 2, ENTRIES_OF_FEATURE * words);
      // The index, the inverse with its coefficients and residuals, the weights, and the trials.
      bytes +=
          BYTES_OF_ENTRY * entries
              + Double.BYTES * rows * (rows + 4L * authors)
              + Float.BYTES * width * authors
              + 2L * Double.BYTES * authors * (texts + 10L * Math.min(texts, 400));
    }
    return bytes;
  }

  /** {@code width} is the number of columns that the passages count. */
  public static FittedAuthors learn(
      List<KnownAuthor> known,
      int width,
      int passageLength,
      List<View> views,
      int threads,
      Progress progress) {
    List<Set<Passage>> far =
        Parallel.map(
            known.size(),
            threads,
            "Trimming",
            progress,
            a -> Trimming.farPassages(known.get(a), width));
    List<List<Passage>> kept =
        IntStream.range(0, known.size())
            .mapToObj(
                a ->
                    known.get(a).texts().stream()
                        .flatMap(text -> text.passages().stream())
                        .filter(passage -> !far.get(a).contains(passage))
                        .toList())
            .toList();
    AuthorRates rates = AuthorRates.of(kept, width);
    Vectoriser vectoriser = Vectoriser.fit(known, width, views, threads, progress);
    Folds folds = new Folds(known, far);
    LengthDrift drift = new LengthDrift(folds, far, passageLength, threads, progress);
    List<CrossValidation.Fit> fits = new ArrayList<>();
    for (View view : views) {
      List<FeatureVector> rows =
          Parallel.map(
              folds.rows.size(),
              threads,
              "Learning",
              progress,
              r -> vectoriser.vector(view, folds.rows.get(r)));
      KernelRidge ridge =
          new KernelRidge(rows, view.width(width), folds.design, view.penalty, threads);
      fits.add(
          new CrossValidation.Fit(view, ridge, drift.ofProducts(ridge, vectoriser, view, threads)));
    }
    List<CrossValidation.Outcome> outcomes =
        new CrossValidation(folds, vectoriser, fits, rates, far).run(threads, progress);
    Calibration calibration = calibrate(outcomes, views, known.size(), threads, progress);
    List<Author> authors =
        IntStream.range(0, known.size())
            .mapToObj(a -> author(known.get(a), rates.lengths()[a]))
            .toList();
    return new FittedAuthors(
        authors,
        passageLength,
        vectoriser,
        views,
        fits.stream().map(fit -> fit.ridge().scorer(threads)).toList(),
        fits.stream().map(fit -> fit.bias().map(fit.ridge()::changes)).toList(),
        rates,
        calibration,
        new ValidationSummary(outcomes, known, far, calibration).of(FittedAuthors.order(authors)));
  }

  private static Calibration calibrate(
      List<CrossValidation.Outcome> outcomes,
      List<View> views,
      int authors,
      int threads,
      Progress progress) {
    List<List<Trial>> levels =
        IntStream.range(0, CrossValidation.LENGTHS.size())
            .mapToObj(
                level -> outcomes.stream().flatMap(outcome -> outcome.at(level).stream()).toList())
            .toList();
    double works =
        outcomes.stream()
            .filter(outcome -> outcome.whole().genuine() != null)
            .mapToDouble(outcome -> 1.0 / outcome.member().siblings())
            .sum();
    return Calibration.fit(
        levels,
        views.stream().mapToDouble(view -> view.usualWeight).toArray(),
        authors,
        (int) Math.round(works),
        threads,
        progress);
  }

  private static Author author(KnownAuthor author, double kept) {
    long length = author.texts().stream().mapToLong(KnownSource::length).sum();
    return new Author(
        author.label(),
        author.texts().size(),
        length,
        Numerics.rounded(1 - kept / length),
        author.unlabelled());
  }
}
