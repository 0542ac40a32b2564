package org.stylotrim.stylometry.attribute.ridge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.corpus.count.Cuts;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.math.Matrices;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Ridge regression of each author's indicator on the rows, solved in the dual (Saunders, Gammerman
 * and Vovk 1998). With K the rows' dot products and Y the indicators, H = (K + c11' + λI + YΔY')⁻¹
 * and the scores of a vector with dot products k are (k + c1)'HY. The large c is a free intercept.
 *
 * <p>Δ evens out how well the authors are known. The mean of few works is noisy, which lengthens it
 * and drives every text towards the authors who have many. So each author's mean is given the
 * variance that it lacks of the noisiest: Δ_a = max v − v_a.
 *
 * <p>Leaving out a block w of rows takes (k + c1)'H_w (H_ww)⁻¹ (HY)_w from the scores (An, Liu and
 * Venkatesh 2007), so cross-validation needs no second fit.
 */
public final class KernelRidge {
  private static final double INTERCEPT = 100;
  private static final double LEAST_VARIANCE = 1e-4;
  private static final int ROWS_IN_BATCH = 32;
  // With one work to each author, nothing tells the work's variance from the author's.
  private static final double UNKNOWN_WORK_SHARE = 0.5;
  // Keeps the matrix positive definite when a held-out work was nearly all of its author.
  private static final double LARGEST_CORRECTION = 0.75;

  private final InvertedIndex index;
  private final Design design;
  private final float[][] gram;
  private final double constant;
  private final double[][] inverse;
  private final double[][] coefficients;
  private final double[] foldPrecisions;
  private final double[] variances;

  /**
   * Which rows belong together. Each fold lies within one author.
   *
   * @param foldRows the rows of each fold
   * @param foldAuthors the author of each fold; the authors are numbered from 0
   */
  public record Design(int[][] foldRows, int[] foldAuthors, int authors) {
    /** The folds of an author that have any row. */
    public int[] folds(int author) {
      return IntStream.range(0, foldAuthors.length)
          .filter(f -> foldAuthors[f] == author && foldRows[f].length > 0)
          .toArray();
    }

    int[] rows(int author) {
      return IntStream.of(folds(author)).flatMap(f -> IntStream.of(foldRows[f])).toArray();
    }
  }

