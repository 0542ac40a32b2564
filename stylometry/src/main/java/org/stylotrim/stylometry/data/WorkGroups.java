package org.stylotrim.stylometry.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.result.ClusterResult.Cluster;
import org.stylotrim.stylometry.warning.ClusterWarning;

/**
 * Warns when clusters look like works and not authors. A cluster of three or more sources is one
 * work if most of its pairs are: by the works that the user named or, where most have none, by
 * {@link SharedWorks}. A third of such clusters must be so, since any author may keep to a subject.
 */
public final class WorkGroups {
  private static final int FEWEST_SOURCES = 3;
  private static final int ONE_CLUSTER_IN = 3;

  // A longer source is no chapter or scene, and need not be read again.
  private static final int MOST_WORDS = 15_000;
  private static final int SOURCES_READ = 800;
  private static final int MOST_OF_A_CLUSTER = 16;

  private WorkGroups() {}

  /** Tells the user through {@code data}, so call it before the provenance is taken. */
  public static void check(Dataset data, List<Cluster> clusters) {
    Map<String, String> works = new HashMap<>();
    for (Chunk chunk : data.table().chunks()) {
      if (chunk.work() != null) {
        works.put(chunk.source(), chunk.work());
      }
    }
    List<Cluster> large =
        clusters.stream().filter(c -> c.sources().size() >= FEWEST_SOURCES).toList();
    Set<Integer> found = new TreeSet<>();
    List<Cluster> unnamed = new ArrayList<>();
    for (Cluster cluster : large) {
      List<String> named =
          cluster.sources().stream().map(works::get).filter(Objects::nonNull).toList();
      if (2 * named.size() <= cluster.sources().size()) {
        unnamed.add(cluster);
      } else if (mostPairsAgree(named)) {
        found.add(cluster.cluster());
      }
    }
    Corpus corpus = data.corpus();
    if (corpus != null) {
      found.addAll(byRareWords(corpus, unnamed));
    }
    if (clusters.size() > 1 && !found.isEmpty() && ONE_CLUSTER_IN * found.size() >= large.size()) {
      data.warn(new ClusterWarning.GroupsAreWorks(List.copyOf(found), clusters.size()));
    }
  }

  private static boolean mostPairsAgree(List<String> works) {
    Map<String, Long> sizes = new HashMap<>();
    works.forEach(work -> sizes.merge(work, 1L, Long::sum));
    return 2 * sizes.values().stream().mapToLong(n -> n * (n - 1)).sum()
        > works.size() * (works.size() - 1L);
  }

  private static Set<Integer> byRareWords(Corpus corpus, List<Cluster> clusters) {
    Map<String, Source> parts = new HashMap<>();
    corpus.sources().stream()
        .filter(source -> source.words() <= MOST_WORDS)
        .forEach(source -> parts.put(source.name(), source));
    int each =
        Math.max(
            FEWEST_SOURCES,
            Math.min(MOST_OF_A_CLUSTER, SOURCES_READ / Math.max(1, clusters.size())));
    List<SharedWorks.Words> words = new ArrayList<>();
    List<Integer> groups = new ArrayList<>();
    for (Cluster cluster : clusters) {
      // Names of files mostly follow works, and must not decide which are read.
      List<Source> own =
          cluster.sources().stream()
              .map(parts::get)
              .filter(Objects::nonNull)
              .sorted(Comparator.comparing(Source::sha256))
              .toList();
      if (own.size() >= FEWEST_SOURCES && 2 * own.size() > cluster.sources().size()) {
        for (Source source : own.subList(0, Math.min(each, own.size()))) {
          words.add(SharedWorks.Words.of(corpus.tokens(source)));
          groups.add(cluster.cluster());
        }
      }
    }
    return SharedWorks.likeOneWork(words, groups.stream().mapToInt(group -> group).toArray());
  }
}
