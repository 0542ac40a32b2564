package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.cluster.Evidence.Branch;
import org.stylotrim.stylometry.cluster.Evidence.Kinship;
import org.stylotrim.stylometry.cluster.Evidence.Link;
import org.stylotrim.stylometry.cluster.WardTree.Merge;

/** The tree and the network of whole sources, by the cosines of their {@link Directions}. */
final class SourceKinship {
  // More leaves cannot be read, and both take quadratic time.
  private static final int MOST_LEAVES = 250;
  private static final int MOST_NODES = 1000;
  private static final int NEIGHBOURS = 3;
  private static final int FEWEST_ROUNDS = 20;
  private static final double BUDGET = 1e9;

  // What merging costs for each pair of leaves, in multiplications.
  private static final double MERGING = 2000;

  private final Profiles profiles;

  /** Where the result lists each source. */
  private final int[] indices;

  private SourceKinship(Profiles profiles, Layout layout) {
    this.profiles = profiles;
    int[] order = layout.sourcesInTableOrder();
    indices = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      indices[order[index]] = index;
    }
  }

  static @Nullable Kinship of(Problem problem, ClusterResult result) {
    Layout layout = problem.layout();
    if (!layout.isOfTexts() || layout.sources() < 3) {
      return null;
    }
    Style style = problem.style();
    Profiles profiles =
        style != null
            ? style.profiles()
            : new Profiles(layout, layout.exposures(true), layout.isOfCounts());
    SourceKinship kinship = new SourceKinship(profiles, layout);
    int[] leaves = kinship.sample(result, MOST_LEAVES);
    int[] nodes = kinship.sample(result, MOST_NODES);
    double work =
        (layout.chunks() + 10.0 * layout.sources()) * layout.features()
            + leaves.length * leaves.length / 2.0 * (layout.features() + MERGING);
    int rounds = Math.max(FEWEST_ROUNDS, Strength.resamplings(BUDGET, work) / 10 * 10);
    return new Kinship(
        kinship.tree(leaves, rounds, problem.settings().seed()),
        rounds,
        IntStream.of(nodes).map(source -> kinship.indices[source]).sorted().toArray(),
        kinship.links(nodes));
  }

  /** At most {@code most} sources, taken evenly from the clusters and the outliers. */
  private int[] sample(ClusterResult result, int most) {
    double[] clusters = new double[indices.length];
    Arrays.setAll(clusters, source -> result.sources().get(indices[source]).cluster());
    return IntStream.of(Groups.spread(Groups.descending(clusters), most)).sorted().toArray();
  }

  private Branch tree(int[] leaves, int rounds, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // A set of leaves is known by the sum of their random keys.
    long[] keys = random.longs(leaves.length).toArray();
    Map<Long, Integer> seen = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      long[] sums = keys.clone();
      for (Merge merge : merges(profiles.resample(random.split()), leaves)) {
        sums[merge.kept()] += sums[merge.absorbed()];
        seen.merge(sums[merge.kept()], 1, Integer::sum);
      }
    }
    Branch[] branches = new Branch[leaves.length];
    Arrays.setAll(branches, leaf -> new Branch(indices[leaves[leaf]], 0, 1, List.of()));
    for (Merge merge : merges(profiles, leaves)) {
      keys[merge.kept()] += keys[merge.absorbed()];
      branches[merge.kept()] =
          new Branch(
              -1,
              merge.height(),
              (double) seen.getOrDefault(keys[merge.kept()], 0) / rounds,
              List.of(branches[merge.kept()], branches[merge.absorbed()]));
    }
    return branches[0];
  }

  private static List<Merge> merges(Profiles profiles, int[] leaves) {
    return new WardTree(new Directions(profiles, leaves).distances(leaves)).merges();
  }

  private List<Link> links(int[] nodes) {
    double[][] distances = new Directions(profiles, nodes).distances(nodes);
    Map<Long, Link> links = new TreeMap<>();
    for (int a = 0; a < nodes.length; a++) {
      for (int rank = 0; rank < Math.min(NEIGHBOURS, nodes.length - 1); rank++) {
        int b = Vectors.indexOfLeast(distances[a], a);
        int first = Math.min(indices[nodes[a]], indices[nodes[b]]);
        int second = Math.max(indices[nodes[a]], indices[nodes[b]]);
        long pair = (long) first * indices.length + second;
        Link back = links.get(pair);
        int weight = NEIGHBOURS - rank + (back == null ? 0 : back.weight());
        links.put(pair, new Link(first, second, weight, distances[a][b]));
        distances[a][b] = Double.POSITIVE_INFINITY;
      }
    }
    return List.copyOf(links.values());
  }
}
