package org.stylotrim.report.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stylotrim.corpus.table.Csv;
import org.stylotrim.result.ClusterEvidence.Kinship;
import org.stylotrim.result.ClusterEvidence.Link;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** The network of sources as the two tables that Gephi imports. */
public final class Network {
  private static final List<String> NODE_COLUMNS =
      List.of("Id", "Label", "author", "cluster", "outlier", "chunks");
  private static final List<String> EDGE_COLUMNS =
      List.of("Source", "Target", "Type", "Weight", "distance");

  private Network() {}

  public static void addTo(OutputFolder files, Kinship kinship, List<SourceVerdict> sources) {
    List<List<?>> nodes = new ArrayList<>();
    for (int index : kinship.nodes()) {
      SourceVerdict s = sources.get(index);
      nodes.add(
          Arrays.asList(index + 1, s.name(), s.label(), s.cluster(), s.outlier(), s.chunks()));
    }
    List<List<?>> edges = new ArrayList<>();
    for (Link link : kinship.links()) {
      double distance = Math.round(1e4 * link.distance()) / 1e4;
      edges.add(
          List.of(link.first() + 1, link.second() + 1, "Undirected", link.weight(), distance));
    }
    files
        .add("network-nodes.csv", file -> Csv.write(file, NODE_COLUMNS, nodes))
        .add("network-edges.csv", file -> Csv.write(file, EDGE_COLUMNS, edges));
  }
}
