package org.stylotrim.stylometry.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stylotrim.stylometry.compare.PartialCosine.Projection;
import org.stylotrim.stylometry.compare.RootKernel.Roots;

/**
 * How unusual the likeness of two texts is among the writers of a reference.
 *
 * <p>The writers are dealt into folds, and a {@link PartialCosine} is learnt without each. Two
 * texts have the mean s of those cosines. Each is also compared with a cohort: every reference
 * text, cut to the length of the other side, under the model that did not see its writer. With m
 * and v the mean and variance of a side's cosines with the cohort, the score is
 *
 * <pre>(s − (m + m′) / 2) / √((v + v′) / 2)</pre>
 *
 * which is symmetric score normalisation (Kenny 2010) with a pooled variance.
 */
final class ReferenceModel {
  private static final int FOLDS = 6;

  // Bounds on the work, which grows with the cube of the blocks.
  private static final int MOST_BLOCKS = 400;
  private static final int MOST_BLOCKS_OF_A_TEXT = 6;

  // Keeps a reference of copies from making any likeness unusual.
  private static final double LEAST_VARIANCE = 1e-5;

  private record Point(Roots roots, List<Projection> projections) {}

  /** Every reference text at one length. */
  private record Cohort(List<Point> points, RootKernel.Postings postings) {}

  private record Moments(double mean, double variance) {
    static Moments of(double[] values) {
      return new Moments(StatUtils.mean(values), StatUtils.variance(values));
    }
  }

  private final List<Profile> texts = new ArrayList<>();
  private final int[] authors;
  private final RootKernel kernel;
  private final List<PartialCosine> folds = new ArrayList<>();
  private final int longest;
  private final Map<Integer, Cohort> cohorts = new ConcurrentHashMap<>();

  /** Takes each writer's texts, for three writers or more. */
  ReferenceModel(List<List<Profile>> writers, int usualLength) {
    writers.forEach(texts::addAll);
    authors =
        IntStream.range(0, writers.size())
            .flatMap(a -> writers.get(a).stream().mapToInt(text -> a))
            .toArray();
    int most = Math.max(2, Math.min(MOST_BLOCKS_OF_A_TEXT, MOST_BLOCKS / texts.size()));
    List<List<FeatureCounts>> blocks = texts.stream().map(text -> blocks(text, most)).toList();
    int[] blockAuthors =
        IntStream.range(0, texts.size())
            .flatMap(t -> blocks.get(t).stream().mapToInt(block -> authors[t]))
            .toArray();
    kernel = new RootKernel(blocks, usualLength);
    double[][] gram = kernel.gram();
    for (int fold = 0; fold < Math.min(FOLDS, writers.size()); fold++) {
      int[] kept = outside(fold, blockAuthors);
      folds.add(
          new PartialCosine(
              gram,
              outside(fold, authors),
              IntStream.of(kept).map(b -> texts.size() + b).toArray(),
              IntStream.of(kept).map(b -> blockAuthors[b]).toArray()));
    }
    longest = texts.stream().mapToInt(Profile::length).max().orElseThrow();
  }

  private static int[] outside(int fold, int[] authors) {
    return IntStream.range(0, authors.length).filter(i -> authors[i] % FOLDS != fold).toArray();
  }

  private static List<FeatureCounts> blocks(Profile text, int most) {
    int parts = text.parts().size();
    int count = Math.min(most, parts);
    return IntStream.range(0, count)
        .mapToObj(
            b ->
                FeatureCounts.sum(text.parts().subList(b * parts / count, (b + 1) * parts / count)))
        .toList();
  }

  RootKernel kernel() {
    return kernel;
  }

  private Point point(FeatureCounts text, boolean inReference) {
    Roots roots = kernel.roots(text, inReference);
    double[] products = kernel.products(roots);
    double own = roots.dot(roots);
    return new Point(roots, folds.stream().map(fold -> fold.project(products, own)).toList());
  }

  /** The greatest power of 2 in a length. Few cohorts then serve all lengths. */
  static int lengthClass(int tokens) {
    return Integer.highestOneBit(Math.max(1, tokens));
  }

  private Cohort cohort(int tokens) {
    List<Point> points = texts.stream().map(text -> point(text.excerpt(tokens), true)).toList();
    return new Cohort(points, kernel.index(points.stream().map(Point::roots).toList()));
  }

  /** A text, or a candidate's texts, among the reference. */
  final class Position {
    private final Point point;
    private final int nearestLength;
    private final Map<Integer, Moments> norms = new ConcurrentHashMap<>();

    Position(FeatureCounts text) {
      point = point(text, false);
      nearestLength = lengthClass((int) (Math.min(text.length(), longest) * Math.sqrt(2)));
    }

    private Moments norm(int length) {
      return norms.computeIfAbsent(
          length,
          tokens -> {
            Cohort cohort = cohorts.computeIfAbsent(tokens, ReferenceModel.this::cohort);
            double[] cosines = cohort.postings().products(point.roots());
            Arrays.setAll(
                cosines, t -> cosine(authors[t] % FOLDS, cohort.points().get(t), cosines[t]));
            return Moments.of(cosines);
          });
    }

    private double cosine(int fold, Point other, double product) {
      return folds
          .get(fold)
          .between(point.projections().get(fold), other.projections().get(fold), product);
    }

    double score(Position other) {
      double product = point.roots().dot(other.point.roots());
      double sum = 0;
      for (int fold = 0; fold < folds.size(); fold++) {
        sum += cosine(fold, other.point, product);
      }
      Moments ours = norm(other.nearestLength);
      Moments theirs = other.norm(nearestLength);
      return (sum / folds.size() - (ours.mean() + theirs.mean()) / 2)
          / Math.sqrt(Math.max(LEAST_VARIANCE, (ours.variance() + theirs.variance()) / 2));
    }
  }
}
