package org.stylotrim.stylometry.cluster;

import static java.util.stream.Collectors.joining;
import static org.stylotrim.stylometry.Wording.count;
import static org.stylotrim.stylometry.Wording.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.stylotrim.stylometry.cluster.ClusterResult.Choice;
import org.stylotrim.stylometry.cluster.ClusterResult.Passage;
import org.stylotrim.stylometry.cluster.ClusterResult.Reading;
import org.stylotrim.stylometry.cluster.ClusterResult.SourceVerdict;

/** A clustering in plain sentences, the same at the terminal and in the report. */
public final class Findings {
  private static final int MOST_NAMED = 8;

  private Findings() {}

  /** The reading first, then its alternatives, then every reason for caution. */
  public static List<String> of(ClusterResult result) {
    List<String> sentences = new ArrayList<>();
    Choice choice = result.choice();
    long outliers = result.sources().stream().filter(SourceVerdict::outlier).count();
    sentences.add("Finding: " + reading(result.k(), outliers) + ". " + origin(choice));
    if (choice.weak()) {
      sentences.add(
          result.k() == 1
              ? "No clear division was found. That fits one author but does not prove it: short"
                  + " texts, or authors who write alike, look the same."
              : "The evidence for this number of groups is weak. Treat the groups as a lead, not"
                  + " as authors.");
    }
    if (!choice.alternatives().isEmpty()) {
      sentences.add(
          "Also defensible: "
              + choice.alternatives().stream().map(Findings::alternative).collect(joining("; or "))
              + ".");
    }
    note(sentences, result, SourceVerdict::doubtful, "Doubtful, so not to be relied on");
    note(sentences, result, SourceVerdict::tooShort, "Too short to judge well");
    // Where no division was found, the result says nothing against anybody's label.
    if (result.k() > 1 || !choice.weak()) {
      note(sentences, result, SourceVerdict::labelDisagrees, "At odds with their labels");
    }
    result.sources().stream()
        .filter(SourceVerdict::split)
        .limit(MOST_NAMED)
        .forEach(source -> sentences.add(split(source)));
    if (result.objective() != null) {
      sentences.add(
          "The objective of tclust, a log-likelihood, is " + decimal(result.objective(), 4) + ".");
    }
    if (result.discernability() != null && result.kept() < result.chunks().size()) {
      sentences.add(robustness(result.discernability()));
    }
    return sentences;
  }

  private static String robustness(double share) {
    return "Robustness: at this trimming, the groups should withstand "
        + (share < 0.0005 ? "almost no" : "about " + decimal(100 * share, 1) + "%")
        + " added foreign text. This is an estimate (B_h), from a guarantee for large corpora.";
  }

  /** Short words for the reasons to be careful with a source's verdict. */
  public static List<String> marks(SourceVerdict source) {
    List<String> marks = new ArrayList<>();
    if (source.doubtful()) {
      marks.add("doubtful");
    }
    if (source.tooShort()) {
      marks.add("short");
    }
    if (source.labelDisagrees()) {
      marks.add("label disagrees");
    }
    if (source.split()) {
      marks.add("split");
    }
    return marks;
  }

  /** The first {@code most} names, and how many follow. */
  public static String names(List<String> names, int most) {
    return names.stream().limit(most).collect(joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  private static String reading(int k, long outliers) {
    return count(k, "group")
        + " and "
        + (outliers == 0 ? "no outlier" : count(outliers, "outlier source"));
  }

  private static String alternative(Reading other) {
    return reading(other.k(), other.outlierSources())
        + " (-k "
        + other.k()
        + " --keep "
        + other.kept()
        + ")";
  }

  private static String origin(Choice choice) {
    if (choice.automaticK()) {
      return choice.automaticKept()
          ? "The number of groups and the trimming were chosen from the data."
          : "The number of groups was chosen from the data; you set the trimming.";
    }
    return choice.automaticKept()
        ? "You set the number of groups; the trimming was chosen from the data."
        : "You set the number of groups and the trimming.";
  }

  private static void note(
      List<String> sentences, ClusterResult result, Predicate<SourceVerdict> test, String lead) {
    List<String> names = result.sources().stream().filter(test).map(SourceVerdict::name).toList();
    if (!names.isEmpty()) {
      sentences.add(lead + ": " + names(names, MOST_NAMED) + ".");
    }
  }

  private static String split(SourceVerdict source) {
    List<String> passages = source.passages().stream().map(Findings::passage).toList();
    return source.name() + " is split: " + names(passages, MOST_NAMED) + ".";
  }

  private static String passage(Passage passage) {
    String chunks =
        passage.firstChunk() == passage.lastChunk()
            ? "chunk " + passage.firstChunk()
            : "chunks " + passage.firstChunk() + "-" + passage.lastChunk();
    String offsets =
        passage.start() == null
            ? ""
            : String.format(Locale.ROOT, " (characters %d-%d)", passage.start(), passage.end());
    return chunks
        + offsets
        + (passage.cluster() == 0 ? " trimmed" : " in cluster " + passage.cluster());
  }
}
