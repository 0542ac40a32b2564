package org.stylotrim.stylometry.attribute.ridge;

/**
 * Dense algebra as sums of multiples of rows, which the JVM vectorises without changing a bit of
 * the result. The solvers of Commons Math take ten times as long at a thousand rows.
 */
final class Matrices {
  private Matrices() {}

  /**
   * Inverts a positive definite matrix in place by the sweep operator (Goodnight 1979, "A tutorial
   * on the SWEEP operator"). Only the lower triangle is read.
   */
  static void invert(double[][] matrix) {
    int n = matrix.length;
    double[] column = new double[n];
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        column[i] = i < k ? matrix[k][i] : matrix[i][k];
      }
      double pivot = column[k];
      for (int i = 0; i < n; i++) {
        addMultiple(matrix[i], -column[i] / pivot, column, i + 1);
      }
      for (int i = 0; i < n; i++) {
        matrix[Math.max(i, k)][Math.min(i, k)] = column[i] / pivot;
      }
      matrix[k][k] = -1 / pivot;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = -matrix[i][j];
        matrix[j][i] = matrix[i][j];
      }
    }
  }

  /** The row vector times the matrix. */
  static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int i = 0; i < vector.length; i++) {
      addMultiple(product, vector[i], matrix[i], product.length);
    }
    return product;
  }

  static void addMultiple(double[] sums, double factor, double[] row, int length) {
    for (int j = 0; j < length; j++) {
      sums[j] += factor * row[j];
    }
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int j = 0; j < first.length; j++) {
      sum += first[j] * second[j];
    }
    return sum;
  }

  static double sumAt(double[] values, int[] places) {
    double sum = 0;
    for (int place : places) {
      sum += values[place];
    }
    return sum;
  }
}
