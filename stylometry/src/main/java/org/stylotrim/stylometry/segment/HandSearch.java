package org.stylotrim.stylometry.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.result.ClusterEvidence.Course;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.Hands;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.segment.Segmentation.Segment;

/**
 * Divides one text among hands. Of the proposals in which every two hands differ beyond chance, it
 * takes the one with most hands, and among those the clearest.
 */
public final class HandSearch {
  private static final int MOST_BLOCKS = 192;
  private static final int WORDS_OF_SHORTEST_BLOCK = 200;

  // With less than this, one hand's variation cannot be estimated.
  private static final int FEWEST_BLOCKS = 12;
  private static final int FEWEST_TOKENS = 2000;
  private static final int FEWEST_FEATURES = 20;

  /** The first chunk of each block, and the number of chunks. */
  private final int[] bounds;

  private final BlockScores scores;
  private final boolean testable;

  /** The division that was accepted or, failing that, the best one; null for a single block. */
  private final @Nullable HandContrast best;

  private final Segmentation segmentation;

  private HandSearch(CountTable table, int hands) {
    int chunks = table.chunks().size();
    int blocks = Math.min(chunks, Math.max(MOST_BLOCKS, hands));
    bounds = new int[blocks + 1];
    Arrays.setAll(bounds, b -> (int) ((long) b * chunks / blocks));
    double[][] counts = new double[blocks][table.columns().size()];
    for (int b = 0; b < blocks; b++) {
      for (int chunk = bounds[b]; chunk < bounds[b + 1]; chunk++) {
        table.rows().get(chunk).addTo(counts[b]);
      }
    }
    scores = new BlockScores(counts);
    testable =
        blocks >= FEWEST_BLOCKS
            && tokens(table) >= FEWEST_TOKENS
            && scores.dimension() >= FEWEST_FEATURES;
    best = hands > 0 ? choose(hands, hands) : testable ? choose(2, blocks) : null;
    segmentation =
        best != null && (hands > 0 || isBeyondChance(best.least()))
            ? best.segmentation()
            : Segmentation.whole(blocks);
  }

  /**
   * Searches the one text of a table, whose rows are in reading order.
   *
   * @param hands how many to find, at most one a chunk; 0 to choose
   */
  public static HandSearch of(CountTable table, int hands) {
    return new HandSearch(table, hands);
  }

  /** Where a table does not record them, its counts stand in. */
  private static double tokens(CountTable table) {
    double recorded = table.chunks().stream().mapToDouble(Chunk::tokens).sum();
    return recorded > 0 ? recorded : table.rows().stream().mapToDouble(SparseRow::sum).sum();
  }

  /** The chunk size, in features, that suits a text of so many features and words. */
  public static int chunkSize(int features, int words) {
    int blocks = Math.max(1, Math.min(MOST_BLOCKS, words / WORDS_OF_SHORTEST_BLOCK));
    return (features + blocks - 1) / blocks;
  }

  private HandContrast choose(int fewest, int most) {
    record Measured(HandContrast contrast, double least) {
      int provenHands() {
        return isBeyondChance(least) ? contrast.segmentation().hands() : 1;
      }
    }
    return SegmentationSearch.propose(scores, fewest, most).stream()
        .map(proposal -> new HandContrast(scores, proposal))
        .map(contrast -> new Measured(contrast, contrast.least()))
        .max(Comparator.comparingInt(Measured::provenHands).thenComparingDouble(Measured::least))
        .orElseThrow()
        .contrast();
  }

  private static boolean isBeyondChance(double contrast) {
    return FalseAlarms.rate(contrast) <= Hands.REPORTED;
  }

  /** Each chunk's hand, counted from 0 in order of appearance. */
  public int[] partition() {
    int[] hands = new int[bounds[bounds.length - 1]];
    for (Segment s : segmentation.segments()) {
      Arrays.fill(hands, bounds[s.from()], bounds[s.to()], s.hand());
    }
    return hands;
  }

  /** Whether there are several hands, and chance would seldom give them. */
  public boolean isFirm() {
    Double rate = falseAlarm();
    return rate != null && rate <= Hands.FIRM;
  }

  private @Nullable Double falseAlarm() {
    return best == null ? null : falseAlarm(best.least());
  }

  private @Nullable Double falseAlarm(double contrast) {
    return testable ? FalseAlarms.rate(contrast) : null;
  }

  /** The changes, in the cluster numbers and offsets of the text's {@code chunks}. */
  public Hands result(List<ChunkVerdict> chunks) {
    List<Hands.Change> changes = new ArrayList<>();
    List<Segment> segments = segmentation.segments();
    for (int s = 1; s < segments.size() && best != null; s++) {
      int chunk = bounds[segments.get(s).from()];
      double contrast = best.between(segments.get(s - 1).hand(), segments.get(s).hand());
      ChunkVerdict first = chunks.get(chunk);
      changes.add(
          new Hands.Change(
              chunk + 1,
              first.start(),
              chunks.get(chunk - 1).cluster(),
              first.cluster(),
              contrast,
              falseAlarm(contrast)));
    }
    return new Hands(best == null ? null : best.least(), falseAlarm(), changes);
  }

  /** What to draw of the text; null if it is too short to test. */
  public @Nullable Course course() {
    return best == null || !testable
        ? null
        : new Course(bounds.clone(), positions(best.segmentation()), similarities());
  }

  /**
   * Each block on the line from the mean of the largest hand, at 0, to that of the next, at 1. A
   * block is left out of its own hand's mean, towards which it would otherwise lean.
   */
  private double[] positions(Segmentation division) {
    int[] sizes = division.sizes();
    int[] largest =
        Arrays.copyOf(IndexSets.descending(Arrays.stream(sizes).asDoubleStream().toArray()), 2);
    double[][] means = division.means(scores);
    double[] positions = new double[scores.size()];
    for (Segment s : division.segments()) {
      for (int b = s.from(); b < s.to(); b++) {
        double[] block = scores.weighted(scores.mean(b, b + 1));
        double[][] ends = new double[2][];
        for (int end = 0; end < 2; end++) {
          double[] mean = scores.weighted(means[largest[end]]);
          ends[end] = mean.clone();
          if (largest[end] == s.hand() && sizes[s.hand()] > 1) {
            Vectors.addScaled(ends[end], 1.0 / (sizes[s.hand()] - 1), mean);
            Vectors.addScaled(ends[end], -1.0 / (sizes[s.hand()] - 1), block);
          }
        }
        Vectors.addScaled(block, -1, ends[0]);
        Vectors.addScaled(ends[1], -1, ends[0]);
        positions[b] = Vectors.dot(block, ends[1]) / (Vectors.dot(ends[1], ends[1]) + 1e-12);
      }
    }
    return positions;
  }

  private float[][] similarities() {
    int n = Math.min(BlockScores.STRETCHES, scores.size());
    double[][] directions = new double[n][];
    Arrays.setAll(
        directions,
        s ->
            Vectors.normalise(
                scores.weighted(scores.mean(s * scores.size() / n, (s + 1) * scores.size() / n))));
    float[][] cosines = new float[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        cosines[a][b] = (float) Vectors.dot(directions[a], directions[b]);
      }
    }
    return cosines;
  }
}
