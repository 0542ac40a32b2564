package org.stylotrim.bregman;

import java.util.Arrays;

/** Order statistics without sorting. Values are never NaN. */
final class Selection {
  private static final int SAMPLE = 4096;

  private Selection() {}

  /**
   * The boundary of the {@code count} smallest values: all those below {@code value}, and the first
   * {@code ties} of those equal to it.
   */
  record Cut(double value, int ties) {}

  static Cut cut(double[] values, int count) {
    if (values.length > 8 * SAMPLE) {
      // A sample brackets the boundary, so that only a few percent of the values are selected from.
      double[] sample = new double[SAMPLE];
      Arrays.setAll(sample, s -> values[(int) ((long) s * values.length / SAMPLE)]);
      Arrays.sort(sample);
      int at = (int) ((long) count * SAMPLE / values.length);
      double low = at < 128 ? Double.NEGATIVE_INFINITY : sample[at - 128];
      double high = at + 128 >= SAMPLE ? Double.POSITIVE_INFINITY : sample[at + 128];
      double[] inside = new double[values.length / 8];
      int size = 0;
      int below = 0;
      for (int i = 0; i < values.length && size < inside.length; i++) {
        // Without branches, which no processor could predict here.
        int under = values[i] < low ? 1 : 0;
        inside[size] = values[i];
        size += (values[i] <= high ? 1 : 0) - under;
        below += under;
      }
      if (size < inside.length && below < count && count <= below + size) {
        return quickselect(inside, size, count - below);
      }
    }
    return quickselect(values.clone(), values.length, count);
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
  static double[] typicalRow(double[][] rows) {
    double[] typical = new double[rows[0].length];
    double[] sample = new double[Math.min(rows.length, 31)];
    for (int j = 0; j < typical.length; j++) {
      for (int s = 0; s < sample.length; s++) {
        sample[s] = rows[(int) ((long) s * rows.length / sample.length)][j];
      }
      typical[j] = quickselect(sample, sample.length, (sample.length + 1) / 2).value;
    }
    return typical;
  }
}
