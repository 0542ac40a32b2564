package org.stylotrim.bregman;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Order statistics without sorting. Values are never NaN. */
final class Selection {
  private static final int SAMPLE = 4096;

  private Selection() {}

  /**
   * The boundary of the {@code count} smallest values: all those below {@code value}, and the first
   * {@code ties} of those equal to it.
   */
  record Cut(double value, int ties) {}

  /** Limits that very probably hold a boundary, with only a few percent of the values. */
  record Bracket(double low, double high) {
    Part part(double[] values, int from, int to) {
      double[] inside = new double[to - from];
      int size = 0;
      int below = 0;
      for (int i = from; i < to; i++) {
        // Without branches, which no processor could predict here.
        int under = values[i] < low ? 1 : 0;
        inside[size] = values[i];
        size += (values[i] <= high ? 1 : 0) - under;
        below += under;
      }
      return new Part(below, Arrays.copyOf(inside, size));
    }
  }

  /** Of a stretch of values, how many lie below a bracket, and those that lie in it. */
  record Part(int below, double[] inside) {}

  static Cut cut(double[] values, int count) {
    if (values.length > 8 * SAMPLE) {
      Bracket bracket = bracket(values, count);
      Part[] parts = new Part[(values.length - 1) / SAMPLE + 1];
      Arrays.setAll(
          parts, p -> bracket.part(values, p * SAMPLE, Math.min(values.length, (p + 1) * SAMPLE)));
      Cut cut = cut(parts, count);
      if (cut != null) {
        return cut;
      }
    }
    return quickselect(values.clone(), values.length, count);
  }

  /** From a sample: four of its standard errors on either side of the boundary. */
  static Bracket bracket(double[] values, int count) {
    double[] sample = new double[Math.min(SAMPLE, values.length)];
    Arrays.setAll(sample, s -> values[(int) ((long) s * values.length / sample.length)]);
    double share = (double) count / values.length;
    int at = (int) (share * sample.length);
    int reach = 8 + (int) (4 * Math.sqrt(sample.length * share * (1 - share)));
    return new Bracket(
        at <= reach
            ? Double.NEGATIVE_INFINITY
            : quickselect(sample, sample.length, at - reach).value,
        at + reach >= sample.length
            ? Double.POSITIVE_INFINITY
            : quickselect(sample, sample.length, at + reach).value);
  }

  /** The boundary among all the parts' values, or null if their bracket missed it. */
  static @Nullable Cut cut(Part[] parts, int count) {
    double[] inside = new double[Arrays.stream(parts).mapToInt(part -> part.inside.length).sum()];
    int size = 0;
    int rank = count;
    for (Part part : parts) {
      System.arraycopy(part.inside, 0, inside, size, part.inside.length);
      size += part.inside.length;
      rank -= part.below;
    }
    return rank >= 1 && rank <= size ? quickselect(inside, size, rank) : null;
  }

  private static Cut quickselect(double[] a, int size, int count) {
    int target = count - 1;
    int low = 0;
    int high = size - 1;
    for (int round = 0; low < high; round++) {
      if (round == 64) {
        Arrays.sort(a, low, high + 1); // unlucky pivots must not make this quadratic
        break;
      }
      double pivot = a[(low + high) >>> 1];
      int i = low;
      int j = high;
      while (i <= j) {
        while (a[i] < pivot) {
          i++;
        }
        while (a[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swap = a[i];
          a[i++] = a[j];
          a[j--] = swap;
        }
      }
      if (target <= j) {
        high = j;
      } else if (target >= i) {
        low = i;
      } else {
        break;
      }
    }
    int ties = 0;
    for (int i = 0; i < count; i++) {
      ties += a[i] == a[target] ? 1 : 0;
    }
    return new Cut(a[target], ties);
  }

  /** The indices of the {@code count} smallest finite values, or of all if fewer, in order. */
  static int[] smallest(double[] values, int count) {
    Cut cut = cut(values, Math.min(count, values.length));
    int[] indices = new int[count];
    int size = 0;
    int ties = cut.ties;
    for (int i = 0; i < values.length; i++) {
      boolean chosen = values[i] < cut.value || (values[i] == cut.value && ties-- > 0);
      if (chosen && values[i] < Double.POSITIVE_INFINITY) {
        indices[size++] = i;
      }
    }
    return Arrays.copyOf(indices, size);
  }

  /** The column medians of a few evenly spaced rows. */
  static double[] typicalRow(Rows rows) {
    double[] typical = new double[rows.dimension];
    double[][] some = new double[Math.min(rows.size, 31)][];
    Arrays.setAll(some, s -> rows.view((int) ((long) s * rows.size / some.length)));
    double[] sample = new double[some.length];
    for (int j = 0; j < typical.length; j++) {
      for (int s = 0; s < sample.length; s++) {
        sample[s] = some[s][j];
      }
      typical[j] = quickselect(sample, sample.length, (sample.length + 1) / 2).value;
    }
    return typical;
  }
}
