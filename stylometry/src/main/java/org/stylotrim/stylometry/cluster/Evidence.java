package org.stylotrim.stylometry.cluster;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.cluster.CurvesResult.Curve;

/**
 * What lies behind a {@link ClusterResult}, for the report to show. Chunks and sources are indexed
 * as the result lists them, and features as the table does.
 *
 * @param rates the unit of rates, in words such as "per 1,000 words"
 * @param markers for each cluster; empty if there is nothing to contrast the only one with
 * @param chunks why each chunk lies as far from its nearest centre as it does
 * @param outliers the same for whole sources, by index, the strangest first
 * @param curves empty for the comparison methods, whose cost is not a Bregman one
 * @param traced whether the curves are those that k or q was read from, or else a sketch
 * @param kinship null for a numeric table, or with fewer than three sources
 */
public record Evidence(
    List<Projection> projections,
    String rates,
    List<Markers> markers,
    List<Departure> chunks,
    Map<Integer, Departure> outliers,
    List<Curve> curves,
    boolean traced,
    @Nullable Kinship kinship) {

  /** The chunks on a plane. */
  public record Projection(Kind kind, String xName, String yName, double[] x, double[] y) {
    /** How the plane was chosen. */
    public enum Kind {
      DISCRIMINANT,
      PRINCIPAL,
      COLUMNS
    }
  }

  /** The features that set a cluster apart, the most telling first. */
  public record Markers(List<Marker> more, List<Marker> less) {}

  /**
   * A feature's use inside a cluster and outside it.
   *
   * @param zeta the share of chunks inside that use it more than average, less that share outside
   */
  public record Marker(int feature, double inside, double outside, double zeta) {}

  /** The largest parts of a divergence from the centre of {@code cluster}, counted from 1. */
  public record Departure(int cluster, List<Contribution> contributions) {}

  /** A feature's rate, the cluster's rate, and the feature's share of the divergence. */
  public record Contribution(int feature, double rate, double expected, double share) {}

  /**
   * How whole sources relate.
   *
   * @param resamplings how many trees the support was counted over
   * @param nodes the sources in the network
   */
  public record Kinship(Branch tree, int resamplings, int[] nodes, List<Link> links) {}

  /**
   * A source, or with {@code source} -1 the merge of two branches.
   *
   * @param support the share of resampled trees that hold exactly these sources in one branch
   */
  public record Branch(int source, double height, double support, List<Branch> children) {}

  /** Each source gives 3, 2 and 1 to its nearest three; {@code weight} adds up both directions. */
  public record Link(int first, int second, int weight, double distance) {}
}
