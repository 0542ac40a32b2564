package org.stylotrim.bregman;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Assigns a dense table in single precision, which is over twice as fast, and still decides exactly
 * as {@link Assignment} does: whatever rounding could have swayed is computed again in full.
 *
 * <p>With m the table's mean, d(x, c) = d(x, m) + d(m, c) - &lt;x - m, grad phi(c) - grad
 * phi(m)&gt;. Only the last two terms are in floats, and both factors of the product are small.
 * Over d columns its error is at most (d + 4) u (d(m, c) + |x - m| |grad phi(c) - grad phi(m)|) for
 * the unit roundoff u (Higham, <i>Accuracy and Stability of Numerical Algorithms</i>, section 3.1).
 */
final class Screen {
  /**
   * With more, a block's scores leave the cache. Beyond 2,000, rounding could also change the
   * number that {@link FloatKernel#soleNearest} finds.
   */
  private static final int MOST_CENTRES = 512;

  /**
   * With fewer centres, or multiplications in a pass, the second copy of the table is not repaid.
   */
  private static final int FEWEST_CENTRES = 6;

  private static final long LEAST_WORK = 20_000_000;

  private final Points points;
  private final Tangent origin;

  /** x - m by block, column and point. */
  private final float[][][] columns;

  /** |x - m| and d(x, m). */
  private final double[] norms;

  private final double[] fromOrigin;
  private final double largestNorm;

  Screen(Points points) {
    this.points = points;
    origin = points.fitted.tangent(points.overallMean);
    columns = new float[points.rows.blocks][][];
    norms = new double[points.size()];
    fromOrigin = new double[points.size()];
    for (int block = 0; block < columns.length; block++) {
      copy(block);
    }
    largestNorm = Arrays.stream(norms).max().orElseThrow();
  }

  static boolean suits(Points points, int k) {
    return points.rows instanceof DenseRows
        && k >= FEWEST_CENTRES
        && k <= MOST_CENTRES
        && points.work(k) >= LEAST_WORK;
  }

  private void copy(int block) {
    double[][] exact = ((DenseRows) points.rows).columns(block);
    int start = points.rows.start(block);
    int length = points.rows.length(block);
    double[][] scores = new double[1][length];
    points.rows.scorer(new Tangent[] {origin}).score(block, scores);
    double[] squares = new double[length];
    columns[block] = new float[exact.length][length];
    for (int j = 0; j < exact.length; j++) {
      double mean = origin.centre()[j];
      for (int i = 0; i < length; i++) {
        double centred = exact[j][i] - mean;
        columns[block][j][i] = (float) centred;
        squares[i] += centred * centred;
      }
    }
    for (int i = 0; i < length; i++) {
      norms[start + i] = Math.sqrt(squares[i]);
      fromOrigin[start + i] = scores[0][i] + points.phi[start + i];
    }
  }

  /**
   * Writes each point's nearest centre, and a loss that is exact near the boundary of the {@code
   * keep} smallest and on the right side of it elsewhere.
   *
   * @return that boundary, or null if single precision does not serve for these centres
   */
  Selection.@Nullable Cut assign(
      Tangent[] centres, int keep, int[] nearest, double[] loss, Workers workers) {
    Pass pass = new Pass(centres, nearest, loss);
    if (!(largestNorm + pass.steepest + Math.sqrt(pass.farthest) < FloatKernel.LARGEST_NORM)) {
      return null;
    }
    int tasks = Math.min(columns.length, 8 * workers.threads());
    workers.forEach(
        tasks,
        task -> {
          FloatKernel kernel = new FloatKernel(centres.length, points.size() / columns.length + 1);
          for (int block = task; block < columns.length && pass.pays(); block += tasks) {
            pass.assign(block, kernel);
          }
        });
    if (!pass.pays()) {
      return null;
    }
    Selection.Bracket bracket = Selection.bracket(loss, keep);
    Selection.Part[] parts = new Selection.Part[columns.length];
    workers.forEach(parts.length, block -> parts[block] = pass.sharpen(block, bracket));
    return Selection.cut(parts, keep);
  }

