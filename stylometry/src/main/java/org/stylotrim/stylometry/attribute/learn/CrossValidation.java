package org.stylotrim.stylometry.attribute.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.count.Cuts;
import org.stylotrim.stylometry.attribute.calibration.Trial;
import org.stylotrim.stylometry.attribute.ridge.KernelRidge;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Scores each known text by the fit without its work and by the fit without its author: whole, and
 * for a sample of the texts in excerpts of each length.
 */
final class CrossValidation {
  /** The lengths of excerpts. Each is twice the one before. */
  static final List<Integer> LENGTHS =
      IntStream.rangeClosed(0, 10).mapToObj(level -> 125 << level).toList();

  private static final int EXCERPTED_TEXTS = 400;
  private static final int EXCERPTS_OF_A_LENGTH = 320;
  private static final int MOST_EXCERPTS = 8;
  // An excerpt of more than this share of a text would only repeat the test of the whole.
  private static final double LONGEST_SHARE = 0.8;
  private static final int TEXTS_IN_BATCH = 16;

  private final Folds folds;
  private final Vectoriser vectoriser;
  private final List<Fit> fits;
  private final AuthorRates rates;

  private final Set<CountedSource> excerpted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final int excerpts;

  /** The passages that are a row of the regression by themselves. */
  private final IdentityHashMap<Passage, Integer> rowOf = new IdentityHashMap<>();

  /**
   * How one text fared.
   *
   * @param fold the learnt passages that were left out with it
   * @param excerpts for each of {@link #LENGTHS} that is shorter than the text, some trials; null
   *     if the text is not among those excerpted
   */
  record Outcome(
      Folds.Member member, Trial whole, Passage fold, @Nullable List<List<Trial>> excerpts) {
    /** The trials of a length, which for a short text are that of the whole. */
    List<Trial> at(int level) {
      return excerpts == null
          ? List.of()
          : level < excerpts.size() ? excerpts.get(level) : List.of(whole);
    }
  }

  /** The regression of one view, with the bias of a short passage's products with its rows. */
  record Fit(View view, KernelRidge ridge, LengthBias bias) {}

  /** One fold left out. Each list has a fit for each view, or is empty where none can be made. */
  private record Without(
      List<KernelRidge.HeldOut> fold,
      List<KernelRidge.HeldOut> author,
      Passage left,
      double[] expected) {}

  /** A passage with the scores of each view. */
  private record Scored(Passage passage, double[][] genuine, double[][] stranger) {}

  CrossValidation(Folds folds, Vectoriser vectoriser, List<Fit> fits, AuthorRates rates) {
    this.folds = folds;
    this.vectoriser = vectoriser;
    this.fits = fits;
    this.rates = rates;

    for (int row = 0; row < folds.rows.size(); row++) {
      if (folds.rows.get(row).size() == 1) {
        rowOf.put(folds.rows.get(row).get(0), row);
      }
    }
    int each = Math.max(2, EXCERPTED_TEXTS / folds.design.authors());
    for (int a = 0; a < folds.authors.size(); a++) {
      Sampling.midpoints(folds.membersOf(a), each).forEach(member -> excerpted.add(member.text()));
    }
    excerpts = Math.max(1, Math.min(MOST_EXCERPTS, EXCERPTS_OF_A_LENGTH / excerpted.size()));
  }

  /** In the order of the folds' members. */
  List<Outcome> run(Parallelism workers) {
    int authors = folds.authors.size();
    List<List<KernelRidge.HeldOut>> withoutAuthor =
        workers.map(
            "Leaving out authors",
            authors,
            a -> refits(authors > 2, ridge -> ridge.withoutAuthor(a)));
    List<Without> without =
        workers.map(
            "Leaving out works", folds.design.foldRows().length, f -> without(f, withoutAuthor));
    int size = folds.members.size();
    int[] cuts = Cuts.even(size, Math.max(1, Math.min(TEXTS_IN_BATCH, size / 12)));
    IntFunction<List<Outcome>> batch =
        b -> test(folds.members.subList(cuts[b], cuts[b + 1]), without);
    return workers.map("Cross-validating", cuts.length - 1, batch).stream()
        .flatMap(List::stream)
        .toList();
  }

  private Without without(int fold, List<List<KernelRidge.HeldOut>> withoutAuthor) {
    List<Folds.Member> own = folds.members.stream().filter(m -> m.fold() == fold).toList();
    List<Passage> all = own.stream().flatMap(member -> member.text().passages().stream()).toList();
    int author = own.get(0).author();
    Passage left = Passage.sum(folds.kept(all), vectoriser.columns());
    return new Without(
        refits(folds.isTestable(own.get(0)), ridge -> ridge.withoutFold(fold)),
        withoutAuthor.get(author),
        left,
        rates.expected(author, left));
  }

  private List<KernelRidge.HeldOut> refits(
      boolean possible, Function<KernelRidge, KernelRidge.HeldOut> refit) {
    return possible ? fits.stream().map(Fit::ridge).map(refit).toList() : List.of();
  }

