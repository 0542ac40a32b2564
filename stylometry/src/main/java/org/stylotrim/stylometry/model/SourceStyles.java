package org.stylotrim.stylometry.model;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.RobustStatistics;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.model.StyleModel.Block;

/** The sources of a table of texts under the {@link StyleModel} that some of them teach. */
public final class SourceStyles {
  // A table of shares does not say how long its texts are. They are taken to be this long.
  private static final double NOMINAL_LENGTH = 10_000;

  private final int width;
  private final List<List<Block>> blocks;

  // Each is summed when it is first wanted: a model of a few sources must not copy the table.
  private final @Nullable Block[] wholes;

  private final Distance distance;
  private final double[] dispersions;
  private final int[] byFrequency;

  /**
   * The chunks of the {@code teachers} are the blocks from which the model learns. A chunk that is
   * not {@code used} is no part of its source's style either.
   */
  public SourceStyles(ChunkTable table, int[] teachers, IntPredicate used) {
    width = table.fullWidth();
    double[] totals =
        IntStream.range(0, table.chunks())
            .mapToDouble(i -> table.fullRow(i).sum())
            .filter(sum -> sum > 0)
            .toArray();
    double factor = totals.length == 0 ? 1 : NOMINAL_LENGTH / RobustStatistics.median(totals);
    blocks =
        IntStream.range(0, table.sources())
            .mapToObj(
                s -> table.chunksOf(s).filter(used).mapToObj(i -> block(table, i, factor)).toList())
            .toList();
    wholes = new Block[blocks.size()];
    List<List<Block>> taught = IntStream.of(teachers).mapToObj(blocks::get).toList();
    ColumnMoments moments = ColumnMoments.of(taught, width);
    distance = new StyleDistance(StyleModel.fit(taught, moments));
    dispersions = moments.dispersions();
    byFrequency = IndexSets.descending(moments.expectedCounts());
  }

  private static Block block(ChunkTable table, int i, double factor) {
    SparseRow row = table.fullRow(i);
    if (!table.isOfCounts()) {
      double[] counts = new double[table.fullWidth()];
      Vectors.addScaled(counts, factor, row.dense(counts.length));
      return new Block(SparseRow.of(counts), (int) NOMINAL_LENGTH);
    }
    Chunk chunk = table.chunk(i);
    // A table of the backbone alone gives the same result whether or not it records tokens.
    int length = table.fullWidth() > table.features() ? chunk.tokens() : chunk.length();
    return new Block(row, length > 0 ? length : (int) row.sum());
  }

  /** The source's direction of style, computed anew. */
  public double[] vector(int source) {
    return distance.point(whole(source));
  }

  public double[][] vectors(int[] sources) {
    return IntStream.of(sources).mapToObj(this::vector).toArray(double[][]::new);
  }

  public double[][] distances(int[] sources) {
    return distance.among(IntStream.of(sources).mapToObj(this::whole).toList());
  }

  public Block whole(int source) {
    Block whole = wholes[source];
    if (whole == null) {
      whole = Block.sum(blocks.get(source), width);
      wholes[source] = whole;
    }
    return whole;
  }

  /** The commonest columns, in that order. */
  public int[] commonest(int most) {
    return IntStream.of(byFrequency).limit(most).toArray();
  }

  /** The variance over the mean of each column's counts within a source. */
  public double[] dispersions(int[] columns) {
    return IntStream.of(columns).mapToDouble(j -> dispersions[j]).toArray();
  }
}
