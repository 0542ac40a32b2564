package org.stylotrim.stylometry.explain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.result.ClusterEvidence.Branch;
import org.stylotrim.result.ClusterEvidence.Kinship;
import org.stylotrim.result.ClusterEvidence.Link;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterInput;
import org.stylotrim.stylometry.cluster.grouping.VerdictStrength;
import org.stylotrim.stylometry.cluster.grouping.WardTree;
import org.stylotrim.stylometry.cluster.grouping.WardTree.Merge;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.model.CosineDelta;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/** The tree and the network of whole sources, by the cosines of their {@link CosineDelta}. */
final class SourceTree {
  // More leaves cannot be read, and both take quadratic time.
  private static final int MOST_LEAVES = 300;
  private static final int MOST_NODES = 1000;
  private static final int NEIGHBOURS = 3;
  private static final int FEWEST_ROUNDS = 20;
  private static final double BUDGET = 1e9;

  // What merging costs for each pair of leaves, in multiplications.
  private static final double MERGING = 2000;

  private final SourceRates profiles;

  /** Where the result lists each source. */
  private final int[] indices;

  private SourceTree(SourceRates profiles, ChunkTable layout) {
    this.profiles = profiles;
    int[] order = layout.sourcesInTableOrder();
    indices = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      indices[order[index]] = index;
    }
  }

  static @Nullable Kinship of(ClusterInput problem, ClusterResult result) {
    ChunkTable layout = problem.layout();
    SourceRates profiles = problem.rates();
    if (profiles == null || layout.sources() < 3) {
      return null;
    }

    SourceTree kinship = new SourceTree(profiles, layout);
    int[] leaves = kinship.sample(result, MOST_LEAVES);
    int[] nodes = kinship.sample(result, MOST_NODES);
    double work =
        (layout.chunks() + 10.0 * layout.sources()) * layout.features()
            + leaves.length * leaves.length / 2.0 * (layout.features() + MERGING);
    int rounds = Math.max(FEWEST_ROUNDS, VerdictStrength.resamplings(BUDGET, work) / 10 * 10);
    Branch tree = kinship.tree(leaves, rounds, problem.settings().seed());
    int[] sources = layout.sourcesInTableOrder();
    return new Kinship(
        tree,
        rounds,
        kinship.similarities(tree.leaves().stream().mapToInt(index -> sources[index]).toArray()),
        IntStream.of(nodes).map(source -> kinship.indices[source]).sorted().toArray(),
        kinship.links(nodes));
  }

  /** At most {@code most} sources, taken evenly from the clusters and the outliers. */
  private int[] sample(ClusterResult result, int most) {
    double[] clusters = new double[indices.length];
    Arrays.setAll(clusters, source -> result.sources().get(indices[source]).cluster());
    return IntStream.of(IndexSets.spread(IndexSets.descending(clusters), most)).sorted().toArray();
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

  private static List<Merge> merges(SourceRates profiles, int[] leaves) {
    return new WardTree(new CosineDelta(profiles, leaves).distances(leaves)).merges();
  }

  private float[][] similarities(int[] leaves) {
    double[][] distances = new CosineDelta(profiles, leaves).distances(leaves);
    float[][] cosines = new float[leaves.length][leaves.length];
    for (int a = 0; a < leaves.length; a++) {
      for (int b = 0; b < leaves.length; b++) {
        cosines[a][b] = (float) (1 - distances[a][b]);
      }
    }
    return cosines;
  }

  private List<Link> links(int[] nodes) {
    double[][] distances = new CosineDelta(profiles, nodes).distances(nodes);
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
