package org.stylotrim.stylometry.authors.grouping;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.result.Doubt;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Logistic;

/**
 * The authors that two or more sources suggest by themselves: the best cut of their tree, less the
 * sources that may be strangers.
 */
final class AuthorPartition {
  /** From this probability of a stranger a source stands alone: a false ascription costs more. */
  static final double STANDS_ALONE = 0.3;

  // Divisions of one author are shown if the contrast across them is this many times chance.
  private static final double LEAST_DIVISION = 1.25;

  private final SourceBatches batches;
  private final PairRatios sample;
  private final AuthorTree tree;
  private final CutPosterior posterior;
  private final int chosen;
  private final int[] joined;
  private final double[] misfits;
  private final int[] groups;

  /** {@code reference} gives ratios of pairs of the sources against other writers' texts. */
  AuthorPartition(SourceBatches batches, Constants constants, @Nullable ReferenceRatios reference) {
    this.batches = batches;
    sample =
        reference == null
            ? batches.sample()
            : reference.among(batches.sampled()).replaceIn(batches.sample());
    tree = new AuthorTree(sample);
    posterior = new CutPosterior(tree, constants.cut(), batches.isSampled());
    chosen = posterior.best(tree.size());
    joined = batches.extend(tree.cut(posterior.best(tree.size() - 1)));
    misfits =
        batches
            .judge(
                joined,
                sources -> {
                  PairRatios pairs = batches.isSampled() ? batches.compare(sources) : sample;
                  return Stream.of(Strangers.terms(pairs, IndexSets.pick(joined, sources)))
                      .map(terms -> Logistic.probability(terms, constants.stranger()))
                      .toList();
                })
            .stream()
            .mapToDouble(p -> p)
            .toArray();
    int n = joined.length;
    groups =
        IndexSets.renumbered(
            IntStream.range(0, n)
                .map(s -> areAllDifferent() || strangeness(s) > STANDS_ALONE ? n + s : joined[s])
                .toArray());
  }

  /** Each source's group, from 0. A stranger has one to itself. */
  int[] groups() {
    return groups;
  }

  /** The best cut that joins any sources, before strangers are taken out. */
  int[] joined() {
    return joined;
  }

  boolean hasOneAuthor() {
    return chosen == 1;
  }

  boolean areAllDifferent() {
    return chosen == tree.size();
  }

  CutPosterior posterior() {
    return posterior;
  }

  /** The tree's k groups of the {@code counted} sources; -1 for the others. */
  int[] cut(int k, IntPredicate counted) {
    int[] extended = batches.extend(tree.cut(k, i -> counted.test(batches.sampled()[i])));
    return IntStream.range(0, extended.length)
        .map(s -> counted.test(s) ? extended[s] : -1)
        .toArray();
  }

  /** The probability that no source which it was compared with has its author. */
  double misfit(int source) {
    // Of two sources, neither is more of a stranger than the other.
    return misfits.length > 2 ? misfits[source] : 0;
  }

  /** The probability that no other source has its author, if not all are by different authors. */
  double strangeness(int source) {
    // A stranger lacks a companion in each of the samples that the corpus would fill.
    return StrictMath.pow(misfit(source), (double) misfits.length / tree.size());
  }

  /**
   * The probability that another source has its author. A tree may show no groups only because the
   * texts are short, so in that case the source's best ratio is taken at even odds.
   */
  double accompanied(int source) {
    double none = posterior.probability(tree.size());
    double best =
        IntStream.range(0, batches.isSampled() ? 0 : tree.size())
            .filter(other -> other != source)
            .mapToDouble(other -> sample.ratios()[source][other])
            .max()
            .orElse(0);
    return none * Logistic.probability(best) + (1 - none) * (1 - strangeness(source));
  }

  /** Whether the groups can be expected to agree poorly with the authors. */
  boolean isWeak() {
    return posterior.expectedAgreement(chosen) < Doubt.THRESHOLD;
  }

  /** Other numbers of groups that the data would bear, if the number is weak; 0 stands for none. */
  IntStream otherCounts() {
    if (!isWeak()) {
      return IntStream.empty();
    }
    // One author is always offered where it is as likely as the average cut.
    boolean one = posterior.probability(1) * tree.size() >= 1;
    return IntStream.of(
        one ? 1 : 0, posterior.likeliestUnlike(chosen, Doubt.THRESHOLD), likeliestDivision());
  }

  /** The number of groups in the likeliest cut that both parts and joins sources, or 0. */
  private int likeliestDivision() {
    return IntStream.range(2, tree.size())
        .boxed()
        .max(Comparator.comparingDouble(posterior::probability))
        .orElse(0);
  }

  /** One author's periods or works, if they differ by more than chance; otherwise null. */
  int @Nullable [] divisions() {
    if (!hasOneAuthor() || tree.size() == 2) {
      return null;
    }
    int[] cut = tree.cut(likeliestDivision());
    double[][] contrasts = sample.scores().contrasts();
    double across =
        IntStream.range(0, cut.length)
            .boxed()
            .flatMapToDouble(
                a ->
                    IntStream.range(0, a)
                        .filter(b -> cut[a] != cut[b])
                        .mapToDouble(b -> contrasts[a][b]))
            .average()
            .orElseThrow();
    return across > LEAST_DIVISION ? batches.extend(cut) : null;
  }
}
