package org.stylotrim.stylometry.cluster.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.model.IndexSets;
import org.stylotrim.stylometry.model.SourceRates;
import org.stylotrim.stylometry.model.Vectors;

/** Decides which sources go together and which stay out, before any chunk is clustered. */
final class Planner {
  // A group this far from most of the corpus is another kind of text, not just another author.
  private static final double FOREIGN_GAP = 1;

  // Shares of the best silhouette: for a cut worth offering, and for one that the user asks for.
  private static final double AS_CLEAR = 0.95;
  private static final double NEARLY_AS_CLEAR = 0.9;

  private final ChunkTable layout;
  private final SourceRates profiles;
  private final ChiSquareDistance gaps;
  private final int[] anchors;
  private final NaturalGroups natural;
  private final List<int[]> foreign;

  /** {@code anchors} are the sources that may shape groups; the others are placed afterwards. */
  Planner(ChunkTable layout, SourceRates profiles, ChiSquareDistance gaps, int[] anchors) {
    this.layout = layout;
    this.profiles = profiles;
    this.gaps = gaps;
    this.anchors = anchors;
    natural = new NaturalGroups(profiles, gaps, anchors);
    foreign = foreignGroups();
  }

  /** The foreign groups, a minority together, in the order in which to leave them out. */
  private List<int[]> foreignGroups() {
    List<int[]> found = new ArrayList<>();
    int[] byChunk =
        Arrays.stream(anchors).flatMap(s -> layout.chunksOf(s).map(chunk -> s)).toArray();
    int room = (byChunk.length - 1) / 2;
    for (int[] group :
        natural.groups().stream().sorted(Comparator.comparingInt(this::chunks)).toList()) {
      if (chunks(group) <= room
          && gaps.between(group, IndexSets.without(byChunk, group)) > FOREIGN_GAP) {
        found.add(group);
        room -= chunks(group);
      }
    }
    found.sort(
        Comparator.<int[], Boolean>comparing(group -> !isScrap(group))
            .thenComparingDouble(group -> -gaps.between(group, IndexSets.without(byChunk, group))));
    return found;
  }

  NaturalGroups natural() {
    return natural;
  }

  /**
   * The groups that the data show. A lone text is left out if it is foreign, or if it is a stranger
   * and lone texts are the exception. Several among several groups are taken for authors of one
   * text.
   *
   * @param budget the most chunks that may be left out
   * @param setTrimming whether the user asked for that many, so that foreign groups should go too
   */
  GroupMembership automatic(int budget, boolean setTrimming) {
    List<int[]> groups = new ArrayList<>(natural.groups());
    List<int[]> leaving = new ArrayList<>(foreign);
    leaving.removeIf(group -> group.length > 1 && !setTrimming);
    List<int[]> lone = groups.stream().filter(g -> g.length == 1 && !foreign.contains(g)).toList();
    boolean oneBody = groups.stream().filter(g -> g.length > 1).count() == 1;
    if (lone.size() < groups.size()
        && (lone.size() == 1 || (oneBody && 3 * lone.size() <= anchors.length))) {
      GroupMembership standing =
          new GroupMembership(
              profiles, gaps, groups.stream().filter(g -> !lone.contains(g)).toList());
      lone.stream()
          .filter(g -> standing.outlierScore(g[0], standing.home(g[0])) > 1)
          .forEach(leaving::add);
    }
    int room = budget;
    for (int[] group : leaving) {
      if (chunks(group) <= room && groups.size() > 1) {
        groups.remove(group);
        room -= chunks(group);
      }
    }
    return new GroupMembership(profiles, gaps, groups);
  }

  /** Exactly {@code k} groups, which is at most the number of anchors. */
  GroupMembership given(int k, int budget) {
    if (k == natural.groups().size() && foreign.stream().noneMatch(this::isScrap)) {
      return new GroupMembership(profiles, gaps, natural.groups());
    }
    int[] members = anchors;
    int surplus = natural.groups().size() - k;
    int room = budget;
    List<int[]> staying = new ArrayList<>();
    int scraps = (int) foreign.stream().filter(this::isScrap).count();
    for (int[] group : foreign) {
      // The number of clusters left for the other sources if this group and the next ones stay.
      int left = k - staying.size() - (foreign.size() - foreign.indexOf(group));
      boolean leaves =
          isScrap(group)
              ? surplus > 0 || relativeSilhouette(left + scraps) >= NEARLY_AS_CLEAR
              : surplus > 0 && relativeSilhouette(left) < AS_CLEAR;
      scraps -= isScrap(group) ? 1 : 0;
      if (leaves && chunks(group) <= room && members.length - group.length >= k) {
        members = IndexSets.without(members, group);
        room -= chunks(group);
        surplus--;
      } else {
        staying.add(group);
      }
    }
    GroupMembership first = new GroupMembership(profiles, gaps, divide(members, staying, k));
    int[] strangers =
        IntStream.range(0, k)
            .mapToObj(g -> minority(first.strangers(g), first.groups().get(g)))
            .flatMapToInt(Arrays::stream)
            .toArray();
    if (strangers.length == 0 || chunks(strangers) > room) {
      return first;
    }
    return new GroupMembership(
        profiles, gaps, divide(IndexSets.without(members, strangers), staying, k));
  }

  /** Where half a group are strangers, nothing says which half belongs. */
  private static int[] minority(int[] strangers, int[] group) {
    return 2 * strangers.length < group.length ? strangers : new int[0];
  }

  /**
   * Foreign groups that stay are set apart, so that they do not blur the differences of the rest.
   */
  private List<int[]> divide(int[] members, List<int[]> apart, int k) {
    int[] rest = IndexSets.without(members, IndexSets.union(apart));
    int wanted = k - apart.size();
    if (wanted < 1
        || wanted > rest.length
        || rest.length + IndexSets.union(apart).length != members.length) {
      return natural.division(members).groups(k);
    }
    List<int[]> groups = new ArrayList<>(natural.division(rest).groups(wanted));
    groups.addAll(apart);
    return groups;
  }

  /** Whether a group is too slight to deserve one of the user's clusters. */
  private boolean isScrap(int[] group) {
    double usual = Vectors.median(natural.groups().stream().mapToDouble(this::chunks).toArray());
    return group.length <= 2 && 3 * chunks(group) < usual;
  }

  /** The silhouette of {@code k} groups among the sources that are not foreign, over the best. */
  private double relativeSilhouette(int k) {
    TreeCuts rest = natural.division(IndexSets.without(anchors, IndexSets.union(foreign)));
    double best = rest.silhouette(rest.bestCount());
    return best > 0 ? rest.silhouette(k) / best : 0;
  }

  /** Whether {@code k} is the count at which every natural group, lone texts too, is a cluster. */
  boolean isEveryGroup(int k) {
    return k == natural.groups().size();
  }

  /** Other numbers of groups that the data would bear, given that {@code chosen} was taken. */
  List<Integer> otherCounts(int chosen) {
    int all = natural.groups().size();
    TreeCuts top = natural.division(anchors);
    int best = top.bestCount();
    IntStream close =
        IntStream.range(2, anchors.length)
            .filter(
                k ->
                    top.silhouette(k)
                        >= Math.max(NaturalGroups.FAINT, AS_CLEAR * top.silhouette(best)))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -top.silhouette(k)))
            .mapToInt(k -> k);
    return IntStream.concat(IntStream.of(all - foreign.size(), all), close)
        .filter(k -> k != chosen)
        .distinct()
        .boxed()
        .toList();
  }

  private int chunks(int[] group) {
    return Arrays.stream(group).map(layout::size).sum();
  }
}