  /** One assignment to given centres. */
  private final class Pass {
    private final Tangent[] centres;
    private final int[] nearest;
    private final double[] loss;
    private final float[][] slopes;
    private final float[] offsets;
    private final LongAdder rechecks = new LongAdder();

    /** The largest |grad phi(c) - grad phi(m)| and d(m, c). */
    private double steepest;

    private double farthest;

    /** A score is within {@code fixedError + errorPerNorm |x - m|} of the exact one. */
    private final double fixedError;

    private final double errorPerNorm;

    Pass(Tangent[] centres, int[] nearest, double[] loss) {
      this.centres = centres;
      this.nearest = nearest;
      this.loss = loss;
      slopes = new float[centres.length][points.dimension() + FloatKernel.PADDING];
      offsets = new float[centres.length];
      double[] mean = origin.centre();
      double largestOffset = Math.abs(origin.offset());
      for (int c = 0; c < centres.length; c++) {
        double offset = centres[c].offset() - origin.offset();
        double[] slope = centres[c].slope();
        for (int j = 0; j < mean.length; j++) {
          offset -= mean[j] * (slope[j] - origin.slope()[j]);
        }
        offsets[c] = (float) offset;
        steepest = Math.max(steepest, FloatKernel.difference(slope, origin.slope(), slopes[c]));
        farthest = Math.max(farthest, Math.abs(offset));
        largestOffset = Math.max(largestOffset, Math.abs(centres[c].offset()));
      }
      // The doubles round too, in four sums whose terms are not centred and may be far larger.
      double single = FloatKernel.relativeError(mean.length);
      double full = 8 * (mean.length + 4) * 0x1p-53;
      double slope = steepest + norm(origin.slope());
      errorPerNorm = single * steepest + full * slope;
      fixedError =
          single * farthest + full * (largestOffset + norm(mean) * slope) + FloatKernel.UNDERFLOW;
    }

    /** A recheck takes about ten times as long as a score of the exact kernel. */
    boolean pays() {
      return rechecks.sum() < (long) points.size() * centres.length / 20;
    }

    void assign(int block, FloatKernel kernel) {
      int start = points.rows.start(block);
      int length = points.rows.length(block);
      kernel.score(columns[block], slopes, offsets);
      for (int i = 0; i < length; i++) {
        // Either score may be off by the error; twice that again absorbs the rounding of the test.
        kernel.tolerance[i] = (float) (4 * error(start + i));
      }
      kernel.findNearest();
      for (int i = 0; i < length; i++) {
        int row = start + i;
        int alone = kernel.soleNearest(i);
        if (alone >= 0) {
          nearest[row] = alone;
          loss[row] = points.loss(row, fromOrigin[row] + kernel.best[i]);
        } else {
          breakTie(row, kernel, i);
        }
      }
    }

    private void breakTie(int row, FloatKernel kernel, int i) {
      double best = Double.POSITIVE_INFINITY;
      for (int c = 0; c < centres.length; c++) {
        if (kernel.isNear(c, i)) {
          rechecks.increment();
          double score = centres[c].score(points.rows.view(row));
          if (score < best) {
            best = score;
            nearest[row] = c;
          }
        }
      }
      loss[row] = points.loss(row, best + points.phi[row]);
    }

    /** Makes exact every loss of a block that might lie in the bracket. */
    Selection.Part sharpen(int block, Selection.Bracket bracket) {
      int start = points.rows.start(block);
      int end = points.rows.start(block + 1);
      int[] rows = new int[end - start];
      int count = 0;
      for (int row = start; row < end; row++) {
        double error = points.weights[row] * error(row) + 0x1p-50 * loss[row];
        rows[count] = row;
        count +=
            (loss[row] - error <= bracket.high() ? 1 : 0)
                - (loss[row] + error < bracket.low() ? 1 : 0);
      }
      for (int at = 0; at < count; at++) {
        int row = rows[at];
        double score = centres[nearest[row]].score(points.rows.view(row));
        loss[row] = points.loss(row, score + points.phi[row]);
      }
      return bracket.part(loss, start, end);
    }

    private double error(int row) {
      return fixedError + errorPerNorm * norms[row];
    }
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Tangent.dot(vector, vector));
  }
}
