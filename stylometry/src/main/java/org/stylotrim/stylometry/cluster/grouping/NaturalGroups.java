package org.stylotrim.stylometry.cluster.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/**
 * The groups that the sources fall into when nobody says how many there are.
 *
 * <p>The silhouette picks a cut of the tree, but it can never pick one group or a group of one, and
 * a foreign genre makes all else look alike to it. So a cut must also part groups by more than one
 * author's range, each group is looked at again on its own, and strangers are set apart.
 */
final class NaturalGroups {
  /** The least silhouette that is more than chance and topic give to one author's texts. */
  static final double FAINT = 0.08;

  private static final double CLEAR = 0.25;
  private static final double CLEAR_WITHIN_GROUP = 0.28;
  // Lower, since a group that holds most sources is often just what a foreign minority left over.
  private static final double CLEAR_WITHIN_MAJORITY = 0.2;
  private static final double GAP_IF_CLEAR = 0.25;
  private static final double GAP_IF_FAINT = 0.35;

  private final SourceRates profiles;
  private final ChiSquareDistance gaps;
  private final Map<List<Integer>, TreeCuts> divisions = new HashMap<>();
  private final List<int[]> groups = new ArrayList<>();
  private final double silhouette;

  NaturalGroups(SourceRates profiles, ChiSquareDistance gaps, int[] anchors) {
    this.profiles = profiles;
    this.gaps = gaps;
    TreeCuts top = division(anchors);
    silhouette = top.silhouette(top.bestCount());
    List<int[]> divided = divide(top, FAINT);
    GroupMembership standing = new GroupMembership(profiles, gaps, divided);
    for (int g = 0; g < divided.size(); g++) {
      int[] strangers = standing.strangers(g);
      int[] rest = IndexSets.without(divided.get(g), strangers);
      if (rest.length > 0) {
        groups.add(rest);
      }
      Arrays.stream(strangers).forEach(source -> groups.add(new int[] {source}));
    }
  }

  private List<int[]> divide(TreeCuts division, double leastSilhouette) {
    int k = division.bestCount();
    if (division.silhouette(k) >= leastSilhouette) {
      List<int[]> parts = division.groups(k);
      double needed = division.silhouette(k) >= CLEAR ? GAP_IF_CLEAR : GAP_IF_FAINT;
      if (!profiles.replicated() || separation(division.members(), parts) >= needed) {
        return parts.stream()
            .flatMap(
                part -> {
                  boolean mostOfAll = 2 * part.length > division.members().length;
                  double least = mostOfAll ? CLEAR_WITHIN_MAJORITY : CLEAR_WITHIN_GROUP;
                  return divide(new TreeCuts(profiles, part), least).stream();
                })
            .toList();
      }
    }
    return List.of(division.members());
  }

  private double separation(int[] members, List<int[]> parts) {
    return Vectors.median(
        parts.stream()
            .mapToDouble(part -> gaps.between(part, IndexSets.without(members, part)))
            .toArray());
  }

  List<int[]> groups() {
    return groups;
  }

  /** The best silhouette of the whole corpus. */
  double silhouette() {
    return silhouette;
  }

  /** The division of {@code members}, which is costly enough to remember. */
  TreeCuts division(int[] members) {
    return divisions.computeIfAbsent(
        Arrays.stream(members).boxed().toList(), key -> new TreeCuts(profiles, members));
  }
}
