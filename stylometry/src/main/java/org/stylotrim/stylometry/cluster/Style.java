package org.stylotrim.stylometry.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.bregman.Clustering;

/** A table of texts seen source by source: the plans from which chunks are clustered. */
final class Style {
  // The tree takes quadratic time and memory, so a larger corpus is sampled and the rest placed.
  private static final int MOST_ANCHORS = 1200;

  private final Layout layout;
  private final Profiles profiles;
  private final List<Duplicates.Pair> duplicates;
  private final int[] anchors;
  private final Planner planner;

  /**
   * Each source's group, or {@link Clustering#TRIMMED}.
   *
   * @param kept how many chunks the sources in groups have
   */
  record Plan(Standing standing, int[] groupOf, int kept) {
    int k() {
      return standing.groups().size();
    }

    int outliers() {
      return (int) Arrays.stream(groupOf).filter(group -> group == Clustering.TRIMMED).count();
    }
  }

  Style(Layout layout, Profiles profiles, List<Duplicates.Pair> duplicates) {
    this.layout = layout;
    this.profiles = profiles;
    this.duplicates = duplicates;
    // A copy would make a perfect group with its original.
    int[] originals =
        Groups.without(
            IntStream.range(0, layout.sources()).toArray(),
            duplicates.stream().mapToInt(Duplicates.Pair::copy).toArray());
    int[] longEnough = Arrays.stream(originals).filter(s -> !layout.isShort(s)).toArray();
    anchors = Groups.spread(longEnough.length > 0 ? longEnough : originals, MOST_ANCHORS);
    planner =
        new Planner(
            layout,
            profiles,
            Gaps.of(profiles, layout.chunkSize(), layout.isOfWords(), anchors),
            anchors);
  }

  Profiles profiles() {
    return profiles;
  }

  Planner planner() {
    return planner;
  }

  /** The sources that shape the groups. No plan has more groups than there are of these. */
  int[] anchors() {
    return anchors;
  }

  /** The plan with the data's own number of groups; {@code keep} is 0 if that is free too. */
  Plan plan(int keep) {
    return place(planner.automatic(layout.chunks() - keep, keep > 0), keep);
  }

  /** The plan with {@code k} groups that leaves at least {@code keep} chunks in them. */
  Plan plan(int k, int keep) {
    return place(planner.given(k, layout.chunks() - keep), keep);
  }

  /** Each chunk's group under a plan. */
  int[] chunkGroups(Plan plan) {
    return IntStream.range(0, layout.chunks())
        .map(i -> plan.groupOf()[layout.sourceOf(i)])
        .toArray();
  }

  /** Puts each source that shapes no group into the nearest, unless it is a stranger there. */
  private Plan place(Standing standing, int keep) {
    int[] groupOf = IntStream.range(0, layout.sources()).map(standing::home).toArray();
    double[] scores = new double[groupOf.length];
    Arrays.setAll(scores, s -> standing.groupOf(s) < 0 ? standing.strangeness(s, groupOf[s]) : 0);
    for (Duplicates.Pair pair : duplicates) {
      groupOf[pair.copy()] = groupOf[pair.original()];
      scores[pair.copy()] = scores[pair.original()];
    }
    int kept = layout.chunks();
    for (int source : Groups.descending(scores)) {
      if (scores[source] > 1 && kept - layout.size(source) >= keep) {
        groupOf[source] = Clustering.TRIMMED;
        kept -= layout.size(source);
      }
    }
    return new Plan(standing, groupOf, kept);
  }
}
