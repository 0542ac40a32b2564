package org.stylotrim.stylometry.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.math.Dispersion;

/**
 * Inner products of texts as vectors of √rate · φ^−0.75, over the features that two or more
 * reference texts have. The dispersion φ within those texts is high for names and topics. The rows
 * are the reference texts, and then their blocks.
 */
final class RootKernel {
  private static final int LEAST_TEXTS = 2;
  private static final double DISPERSION_POWER = -0.75;
  private static final double PRIOR_BLOCKS = 2;

  /** A text's columns, ascending, and its values in them. */
  record Roots(int[] columns, float[] values) {
    double dot(Roots other) {
      double sum = 0;
      for (int i = 0, j = 0; i < columns.length && j < other.columns.length; ) {
        int a = columns[i];
        int b = other.columns[j];
        sum += a == b ? values[i] * other.values[j] : 0;
        i += a <= b ? 1 : 0;
        j += b <= a ? 1 : 0;
      }
      return sum;
    }
  }

  /** For each column, the texts that have it and their values, from its start to the next one's. */
  record Postings(int texts, int[] starts, short[] holders, float[] values) {
    /** The inner products of a text with each of these. */
    double[] products(Roots text) {
      double[] products = new double[texts];
      for (int i = 0; i < text.columns().length; i++) {
        int column = text.columns()[i];
        float value = text.values()[i];
        for (int place = starts[column]; place < starts[column + 1]; place++) {
          products[holders[place]] += value * values[place];
        }
      }
      return products;
    }
  }

  /** The features, each with the number of reference texts that have it. */
  private final FeatureCounts vocabulary;

  private final int usualLength;
  private final double[] weights;
  private final double[] rates;
  private final List<Roots> rows = new ArrayList<>();

  private final Postings postings;

  /** Each text is given as its blocks. */
  RootKernel(List<List<FeatureCounts>> texts, int usualLength) {
    this.usualLength = usualLength;
    List<FeatureCounts> wholes = texts.stream().map(FeatureCounts::sum).toList();
    vocabulary = shared(wholes);
    weights = new double[vocabulary.size()];
    Dispersion dispersion = new Dispersion(weights.length);
    rates = new double[weights.length];
    for (int t = 0; t < texts.size(); t++) {
      List<FeatureCounts> blocks = texts.get(t);
      dispersion.add(
          blocks.stream().map(block -> SparseRow.of(dense(block))).toList(),
          blocks.stream().mapToDouble(block -> Math.max(1, block.length())).toArray());
      double[] counts = dense(wholes.get(t));
      for (int j = 0; j < rates.length; j++) {
        rates[j] += counts[j] / Math.max(1, wholes.get(t).length()) / texts.size();
      }
    }
    double[] phi = dispersion.estimate(PRIOR_BLOCKS, rates);
    Arrays.setAll(weights, j -> phi[j] > 1 ? StrictMath.pow(phi[j], DISPERSION_POWER) : 1);
    wholes.forEach(text -> rows.add(roots(text, false)));
    texts.forEach(blocks -> blocks.forEach(block -> rows.add(roots(block, false))));

    postings = index(rows);
  }

  Postings index(List<Roots> texts) {
    int[] starts = new int[weights.length + 1];
    for (Roots text : texts) {
      for (int column : text.columns()) {
        starts[column + 1]++;
      }
    }
    for (int j = 0; j < weights.length; j++) {
      starts[j + 1] += starts[j];
    }
    short[] holders = new short[starts[weights.length]];
    float[] values = new float[holders.length];
    int[] next = starts.clone();
    for (int r = 0; r < texts.size(); r++) {
      Roots row = texts.get(r);
      for (int i = 0; i < row.columns().length; i++) {
        int place = next[row.columns()[i]]++;
        holders[place] = (short) r;
        values[place] = row.values()[i];
      }
    }
    return new Postings(texts.size(), starts, holders, values);
  }

  private static FeatureCounts shared(List<FeatureCounts> texts) {
    List<FeatureCounts> presences = new ArrayList<>();
    for (FeatureCounts text : texts) {
      int[] ones = new int[text.size()];
      Arrays.fill(ones, 1);
      presences.add(new FeatureCounts(text.keys(), ones, 1));
    }
    FeatureCounts all = FeatureCounts.sum(presences);
    FeatureCounts.Builder shared = new FeatureCounts.Builder(all.size());
    for (int i = 0; i < all.size(); i++) {
      if (all.counts()[i] >= LEAST_TEXTS) {
        shared.add(all.keys()[i], all.counts()[i]);
      }
    }
    return shared.build(texts.size());
  }

  private double[] dense(FeatureCounts text) {
    double[] counts = new double[vocabulary.size()];
    for (int i = 0, j = 0; i < text.size() && j < counts.length; ) {
      int a = text.keys()[i];
      int b = vocabulary.keys()[j];
      counts[j] = a == b ? text.counts()[i] : 0;
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
    return counts;
  }

  /**
   * @param inReference whether the text is part of a reference text. It then keeps only the
   *     features that the others would have chosen without it, as a stranger's text does.
   */
  Roots roots(FeatureCounts text, boolean inReference) {
    int least = LEAST_TEXTS + (inReference ? 1 : 0);
    int[] columns = new int[text.size()];
    float[] values = new float[text.size()];
    int size = 0;
    for (int i = 0, j = 0; i < text.size() && j < weights.length; j++) {
      while (text.keyOrEnd(i) < vocabulary.keys()[j]) {
        i++;
      }
      if (text.keyOrEnd(i) == vocabulary.keys()[j] && vocabulary.counts()[j] >= least) {
        columns[size] = j;
        values[size++] = (float) (root(text.counts()[i], text.length()) * weights[j]);
      }
    }
    return new Roots(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
  }

  /**
   * The root of a rate is biased downwards in a short text, so two texts that are longer than the
   * reference's would look alike. They get the mean root of a sample of the usual length instead,
   * to the second order in the binomial's variance.
   */
  private double root(int count, int length) {
    if (length <= usualLength || count == 0) {
      return Math.sqrt((double) count / Math.max(1, length));
    }
    double kept = (double) usualLength / length;
    double size = 1 + (count - 1) * kept;
    double spread = (size - 1) * (1 - kept) / (size * size);
    return count * kept / Math.sqrt(size * usualLength) * (1 + 3 * spread / 8);
  }

  /** The inner products of a text with each row. */
  double[] products(Roots text) {
    return postings.products(text);
  }

  /** The inner products of the rows with one another. */
  double[][] gram() {
    return rows.stream().map(this::products).toArray(double[][]::new);
  }

  /** What a feature adds to the product of two texts' departures from the reference's mean. */
  double agreement(int key, FeatureCounts a, FeatureCounts b) {
    int column = Arrays.binarySearch(vocabulary.keys(), key);
    if (column < 0) {
      return 0;
    }
    double mean = meanRoot(column);
    return (root(a.count(key), a.length()) * weights[column] - mean)
        * (root(b.count(key), b.length()) * weights[column] - mean);
  }

  /** A feature's mean rate in the reference texts, or 0 if fewer than two have it. */
  double meanRate(int key) {
    int column = Arrays.binarySearch(vocabulary.keys(), key);
    return column < 0 ? 0 : rates[column];
  }

  private double meanRoot(int column) {
    double sum = 0;
    for (int i = 0; i < vocabulary.counts()[column]; i++) {
      sum += postings.values[postings.starts[column] + i];
    }
    return sum / vocabulary.length();
  }
}
