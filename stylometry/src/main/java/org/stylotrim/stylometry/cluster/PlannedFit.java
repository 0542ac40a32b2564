package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.TrimmedKMeans;
import org.stylotrim.stylometry.model.Vectors;

/** Clusters the chunks by trimmed k-means, starting from a plan for their sources. */
final class PlannedFit {
  // A chunk is trimmed if its log divergence is this many robust deviations above the median...
  private static final double FENCE = 5;
  // ...and by a factor that matters, since the deviation can be tiny among very even chunks.
  private static final double LEAST_FACTOR = 1.5;
  private static final double MAD_TO_DEVIATION = 1.4826;
  private static final int LEAST_CHUNKS = 10;

  private PlannedFit() {}

  /**
   * Outlier sources are trimmed whole; Algorithm 1 then trims among the other chunks.
   *
   * @param start each chunk's group, or trimmed for the chunks of outlier sources
   * @param keep how many chunks to keep, or 0 to trim those that stand out
   */
  static ChunkFit run(ChunkPoints space, int[] start, int k, int keep, int threads) {
    int[] chunks = IntStream.range(0, start.length).filter(i -> start[i] >= 0).toArray();
    Points points = space.select(chunks);
    TrimmedKMeans trainer = TrimmedKMeans.of(k).threads(threads);
    int[] partition = IntStream.of(chunks).map(i -> start[i]).toArray();
    int kept = keep > 0 ? keep : withinFence(points, trainer.fitFromPartition(points, partition));
    return ChunkFit.of(
        space, trainer.keep(Math.max(k, kept)).fitFromPartition(points, partition), chunks);
  }

  private static int withinFence(Points points, Clustering untrimmed) {
    double[] logs =
        IntStream.range(0, points.size())
            .mapToDouble(i -> points.weight(i) * untrimmed.divergence(i))
            .filter(divergence -> divergence > 0)
            .map(StrictMath::log)
            .toArray();
    if (logs.length < LEAST_CHUNKS) {
      return points.size();
    }
    double median = Vectors.median(logs);
    double mad = Vectors.median(Arrays.stream(logs).map(x -> Math.abs(x - median)).toArray());
    double fence = median + Math.max(FENCE * MAD_TO_DEVIATION * mad, StrictMath.log(LEAST_FACTOR));
    return points.size() - (int) Arrays.stream(logs).filter(x -> x > fence).count();
  }
}
