package org.stylotrim.baselines;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.DBSCANClusterer;
import org.apache.commons.math3.util.MathArrays;

/**
 * The three density methods, which share each point's distances to its nearest neighbours. They
 * take time quadratic in the points, and return as many clusters as they find, numbered freely.
 */
public final class Neighbourhoods {
  private final double[][] rows;
  private final int neighbours;

  /** Sorted; entry 0 is the point itself. */
  private final double[][] distances;

  /** {@code neighbours}, at least 3, sets the scale for single linkage and ToMATo. */
  public Neighbourhoods(double[][] rows, int neighbours) {
    this.rows = rows;
    this.neighbours = neighbours;
    distances = Arrays.stream(rows).map(this::nearest).toArray(double[][]::new);
  }

  private double[] nearest(double[] x) {
    double[] nearest = new double[neighbours + 1];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (double[] other : rows) {
      double distance = MathArrays.distance(x, other);
      if (distance < nearest[neighbours]) {
        int found = Arrays.binarySearch(nearest, distance);
        int at = found < 0 ? -found - 1 : found;
        System.arraycopy(nearest, at, nearest, at + 1, neighbours - at);
        nearest[at] = distance;
      }
    }
    return nearest;
  }

  private double[] toNeighbour(int rank) {
    return Arrays.stream(distances).mapToDouble(d -> d[rank]).toArray();
  }

  /** Keeps the q points with the closest neighbours, and cuts their tree at the given height. */
  public int[] singleLinkage(int q, double height) {
    boolean[] kept = Partition.smallest(toNeighbour(neighbours), q);
    int[] parent = IntStream.range(0, rows.length).toArray();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i && kept[i]; j++) {
        if (kept[j] && MathArrays.distance(rows[i], rows[j]) <= height) {
          parent[root(parent, i)] = root(parent, j);
        }
      }
    }
    return components(parent, kept);
  }

  /**
   * ToMATo on one over the distance to measure, for the q densest points. Each climbs to its
   * densest neighbour within the radius; a peak that rises less than {@code prominence} above a
   * pass to a higher one is merged into it.
   */
  public int[] tomato(int q, double radius, double prominence) {
    double[] toMeasure =
        Arrays.stream(distances)
            .mapToDouble(
                d -> Math.sqrt(Arrays.stream(d, 0, neighbours).map(v -> v * v).sum() / neighbours))
            .toArray();
    double[] density = Arrays.stream(toMeasure).map(d -> 1 / Math.max(d, 1e-300)).toArray();
    boolean[] kept = Partition.smallest(toMeasure, q);
    int[] order =
        IntStream.range(0, rows.length)
            .filter(i -> kept[i])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> toMeasure[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] parent = IntStream.range(0, rows.length).toArray();
    for (int at = 0; at < order.length; at++) {
      int i = order[at];
      for (int earlier = 0; earlier < at; earlier++) {
        if (MathArrays.distance(rows[i], rows[order[earlier]]) <= radius) {
          int mine = root(parent, i);
          int theirs = root(parent, order[earlier]);
          int lower = density[mine] <= density[theirs] ? mine : theirs;
          // The first neighbour met is the densest; until then i is a peak of no prominence.
          if (mine != theirs && (mine == i || density[lower] - density[i] < prominence)) {
            parent[lower] = lower == mine ? theirs : mine;
          }
        }
      }
    }
    return components(parent, kept);
  }

  /**
   * DBSCAN without border points, where a core point has three points in reach, itself included,
   * and the reach is the q-th smallest distance to a third neighbour.
   */
  public int[] dbscan(int q) {
    double[] third = toNeighbour(3);
    Arrays.sort(third);
    double reach = third[q - 1];
    List<Row> core =
        IntStream.range(0, rows.length)
            .filter(i -> distances[i][2] <= reach)
            .mapToObj(i -> new Row(i, rows[i]))
            .toList();
    int[] clusters = new int[rows.length];
    Arrays.fill(clusters, TRIMMED);
    // Among core points alone, every point may start or extend a cluster.
    List<Cluster<Row>> found = new DBSCANClusterer<Row>(reach, 0).cluster(core);
    for (int c = 0; c < found.size(); c++) {
      for (Row row : found.get(c).getPoints()) {
        clusters[row.index] = c;
      }
    }
    return clusters;
  }

  /** The library's own point type compares by value, and would merge repeated counts. */
  private record Row(int index, double[] values) implements Clusterable {
    @Override
    public double[] getPoint() {
      return values;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Row row && row.index == index;
    }

    @Override
    public int hashCode() {
      return index;
    }
  }

  private static int root(int[] parent, int point) {
    int i = point;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  private static int[] components(int[] parent, boolean[] kept) {
    return IntStream.range(0, kept.length).map(i -> kept[i] ? root(parent, i) : TRIMMED).toArray();
  }
}
