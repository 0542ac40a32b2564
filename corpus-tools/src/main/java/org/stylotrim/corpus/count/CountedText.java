package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.table.SparseRow;

/**
 * One source whose features have been looked up among a table's columns, so that any stretch of it
 * can be counted in one pass. A stretch runs from one token up to another, punctuation and numbers
 * included. It takes about 16 bytes a token: let it go when its counts are made. Immutable.
 */
public final class CountedText {
  private final TokenSequence tokens;
  private final List<Coded> layers;
  private final int width;

  /** For each feature of the backbone, its first token. */
  private final int[] starts;

  /** For n-grams, the token after each and their columns. Single features are in the layers. */
  private final int @Nullable [] ends;

  private final @Nullable Coded grams;

  /** A code for each position, and for each code its column, or {@link Families#NONE}. */
  record Coded(int[] codes, int[] columnOfCode) {
    void find(boolean[] wanted, Map<Integer, List<Span>> found, IntFunction<Span> stretch) {
      for (int i = 0; i < codes.length; i++) {
        int column = columnOfCode[codes[i]];
        if (wanted[column + 1]) {
          found.computeIfAbsent(column, first -> new ArrayList<>()).add(stretch.apply(i));
        }
      }
    }

    void addTo(double[] counts, int from, int to) {
      for (int i = from; i < to; i++) {
        int column = columnOfCode[codes[i]];
        if (column != Families.NONE) {
          counts[column]++;
        }
      }
    }
  }

  /** {@code inBackbone} is 0 for each type that is a feature of the backbone, and else -1. */
  CountedText(TokenSequence tokens, int[] inBackbone, List<Coded> layers, int width) {
    this.tokens = tokens;
    this.layers = layers;
    this.width = width;
    starts = positions(tokens.ids(), inBackbone);
    ends = null;
    grams = null;
  }

  CountedText(
      TokenSequence tokens, FeatureSequence backbone, Coded grams, List<Coded> layers, int width) {
    this.tokens = tokens;
    this.layers = layers;
    this.width = width;
    starts = backbone.starts();
    ends = backbone.ends();
    this.grams = grams;
  }

  private static int[] positions(int[] ids, int[] inBackbone) {
    int count = ids.length;
    for (int id : ids) {
      count += inBackbone[id];
    }
    int[] positions = new int[count];
    // Any other token is written too, and then written over: no branch could be predicted.
    for (int i = 0, at = 0; at < count; i++) {
      positions[at] = i;
      at += 1 + inBackbone[ids[i]];
    }
    return positions;
  }

  /** The number of tokens. */
  public int tokens() {
    return tokens.length();
  }

  /** The counts of the features that belong to the tokens of a stretch. Stretches add up. */
  public SparseRow count(int from, int to) {
    double[] counts = new double[width];
    addTo(counts, from, to);
    return SparseRow.of(counts);
  }

  /** Adds the {@link #count counts} of a stretch to those of every column. */
  public void addTo(double[] counts, int from, int to) {
    if (grams != null) {
      grams.addTo(counts, featureAt(from), featureAt(to));
    }
    addLayers(counts, from, to);
  }

  /** For each of these columns, its occurrences in order, as stretches of tokens. */
  public Map<Integer, List<Span>> occurrences(Set<Integer> columns) {
    boolean[] wanted = new boolean[width + 1];
    columns.forEach(column -> wanted[column + 1] = true);
    Map<Integer, List<Span>> found = new HashMap<>();
    if (grams != null) {
      grams.find(wanted, found, i -> new Span(starts[i], Math.max(starts[i] + 1, endOf(i))));
    }
    layers.forEach(layer -> layer.find(wanted, found, i -> new Span(i, i + 1)));
    return found;
  }

  /** The features of the backbone in a stretch, those that have no column too. */
  public int length(int from, int to) {
    return featureAt(to) - featureAt(from);
  }

  /** Where a stretch that is not empty lies in the source. */
  public Span span(int from, int to) {
    return new Span(tokens.starts()[from], tokens.ends()[to - 1]);
  }

  /** The first token that starts at or after an offset in the source, or else {@link #tokens}. */
  public int tokenAt(int offset) {
    return firstAtLeast(tokens.starts(), offset);
  }

  /** The features of the backbone in the whole text. */
  public int features() {
    return starts.length;
  }

  /** The token with which a chunk begins that begins with a feature of the backbone. */
  public int tokenOfCut(int feature) {
    return feature == 0 ? 0 : feature == features() ? tokens() : starts[feature];
  }

  /** Where the backbone's features from one up to another lie in the source. */
  public Span spanOfFeatures(int from, int to) {
    int first = starts[from];
    return span(first, Math.max(first + 1, endOf(to - 1)));
  }

  private int endOf(int feature) {
    return ends == null ? starts[feature] + 1 : ends[feature];
  }

  void addGrams(double[] counts, int fromFeature, int toFeature) {
    if (grams != null) {
      grams.addTo(counts, fromFeature, toFeature);
    }
  }

  void addLayers(double[] counts, int from, int to) {
    for (Coded layer : layers) {
      layer.addTo(counts, from, to);
    }
  }

  private int featureAt(int token) {
    return firstAtLeast(starts, token);
  }

  private static int firstAtLeast(int[] ascending, int value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] >= value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
