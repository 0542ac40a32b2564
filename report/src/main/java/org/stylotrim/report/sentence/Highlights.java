package org.stylotrim.report.sentence;

import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.result.ClusterFindings;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.Cluster;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/**
 * What a summary of a clustering leads with, each list in the order of its interest.
 *
 * @param groups every cluster, by number
 * @param strangest the outliers, and after them the other sources, by falling outlier score
 * @param surprises the sources whose labels disagree with their groups
 * @param undivided whether the only group is there for want of evidence, which makes nothing sure
 */
public record Highlights(
    List<Group> groups,
    List<SourceVerdict> strangest,
    List<SourceVerdict> surprises,
    boolean undivided) {
  /**
   * A cluster with its sources, the firmest first.
   *
   * @param author its main label, after "mostly" if over a tenth of its chunks have others; or
   *     empty
   * @param hand whether it is a hand of one text
   */
  public record Group(Cluster cluster, String author, List<SourceVerdict> sources, boolean hand) {
    public int number() {
      return cluster.cluster();
    }

    public String name() {
      return author.isEmpty() ? (hand ? "Hand " : "Cluster ") + number() : number() + " " + author;
    }

    /** As it is called inside a sentence. */
    public String reference() {
      return (hand ? "hand " : "cluster ")
          + number()
          + (author.isEmpty() ? "" : " (" + author + ")");
    }

    /** How many of its sources are placed with no reason for doubt. */
    public int sure() {
      return (int) sources.stream().filter(Highlights::isSure).count();
    }

    /** It has two or more sure sources, and they are most of it. */
    public boolean isSure() {
      return sure() >= 2 && 2 * sure() > sources.size();
    }

    /** The mean over its sources; null unless the style model gave their verdicts. */
    public @Nullable Double probability() {
      OptionalDouble mean =
          sources.stream()
              .map(SourceVerdict::probability)
              .filter(Objects::nonNull)
              .mapToDouble(p -> p)
              .average();
      return mean.isPresent() ? mean.getAsDouble() : null;
    }

    public List<String> names() {
      return sources.stream().map(SourceVerdict::name).toList();
    }
  }

  public static Highlights of(ClusterResult result) {
    List<Group> groups = groups(result);
    Set<String> mislabelled = Set.copyOf(ClusterFindings.of(result).mislabelled());
    return new Highlights(
        groups,
        result.sources().stream()
            .sorted(
                Comparator.comparing(SourceVerdict::outlier)
                    .thenComparingDouble(SourceVerdict::outlierScore)
                    .reversed())
            .toList(),
        // To sit firmly among another author's texts is more of a surprise than to sit apart.
        result.sources().stream()
            .filter(source -> mislabelled.contains(source.name()))
            .sorted(
                Comparator.comparing((SourceVerdict s) -> !isAmongOthers(groups, s))
                    .thenComparing(firmestFirst()))
            .toList(),
        result.k() == 1 && result.choice().weak());
  }

  public static List<Group> groups(ClusterResult result) {
    int[] disagreeing = new int[result.k() + 1];
    for (ChunkVerdict chunk : result.chunks()) {
      if (chunk.cluster() > 0
          && chunk.label() != null
          && !chunk.label().equals(result.clusters().get(chunk.cluster() - 1).author())) {
        disagreeing[chunk.cluster()]++;
      }
    }
    List<List<SourceVerdict>> members = new ArrayList<>();
    result.clusters().forEach(cluster -> members.add(new ArrayList<>()));
    result.sources().stream()
        .filter(source -> source.cluster() > 0)
        .sorted(firmestFirst())
        .forEach(source -> members.get(source.cluster() - 1).add(source));
    List<Group> groups = new ArrayList<>();
    for (Cluster cluster : result.clusters()) {
      boolean mixed = 10 * disagreeing[cluster.cluster()] > cluster.chunks();
      // The hands of one text all have its label, which says nothing of any of them.
      String author =
          cluster.author() == null || result.hands() != null
              ? ""
              : (mixed ? "mostly " : "") + cluster.author();
      groups.add(
          new Group(
              cluster,
              author,
              List.copyOf(members.get(cluster.cluster() - 1)),
              result.hands() != null));
    }
    return List.copyOf(groups);
  }

  private static Comparator<SourceVerdict> firmestFirst() {
    return Comparator.comparing((SourceVerdict s) -> !isSure(s))
        .thenComparingDouble(s -> -Objects.requireNonNullElse(s.probability(), 0.0))
        .thenComparingDouble(s -> -Objects.requireNonNullElse(s.margin(), 0.0));
  }

  private static boolean isSure(SourceVerdict source) {
    return !source.outlier() && !source.doubtful() && !source.tooShort();
  }

  private static boolean isAmongOthers(List<Group> groups, SourceVerdict source) {
    String author = groups.get(source.cluster() - 1).cluster().author();
    return author != null && !author.equals(source.label());
  }

  /** The sure groups, those with most sure sources first. */
  public List<Group> sureGroups() {
    return groups.stream()
        .filter(Group::isSure)
        .sorted(Comparator.comparingInt(group -> -group.sure()))
        .toList();
  }

  /** Where the number of groups is itself in doubt, none is called sure. */
  public String sureHeading(ClusterResult result) {
    return result.choice().weak() ? "Firmest groups" : "Sure groups";
  }

  /** Whether the style model gave the verdicts, so that they have probabilities. */
  public boolean isModelled() {
    return ClusterSentences.isModelled(strangest);
  }

  public int outliers() {
    return (int) strangest.stream().filter(SourceVerdict::outlier).count();
  }

  /** Why a source is among the {@link #surprises}. */
  public String surprise(SourceVerdict source) {
    Group group = groups.get(source.cluster() - 1);
    return "labelled "
        + source.label()
        + (isAmongOthers(groups, source)
            ? ", but in " + group.reference()
            : (group.sources().size() == 1
                    ? ", but alone in cluster "
                    : ", but apart from most of them, in cluster ")
                + group.number())
        + strength(source);
  }

  /** Why a source is among the {@link #strangest}. */
  public String strangeness(SourceVerdict source) {
    String place =
        source.outlier()
            ? "outlier"
            : groups.get(source.cluster() - 1).sources().size() == 1 ? "alone" : "no outlier";
    return place
        + ", score "
        + Digits.fixed(source.outlierScore(), 2)
        + (source.doubtful() ? "; doubtful" : "");
  }

  private static String strength(SourceVerdict source) {
    Double probability = source.probability();
    return (probability == null ? "" : "; probability " + ClusterSentences.probability(probability))
        + (isSure(source) ? "" : "; doubtful");
  }

  /** How many sources are placed surely, and how many stand alone; empty if there is no placing. */
  public String census() {
    if (undivided || strangest.size() == 1) {
      return "";
    }
    long lone = groups.stream().filter(group -> group.sources().size() == 1).count();
    return placed()
        + (lone == 0
            ? ""
            : lone == groups.size()
                ? " No group holds more than one."
                : " Of the groups, "
                    + number(lone)
                    + (lone == 1 ? " holds" : " hold")
                    + " a single source.");
  }

  private String placed() {
    int sure = groups.stream().mapToInt(Group::sure).sum();
    int unsure = strangest.size() - sure - outliers();
    if (sure == strangest.size()) {
      return "Every source is placed surely.";
    }
    return "Of %s, %s placed surely%s."
        .formatted(
            count(strangest.size(), "source"),
            are(sure),
            unsure == 0 ? "" : " and " + are(unsure) + " doubtful or too short to judge");
  }

  private static String are(int count) {
    return count == 0 ? "none is" : number(count) + (count == 1 ? " is" : " are");
  }
}
