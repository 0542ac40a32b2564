package org.stylotrim.stylometry.attribute.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.stylometry.attribute.calibration.Calibration;
import org.stylotrim.stylometry.attribute.calibration.Trial;
import org.stylotrim.stylometry.attribute.learn.CrossValidation.Fit;
import org.stylotrim.stylometry.attribute.learn.CrossValidation.Outcome;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.KernelRidge;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.math.Vectors;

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
      // The index, the products, the inverse with its coefficients and residuals, the weights, and
      // the trials.
      bytes +=
          BYTES_OF_ENTRY * entries
              + Float.BYTES * rows * rows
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
      Parallelism workers) {
    List<List<Passage>> outliers =
        workers.map("Trimming", known, author -> Trimming.outliers(author, width));
    Folds folds = new Folds(known, outliers.stream().flatMap(List::stream).toList());
    AuthorRates rates =
        AuthorRates.of(
            known.stream().map(author -> folds.kept(author.passages())).toList(),
            known.stream().map(folds::keptByWork).toList(),
            width);
    Vectoriser vectoriser = Vectoriser.fit(known, width, views, workers);
    LengthDrift drift = new LengthDrift(folds, passageLength, workers);
    List<Fit> fits = new ArrayList<>();
    for (View view : views) {
      List<FeatureVector> rows =
          workers.map("Learning", folds.rows, row -> vectoriser.vector(view, row));
      KernelRidge ridge =
          new KernelRidge(rows, view.width(width), folds.design, view.penalty, workers);
      fits.add(new Fit(view, ridge, drift.ofProducts(ridge, vectoriser, view, workers)));
    }
    List<Outcome> outcomes = new CrossValidation(folds, vectoriser, fits, rates).run(workers);
    Calibration calibration = calibrate(outcomes, views, known.size(), workers);
    List<Author> authors =
        IntStream.range(0, known.size())
            .mapToObj(a -> author(known.get(a), rates.lengths()[a]))
            .toList();
    return new FittedAuthors(
        authors,
        passageLength,
        vectoriser,
        views,
        fits.stream().map(fit -> fit.ridge().scorer(workers)).toList(),
        fits.stream().map(fit -> fit.bias().map(fit.ridge()::changes)).toList(),
        rates,
        calibration,
        new ValidationSummary(
                outcomes, folds, calibration, new OpenSet(rates, calibration, List.of()), workers)
            .of(FittedAuthors.order(authors)));
  }

  private static Calibration calibrate(
      List<Outcome> outcomes, List<View> views, int authors, Parallelism workers) {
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
    double[] usual = views.stream().mapToDouble(view -> view.usualWeight).toArray();
    return Calibration.fit(levels, usual, authors, (int) Math.round(works), workers);
  }

  private static Author author(KnownAuthor author, double kept) {
    long length = author.texts().stream().mapToLong(CountedSource::length).sum();
    double trimmed = Vectors.rounded(1 - kept / length);
    return new Author(author.label(), author.texts().size(), length, trimmed, author.unlabelled());
  }
}