  /** Texts are scored in batches, which read the regression's rows from memory only once. */
  private List<Outcome> test(List<Folds.Member> batch, List<Without> without) {
    List<List<List<Passage>>> cut = batch.stream().map(this::shortExcerpts).toList();
    List<Passage> passages = new ArrayList<>();
    List<Without> fitsOf = new ArrayList<>();
    for (int t = 0; t < batch.size(); t++) {
      passages.addAll(batch.get(t).sample());
      cut.get(t).forEach(passages::addAll);
      fitsOf.addAll(
          Collections.nCopies(passages.size() - fitsOf.size(), without.get(batch.get(t).fold())));
    }
    Iterator<Scored> scored = score(passages, fitsOf).iterator();
    List<Outcome> outcomes = new ArrayList<>();
    for (int t = 0; t < batch.size(); t++) {
      Folds.Member member = batch.get(t);
      Without fit = without.get(member.fold());
      List<Scored> sample = member.sample().stream().map(passage -> scored.next()).toList();
      List<List<Trial>> levels = new ArrayList<>();
      for (List<Passage> level : cut.get(t)) {
        levels.add(
            level.stream()
                .map(passage -> trial(member, List.of(scored.next()), level.size(), fit))
                .toList());
      }
      addLongExcerpts(levels, member, sample, fit);
      outcomes.add(
          new Outcome(
              member,
              trial(member, sample, 1, fit),
              fit.left,
              excerpted.contains(member.text()) ? levels : null));
    }
    return outcomes;
  }

  /** For each length that is well below that of the text's passages, evenly spaced excerpts. */
  private List<List<Passage>> shortExcerpts(Folds.Member member) {
    int length = member.text().length();
    double longest = LONGEST_SHARE * length / member.text().passages().size();
    List<Integer> sizes = LENGTHS.stream().filter(size -> size <= longest).toList();
    if (sizes.isEmpty() || !excerpted.contains(member.text())) {
      return List.of();
    }
    Excerpts text = member.text().excerpts().get();
    return sizes.stream()
        .map(size -> text.spaced(size, Math.min(excerpts, length / size)))
        .toList();
  }

  /** The longer excerpts are runs of passages, whose scores are known already. */
  private void addLongExcerpts(
      List<List<Trial>> levels, Folds.Member member, List<Scored> sample, Without fit) {
    int length = Passage.length(member.sample());
    while (excerpted.contains(member.text())
        && levels.size() < LENGTHS.size()
        && LENGTHS.get(levels.size()) <= LONGEST_SHARE * length) {
      long size = Math.round((double) LENGTHS.get(levels.size()) * sample.size() / length);
      List<List<Scored>> runs =
          Sampling.midpoints(Folds.runs(sample, (int) Math.max(1, size)), MOST_EXCERPTS);
      levels.add(runs.stream().map(run -> trial(member, run, runs.size(), fit)).toList());
    }
  }

  private List<Scored> score(List<Passage> passages, List<Without> fitsOf) {
    List<Passage> unlearnt = passages.stream().filter(p -> !rowOf.containsKey(p)).toList();
    double[][][] products = new double[fits.size()][][];
    for (int v = 0; v < products.length; v++) {
      Fit fit = fits.get(v);
      Iterator<double[]> fresh =
          List.of(
                  fit.ridge.products(
                      unlearnt.stream().map(p -> vectoriser.vector(fit.view, p)).toList()))
              .iterator();
      products[v] =
          passages.stream()
              .map(rowOf::get)
              .map(row -> row == null ? fresh.next() : fit.ridge.productsOfRow(row))
              .toArray(double[][]::new);
    }
    List<Scored> scored = new ArrayList<>();
    for (int p = 0; p < passages.size(); p++) {
      double[][] own = new double[fits.size()][];
      for (int v = 0; v < own.length; v++) {
        own[v] = fits.get(v).bias.removeFrom(products[v][p], List.of(passages.get(p)));
      }
      Without fit = fitsOf.get(p);
      scored.add(new Scored(passages.get(p), scores(fit.fold, own), scores(fit.author, own)));
    }
    return scored;
  }

  private static double[][] scores(List<KernelRidge.HeldOut> fits, double[][] products) {
    double[][] scores = new double[fits.size()][];
    Arrays.setAll(scores, v -> fits.get(v).scores(products[v]));
    return scores;
  }

  /** The m texts of one work count as √m tests, and the excerpts of a text as one between them. */
  private Trial trial(Folds.Member member, List<Scored> run, int excerptsOfText, Without fit) {
    Passage whole = Passage.sum(run.stream().map(Scored::passage).toList(), vectoriser.columns());
    return new Trial(
        member.author(),
        whole.length(),
        mean(run, Scored::genuine, whole.length()),
        mean(run, Scored::stranger, whole.length()),
        rates.distance(whole, fit.expected),
        1 / Math.sqrt(member.siblings()) / excerptsOfText);
  }

  /** Scores are linear, so those of the passages' mean vector are the mean of theirs. */
  private double @Nullable [][] mean(
      List<Scored> run, Function<Scored, double[][]> scores, int length) {
    if (scores.apply(run.get(0)).length == 0) {
      return null;
    }
    double[][] mean = new double[fits.size()][folds.design.authors()];
    for (Scored scored : run) {
      double[][] own = scores.apply(scored);
      for (int v = 0; v < mean.length; v++) {
        Vectors.addScaled(mean[v], (double) scored.passage.length() / length, own[v]);
      }
    }
    return mean;
  }
}
