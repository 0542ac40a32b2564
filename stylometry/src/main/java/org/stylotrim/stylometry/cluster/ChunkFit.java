package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.model.Vectors;

/**
 * A clustering of the chunks, in the order of the {@link ChunkTable}.
 *
 * @param clusters each chunk's cluster from 0, or {@link Clustering#TRIMMED}
 * @param divergences from each chunk to each centre, times the chunk's weight
 */
public record ChunkFit(int[] clusters, double[][] centres, double[][] divergences, double cost) {
  /** The fit of all the points in {@code space}, of which {@code clustering} saw {@code chunks}. */
  static ChunkFit of(ChunkPoints space, Clustering clustering, int[] chunks) {
    int[] clusters = new int[space.points().size()];
    Arrays.fill(clusters, Clustering.TRIMMED);
    double[][] centres = clustering.model().centres();
    double[][] divergences = space.points().divergencesTo(centres);
    for (int i = 0; i < chunks.length; i++) {
      clusters[chunks[i]] = clustering.cluster(i);
      divergences[chunks[i]][clustering.nearest(i)] = clustering.divergence(i);
    }
    for (int i = 0; i < clusters.length; i++) {
      for (int c = 0; c < centres.length; c++) {
        divergences[i][c] *= space.points().weight(i);
      }
    }
    return new ChunkFit(clusters, centres, divergences, clustering.cost());
  }

  public int k() {
    return centres.length;
  }

  public int kept() {
    return (int) Arrays.stream(clusters).filter(c -> c != Clustering.TRIMMED).count();
  }

  /** The chunk's cluster or, if it is trimmed, the nearest. */
  public int nearest(int chunk) {
    return clusters[chunk] == Clustering.TRIMMED
        ? Vectors.indexOfLeast(divergences[chunk], -1)
        : clusters[chunk];
  }

  double divergence(int chunk) {
    return divergences[chunk][nearest(chunk)];
  }

  /** Each source's cluster: trimmed if most of its chunks are, else that of most kept ones. */
  static int[] bySource(ChunkTable layout, int[] clusters) {
    int[] votes = new int[Arrays.stream(clusters).max().orElse(0) + 2];
    int[] verdicts = new int[layout.sources()];
    for (int s = 0; s < verdicts.length; s++) {
      Arrays.fill(votes, 0);
      layout.chunksOf(s).forEach(chunk -> votes[clusters[chunk] + 1]++);
      int best = 0;
      for (int c = 1; c < votes.length && 2 * votes[0] <= layout.size(s); c++) {
        best = best == 0 || votes[c] > votes[best] ? c : best;
      }
      verdicts[s] = best - 1;
    }
    return verdicts;
  }
}
