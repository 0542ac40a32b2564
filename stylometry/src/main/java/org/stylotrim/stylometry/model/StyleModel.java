package org.stylotrim.stylometry.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.math.WithinClassNormalisation;

/**
 * How texts vary, learnt without labels, as a map from counts to directions of style.
 *
 * <p>With r a text's rates, its vector is the unit vector along
 *
 * <pre>z - sum of (1 - s_a) (u_a . z) u_a,   z_j = (sqrt(r_j) - mean_j) scale_j.</pre>
 *
 * The root evens out Poisson noise. The directions u are those in which the blocks of one source
 * differ most, such as dialogue against narration, and shrinking them is within-class covariance
 * normalisation (Hatch, Kajarekar and Stolcke 2006). docs/methods.md gives every formula.
 */
public final class StyleModel {
  private static final double DISPERSION_POWER = -0.75;
  private static final double HALF_RELIABLE_COUNT = 1.5;
  private static final double SHRINKAGE_RATE = 12;
  private static final int MOST_DIRECTIONS = 30;

  // Bounds on the work of finding the directions.
  private static final int MOST_BLOCKS = 600;
  private static final int MOST_BLOCKS_OF_A_SOURCE = 12;

  // A saved model holds these four by their names.

  /** Of the roots of the rates, over the sources. */
  private final double[] means;

  /** Each column's weight over its deviation among the sources. */
  private final double[] scales;

  /** Orthonormal. */
  private final double[][] directions;

  /** The factor s that is left of each direction. */
  private final double[] shrinkage;

  /** The departure of a text with no counts, once it has been asked for. */
  private transient volatile double @Nullable [] ofNothing;

  private StyleModel(double[] means, double[] scales, double[][] directions, double[] shrinkage) {
    this.means = means;
    this.scales = scales;
    this.directions = directions;
    this.shrinkage = shrinkage;
  }

  /** A stretch of a source; {@code length} is in any one unit, such as tokens. */
  public record Block(SparseRow counts, int length) {
    /** The blocks as one, in a table of {@code width} columns. */
    public static Block sum(List<Block> blocks, int width) {
      long length = blocks.stream().mapToLong(Block::length).sum();
      return new Block(
          SparseRow.sum(blocks.stream().map(Block::counts).toList(), width),
          (int) Math.min(Integer.MAX_VALUE, length));
    }

    double[] rates(int width) {
      double[] rates = counts.dense(width);
      Vectors.divide(rates, Math.max(1, length));
      return rates;
    }

    double[] roots(int width) {
      double[] roots = new double[width];
      for (int entry = 0; entry < counts.size(); entry++) {
        roots[counts.column(entry)] = Math.sqrt(counts.value(entry) / Math.max(1, length));
      }
      return roots;
    }
  }

  /** Learns from each source's consecutive blocks, of which one is enough. */
  public static StyleModel fit(List<List<Block>> sources, int width) {
    return fit(sources, ColumnMoments.of(sources, width));
  }

  static StyleModel fit(List<List<Block>> sources, ColumnMoments moments) {
    int width = moments.means().length;
    double[] scales = new double[width];
    for (int j = 0; j < width; j++) {
      double expected = moments.expectedCounts()[j];
      double deviation = moments.deviations()[j];
      scales[j] =
          deviation > 0
              ? StrictMath.pow(moments.dispersions()[j], DISPERSION_POWER)
                  * Math.sqrt(expected / (expected + HALF_RELIABLE_COUNT))
                  / deviation
              : 0;
    }
    double[][] residuals = residuals(sources, scales);
    int rank = Math.min(width, residuals.length);
    if (rank < 2) {
      return new StyleModel(moments.means(), scales, new double[0][], new double[0]);
    }
    WithinClassNormalisation within =
        WithinClassNormalisation.fit(
            residuals, Math.min(MOST_DIRECTIONS, rank), shares -> shrinkage(shares, rank));
    return new StyleModel(moments.means(), scales, within.directions(), within.shrinkage());
  }

  /** An axis counts by how far its variance exceeds the mean one. */
  private static double[] shrinkage(double[] shares, int rank) {
    return Arrays.stream(shares)
        .map(share -> share * rank - 1)
        .filter(excess -> excess > 0)
        .map(excess -> 1 / Math.sqrt(1 + SHRINKAGE_RATE * excess))
        .toArray();
  }

  /**
   * The Helmert contrasts of each source's blocks: one row fewer than there are blocks, with the
   * same scatter as the blocks' residuals about their mean.
   */
  private static double[][] residuals(List<List<Block>> sources, double[] scales) {
    int[] divided =
        Sampling.systematic(
            IntStream.range(0, sources.size()).filter(s -> sources.get(s).size() > 1).toArray(),
            MOST_BLOCKS / 2);
    int most = Math.min(MOST_BLOCKS_OF_A_SOURCE, MOST_BLOCKS / Math.max(1, divided.length));
    List<double[]> rows = new ArrayList<>();
    for (int source : divided) {
      List<Block> blocks = sources.get(source);
      int parts = Math.min(most, blocks.size());
      double[] sum = new double[scales.length];
      for (int p = 0; p < parts; p++) {
        List<Block> run =
            blocks.subList(p * blocks.size() / parts, (p + 1) * blocks.size() / parts);
        Block part = Block.sum(run, scales.length);
        double[] roots = part.roots(scales.length);
        if (p > 0) {
          // Sampling noise falls with the root of the length, so this evens it out.
          rows.add(contrast(roots, sum, p, scales, Math.sqrt(part.length() * (p / (p + 1.0)))));
        }
        Vectors.addScaled(sum, 1, roots);
      }
    }
    return rows.toArray(double[][]::new);
  }

  private static double[] contrast(
      double[] roots, double[] sum, int earlier, double[] scales, double factor) {
    double[] row = new double[scales.length];
    for (int j = 0; j < row.length; j++) {
      row[j] = (roots[j] - sum[j] / earlier) * scales[j] * factor;
    }
    return row;
  }

  public int width() {
    return means.length;
  }

  /** A text's direction of style: of length 1, or 0 if it is the mean. */
  public double[] vector(SparseRow counts, int length) {
    return Vectors.normalise(departure(new Block(counts, length)));
  }

  /** The same before it is scaled to length 1. */
  public double[] departure(Block text) {
    // The map is linear, so the products with the directions need only the columns that are used.
    SparseRow counts = text.counts();
    int[] columns = new int[counts.size()];
    double[] values = new double[columns.length];
    double[] z = ofNothing().clone();
    for (int entry = 0; entry < columns.length; entry++) {
      int j = counts.column(entry);
      columns[entry] = j;
      values[entry] = Math.sqrt(counts.value(entry) / Math.max(1, text.length())) * scales[j];
      z[j] += values[entry];
    }
    for (int a = 0; a < directions.length; a++) {
      Vectors.addScaled(
          z, (shrinkage[a] - 1) * Vectors.dotAt(directions[a], columns, values), directions[a]);
    }
    return z;
  }

  private double[] ofNothing() {
    double[] known = ofNothing;
    if (known == null) {
      double[] z = new double[width()];
      Arrays.setAll(z, j -> -means[j] * scales[j]);
      known = new WithinClassNormalisation(directions, shrinkage).apply(z);
      ofNothing = known;
    }
    return known;
  }

  double[] scales() {
    return scales;
  }

  double[][] directions() {
    return directions;
  }

  double[] shrinkage() {
    return shrinkage;
  }
}
