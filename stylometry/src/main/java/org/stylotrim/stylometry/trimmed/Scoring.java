package org.stylotrim.stylometry.trimmed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.bregman.Agreement;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.settings.Settings;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.IndexSets;

/**
 * Compares partitions with the labels. Unlabelled chunks are left out; trimmed ones are a class.
 */
public final class Scoring {
  private static final int UNLABELLED = -2;
  private static final int NOISE = -1;

  private final ChunkTable layout;
  private final Set<String> noise = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final int[] classes;
  private final int[] labelled;
  private final int[] truth;
  private final boolean comparable;

  public Scoring(ChunkTable layout, Set<String> noiseLabels, String inputName) {
    this.layout = layout;
    noise.addAll(noiseLabels);
    Set<String> labels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, Integer> numbers = new HashMap<>();
    classes = new int[layout.chunks()];
    for (int i = 0; i < classes.length; i++) {
      String label = layout.chunk(i).label();
      if (label == null) {
        classes[i] = UNLABELLED;
      } else {
        labels.add(label);
        classes[i] = isNoise(label) ? NOISE : numbers.computeIfAbsent(label, l -> numbers.size());
      }
    }
    labelled = labelled(IntStream.range(0, classes.length));
    truth = IndexSets.pick(classes, labelled);
    comparable = IntStream.of(truth).anyMatch(own -> own != truth[0]);
    for (String label : noise) {
      if (!labels.contains(label)) {
        List<String> some = labels.stream().limit(30).toList();
        throw new InputException(
            Message.of(
                "%s names '%s', which is no label in %s. %s",
                Settings.NOISE,
                label,
                inputName,
                some.isEmpty()
                    ? Message.of("It has no labels, so drop %s.", Settings.NOISE)
                    : "Choose from " + String.join(", ", some) + "."));
      }
    }
  }

  private boolean isNoise(String label) {
    return noise.contains(label);
  }

  /** Null without two classes to tell apart, where the scores would mean nothing. */
  public @Nullable Double nmi(int[] clusters) {
    return comparable ? Agreement.nmi(truth, IndexSets.pick(clusters, labelled)) : null;
  }

  /**
   * Each of the {@code outlierGroups}, which count from 1, is a class of sources, unless labels of
   * noise say that the true outliers are one.
   */
  public @Nullable Scores scores(int[] clusters, int[] sourceClusters, int[] outlierGroups) {
    int[] sources = sourceClusters.clone();
    if (noise.isEmpty()) {
      Arrays.setAll(sources, s -> sources[s] < 0 ? sources[s] - outlierGroups[s] : sources[s]);
    }
    Double nmi = nmi(clusters);
    if (nmi == null) {
      return null;
    }

    int[] firsts = labelled(IntStream.range(0, layout.sources()).map(layout::firstChunk));
    return new Scores(
        nmi,
        Agreement.ari(truth, IndexSets.pick(clusters, labelled)),
        Agreement.ari(
            pick(firsts, i -> classes[i]), pick(firsts, i -> sources[layout.sourceOf(i)])));
  }

  /** The label of more than half of the labelled {@code chunks}, if there is one. */
  public @Nullable String author(int[] chunks) {
    Map<String, Integer> votes = new HashMap<>();
    int[] members = labelled(IntStream.of(chunks));
    for (int i : members) {
      String label = Objects.requireNonNull(layout.chunk(i).label());
      if (2 * votes.merge(label, 1, Integer::sum) > members.length) {
        return label;
      }
    }
    return null;
  }

  private int[] labelled(IntStream chunks) {
    return chunks.filter(i -> classes[i] != UNLABELLED).toArray();
  }

  private static int[] pick(int[] indices, IntUnaryOperator value) {
    return IntStream.of(indices).map(value).toArray();
  }
}