  /** {@code penalty} is λ as a share of the rows' total variance. */
  public KernelRidge(
      List<FeatureVector> rows, int width, Design design, double penalty, Parallelism workers) {
    this.design = design;
    index = new InvertedIndex(rows, width);
    int n = rows.size();
    gram = gram(rows, workers);
    inverse = Arrays.stream(gram).map(Vectors::widened).toArray(double[][]::new);
    double variance = 0;
    for (int i = 0; i < n; i++) {
      variance += (inverse[i][i] - Arrays.stream(inverse[i]).sum() / n) / n;
    }
    variance = Math.max(LEAST_VARIANCE, variance);
    constant = INTERCEPT * variance;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        inverse[i][j] += constant + (i == j ? penalty * variance : 0);
      }
    }
    Matrices.invert(inverse);
    foldPrecisions = foldPrecisions();
    variances = variancesOfMeans();
    double noisiest = Arrays.stream(variances).max().orElseThrow();
    for (int a = 0; a < design.authors(); a++) {
      addVariance(design.rows(a), noisiest - variances[a]);
    }
    coefficients = new double[n][design.authors()];
    for (int a = 0; a < design.authors(); a++) {
      double[] sum = sumOfRows(design.rows(a));
      for (int i = 0; i < n; i++) {
        coefficients[i][a] = sum[i];
      }
    }
  }

  private float[][] gram(List<FeatureVector> rows, Parallelism workers) {
    int[] cuts = Cuts.even(rows.size(), ROWS_IN_BATCH);
    return workers
        .map(cuts.length - 1, b -> index.products(rows.subList(cuts[b], cuts[b + 1])))
        .stream()
        .flatMap(Arrays::stream)
        .toArray(float[][]::new);
  }

  /** The {@link #products} of one of the rows, which are known already. */
  public double[] productsOfRow(int row) {
    return Vectors.widened(gram[row]);
  }

  /** Each vector's dot products with the rows: what {@link HeldOut#scores} takes. */
  public double[][] products(List<FeatureVector> vectors) {
    return Arrays.stream(index.products(vectors)).map(Vectors::widened).toArray(double[][]::new);
  }

  /** 1'H1 over some rows: the inverse of the variance of their mean, given all the other rows. */
  private double precision(int[] rows) {
    return IntStream.of(rows).mapToDouble(i -> Vectors.sumAt(inverse[i], rows)).sum();
  }

  /**
   * The precision of each fold given all other rows, with its author's mean left free. Otherwise
   * similar authors would help to predict it, and an author of few works would seem well known.
   */
  private double[] foldPrecisions() {
    double[] precisions = Arrays.stream(design.foldRows()).mapToDouble(this::precision).toArray();
    for (int a = 0; a < design.authors(); a++) {
      int[] folds = design.folds(a);
      if (folds.length > 1) {
        double[] sum = sumOfRows(design.rows(a));
        double ofAuthor = Vectors.sumAt(sum, design.rows(a));
        for (int fold : folds) {
          double shared = Vectors.sumAt(sum, design.foldRows()[fold]);
          precisions[fold] -= shared * shared / ofAuthor;
        }
      }
    }
    return precisions;
  }

  /**
   * One of m folds with variance σ² has the precision q = (m − 1) / (m σ²) given the others, so
   * their mean has v = (m − 1) / (m Σq). An only fold has 1 / q = σ² + τ², which is parted as it is
   * for the other authors.
   */
  private double[] variancesOfMeans() {
    double[] result = new double[design.authors()];
    double ofWorks = 0;
    double ofBoth = 0;
    for (int a = 0; a < result.length; a++) {
      int[] folds = design.folds(a);
      if (folds.length > 1) {
        result[a] = (folds.length - 1.0) / folds.length / Vectors.sumAt(foldPrecisions, folds);
        ofWorks += folds.length * result[a];
        ofBoth += folds.length * result[a] + Math.max(0, 1 / precision(design.rows(a)) - result[a]);
      }
    }
    for (int a = 0; a < result.length; a++) {
      int[] folds = design.folds(a);
      if (folds.length == 1) {
        result[a] = (ofBoth > 0 ? ofWorks / ofBoth : UNKNOWN_WORK_SHARE) / foldPrecisions[folds[0]];
      }
    }
    return result;
  }

  /** Adds a variance that some rows share, by the Sherman-Morrison formula. */
  private void addVariance(int[] rows, double variance) {
    double[] sum = sumOfRows(rows);
    double factor = variance / (1 + variance * Vectors.sumAt(sum, rows));
    for (int i = 0; i < sum.length; i++) {
      Vectors.addScaled(inverse[i], -factor * sum[i], sum);
    }
  }

  private double[] sumOfRows(int[] rows) {
    double[] sum = new double[inverse.length];
    for (int row : rows) {
      Vectors.addScaled(sum, 1, inverse[row]);
    }
    return sum;
  }

  /** The fit to all rows, as a weight for each author and column. */
  public LinearScorer scorer(Parallelism workers) {
    int authors = design.authors();
    double[][] centred = new double[authors][inverse.length];
    double[] shares = new double[inverse.length];
    for (int i = 0; i < inverse.length; i++) {
      double mean = Arrays.stream(coefficients[i]).sum() / authors;
      for (int a = 0; a < authors; a++) {
        centred[a][i] = coefficients[i][a] - mean;
      }
    }
    for (int a = 0; a < authors; a++) {
      int[] rows = design.rows(a);
      IntStream.of(rows).forEach(row -> shares[row] = 1.0 / authors / rows.length);
    }
    return new LinearScorer(
        workers.map(authors, a -> index.combination(centred[a])).toArray(float[][]::new),
        Arrays.stream(centred).mapToDouble(own -> constant * Arrays.stream(own).sum()).toArray(),
        index.combination(shares));
  }

  /** What a vector's scores gain if so much is added to its {@link #products}. */
  public double[] changes(double[] products) {
    double[] changes = Matrices.times(products, coefficients);
    double mean = Arrays.stream(changes).sum() / changes.length;
    return Arrays.stream(changes).map(change -> change - mean).toArray();
  }

  /**
   * Moves each vector's products with the rows w of a fold towards what its other products predict,
   * by a share of (H_ww)⁻¹ H_w'k. At a share of 1 it scores as if the fold had not been learnt.
   */
  public void forget(double[][] products, int fold, double share) {
    int[] rows = design.foldRows()[fold];
    double[][] block = inverseOfBlock(rows);
    for (double[] own : products) {
      double[] surprises =
          IntStream.of(rows).mapToDouble(i -> Vectors.dot(own, inverse[i])).toArray();
      for (int i = 0; i < rows.length; i++) {
        own[rows[i]] -= share * Vectors.dot(block[i], surprises);
      }
    }
  }

  private double[][] inverseOfBlock(int[] rows) {
    double[][] block = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        block[i][j] = inverse[rows[i]][rows[j]];
      }
    }
    Matrices.invert(block);
    return block;
  }

  /** The fit without one fold of an author who has another. */
  public HeldOut withoutFold(int fold) {
    int author = design.foldAuthors()[fold];
    double all = Vectors.sumAt(foldPrecisions, design.folds(author));
    double lost = variances[author] * foldPrecisions[fold] / (all - foldPrecisions[fold]);
    return new HeldOut(design.foldRows()[fold], author, lost, false);
  }

  /** The fit without any row of one author, whose score is then negative infinity. */
  public HeldOut withoutAuthor(int author) {
    return new HeldOut(design.rows(author), author, 0, true);
  }

  /** The fit without some rows of one author. */
  public final class HeldOut {
    private final int[] rows;
    private final int author;
    private final boolean absent;
    private final double[][] residuals;
    // What each score gains for each unit of the author's, as Δ shrinks by the mean's new noise.
    private final double[] correction;

    private HeldOut(int[] rows, int author, double addedVariance, boolean absent) {
      this.rows = rows;
      this.author = author;
      this.absent = absent;
      double[][] own = IntStream.of(rows).mapToObj(i -> coefficients[i]).toArray(double[][]::new);
      residuals =
          Arrays.stream(inverseOfBlock(rows))
              .map(row -> Matrices.times(row, own))
              .toArray(double[][]::new);
      double[] indicator = new double[inverse.length];
      IntStream.of(design.rows(author)).forEach(row -> indicator[row] = 1);
      double[] precisions = predictions(indicator);
      double taken = Math.min(LARGEST_CORRECTION, addedVariance * precisions[author]);
      double factor = absent ? 0 : taken / (1 - taken) / precisions[author];
      correction = Arrays.stream(precisions).map(precision -> factor * precision).toArray();
    }

    private double[] predictions(double[] kernel) {
      double[] predictions = Matrices.times(kernel, coefficients);
      for (int i = 0; i < rows.length; i++) {
        Vectors.addScaled(predictions, -Vectors.dot(kernel, inverse[rows[i]]), residuals[i]);
      }
      return predictions;
    }

    /** The scores of the vector that has these {@link #products}. They add up to zero. */
    public double[] scores(double[] products) {
      double[] kernel = new double[products.length];
      for (int i = 0; i < kernel.length; i++) {
        kernel[i] = products[i] + constant;
      }
      double[] scores = predictions(kernel);
      Vectors.addScaled(scores, scores[author], correction);
      double total = Arrays.stream(scores).sum() - (absent ? scores[author] : 0);
      double mean = total / (scores.length - (absent ? 1 : 0));
      Arrays.setAll(
          scores, a -> absent && a == author ? Double.NEGATIVE_INFINITY : scores[a] - mean);
      return scores;
    }
  }
}
