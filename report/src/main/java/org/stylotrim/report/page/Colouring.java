package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stylotrim.report.sentence.Highlights;
import org.stylotrim.report.sentence.Highlights.Group;
import org.stylotrim.report.svg.Key;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.Cluster;

/**
 * One way to sort the chunks of the map into groups.
 *
 * @param groupOf each chunk's index among the {@code keys}
 */
record Colouring(String by, List<Key> keys, int[] groupOf) {
  /** Group 0 is the trimmed chunks, and each cluster has its own number. */
  static Colouring byCluster(ClusterResult result) {
    List<Key> keys = new ArrayList<>(List.of(new Key("c0", Mark.TRIMMED, "trimmed")));
    for (Group group : Highlights.groups(result)) {
      keys.add(new Key("c" + group.number(), Mark.of(group.number()), group.name()));
    }
    return new Colouring(
        "cluster", keys, result.chunks().stream().mapToInt(ChunkVerdict::cluster).toArray());
  }

  /**
   * Group 0 is the chunks with no label. A label takes the mark of the cluster that it leads, so
   * that switching the colouring changes only the chunks on which the two disagree.
   */
  static Colouring byLabel(ClusterResult result) {
    Map<String, Mark> marks = new LinkedHashMap<>();
    for (Cluster cluster : result.clusters()) {
      if (cluster.author() != null) {
        marks.putIfAbsent(cluster.author(), Mark.of(cluster.cluster()));
      }
    }
    Map<String, Integer> groups = new TreeMap<>();
    for (ChunkVerdict chunk : result.chunks()) {
      if (chunk.label() != null) {
        groups.put(chunk.label(), 0);
      }
    }
    List<Key> keys = new ArrayList<>(List.of(new Key("l0", Mark.NONE, "no label")));
    int next = result.k();
    for (Map.Entry<String, Integer> label : groups.entrySet()) {
      Mark mark = marks.get(label.getKey());
      label.setValue(keys.size());
      keys.add(new Key("l" + keys.size(), mark == null ? Mark.of(++next) : mark, label.getKey()));
    }
    return new Colouring(
        "label",
        keys,
        result.chunks().stream()
            .mapToInt(chunk -> chunk.label() == null ? 0 : groups.getOrDefault(chunk.label(), 0))
            .toArray());
  }

  /** The chunks of each group. */
  int[][] members() {
    int[][] members = new int[keys.size()][];
    int[] sizes = new int[members.length];
    for (int group : groupOf) {
      sizes[group]++;
    }
    for (int i = groupOf.length - 1; i >= 0; i--) {
      int group = groupOf[i];
      members[group] = members[group] == null ? new int[sizes[group]] : members[group];
      members[group][--sizes[group]] = i;
    }
    for (int group = 0; group < members.length; group++) {
      members[group] = members[group] == null ? new int[0] : members[group];
    }
    return members;
  }

  /** The keys to list: as many groups as can be told apart, then group 0 if it is used. */
  List<Key> legend() {
    List<Key> legend = new ArrayList<>(keys.subList(1, Math.min(keys.size(), Key.MOST + 1)));
    if (members()[0].length > 0) {
      legend.add(keys.get(0));
    }
    return legend;
  }
}
