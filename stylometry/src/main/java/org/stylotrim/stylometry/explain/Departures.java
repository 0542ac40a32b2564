package org.stylotrim.stylometry.explain;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stylotrim.result.ClusterEvidence.Contribution;
import org.stylotrim.result.ClusterEvidence.Departure;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.stylometry.authors.ClusterStudy;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Keyness;
import org.stylotrim.stylometry.math.Usage;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.ChunkFit;

/** The features that put a chunk or a source far from the centre of the nearest cluster. */
final class Departures {
  private static final int FOR_A_CHUNK = 6;
  private static final int FOR_A_SOURCE = 8;
  private static final int MOST_OUTLIERS = 30;

  // Each chunk that is explained takes a pass over all columns, and most of its bytes in a page.
  private static final int MOST_ALL_EXPLAINED = 6000;
  private static final int EXPLAINED_OF_MORE = 1500;

  private final ClusterStudy study;
  private final ChunkTable layout;
  private final DivergenceTerms byFeature;
  private final ClusterRates rates;

  /** A cluster by the user's number, with its centre and its rates. */
  private record Reference(int cluster, double[] centre, double[] rates) {}

  Departures(ClusterStudy study, ClusterRates rates) {
    this.study = study;
    this.rates = rates;
    layout = study.input().layout();
    byFeature = new DivergenceTerms(study.input().space());
  }

  /** The chunks worth explaining: all or, of very many, the trimmed and then the farthest. */
  static BitSet chosen(List<ChunkVerdict> chunks) {
    BitSet chosen = new BitSet();
    IntStream.range(0, chunks.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer row) -> chunks.get(row).cluster() > 0)
                .thenComparingDouble(row -> -chunks.get(row).divergence()))
        .limit(chunks.size() <= MOST_ALL_EXPLAINED ? chunks.size() : EXPLAINED_OF_MORE)
        .forEach(chosen::set);
    return chosen;
  }

  /** By row of the table. */
  Map<Integer, Departure> ofChunks(BitSet rows) {
    Map<Integer, Departure> departures = new HashMap<>();
    int[] nearest = new int[layout.chunks()];
    Arrays.setAll(nearest, chunk -> rows.get(layout.tableRow(chunk)) ? nearest(chunk) : -1);
    for (int[] chunks : IndexSets.of(nearest).stream().filter(own -> own.length > 0).toList()) {
      Reference from = reference(chunks[0]);
      for (int chunk : chunks) {
        departures.put(
            layout.tableRow(chunk), departure(new int[] {chunk}, from, FOR_A_CHUNK, j -> true));
      }
    }
    return departures;
  }

  /** Each outlier against the cluster that is nearest to most of its chunks, by its markers. */
  Map<Integer, Departure> ofOutliers() {
    int[] order = layout.sourcesInTableOrder();
    List<SourceVerdict> sources = study.result().sources();
    double[] scores = sources.stream().mapToDouble(SourceVerdict::outlierScore).toArray();
    Map<Integer, Usage> usages = new HashMap<>();
    Map<Integer, Departure> outliers = new LinkedHashMap<>();
    for (int index : IndexSets.descending(scores)) {
      if (sources.get(index).outlier() && outliers.size() < MOST_OUTLIERS) {
        int[] chunks = layout.chunksOf(order[index]).toArray();
        Reference from = reference(typical(chunks));
        Keyness keyness =
            new Keyness(
                rates.usage(chunks),
                usages.computeIfAbsent(from.cluster(), c -> rates.usage(rates.members().get(c))));
        outliers.put(index, departure(chunks, from, FOR_A_SOURCE, keyness::isMarker));
      }
    }
    return Collections.unmodifiableMap(outliers);
  }

  private int nearest(int chunk) {
    return study.result().chunks().get(layout.tableRow(chunk)).nearest();
  }

  /** A chunk whose nearest cluster is the commonest among these. */
  private int typical(int[] chunks) {
    int[] nearest = IntStream.of(chunks).map(this::nearest).toArray();
    return chunks[Collections.max(IndexSets.of(nearest), comparingInt(own -> own.length))[0]];
  }

  private Reference reference(int chunk) {
    ChunkFit fit = study.solution().fit();
    double[] centre = fit.centres()[fit.nearest(chunk)];
    return new Reference(nearest(chunk), centre, rates.pooled(rates.members().get(nearest(chunk))));
  }

  private Departure departure(int[] chunks, Reference reference, int most, IntPredicate shown) {
    double[] terms = new double[layout.features()];
    for (int chunk : chunks) {
      double weight = study.input().space().points().weight(chunk);
      Vectors.addScaled(terms, weight, byFeature.of(chunk, reference.centre()));
    }
    double divergence = 0;
    for (int j = 0; j < terms.length; j++) {
      divergence += terms[j] > 0 ? terms[j] : 0;
      terms[j] = shown.test(j) ? terms[j] : 0;
    }
    double[] own = rates.pooled(chunks);
    List<Contribution> contributions = new ArrayList<>();
    for (int j : IndexSets.largest(terms, most)) {
      double expected = reference.rates()[j];
      // A cluster's only chunk differs from its centre by rounding alone.
      if (Math.abs(own[j] - expected) > 1e-9 * Math.abs(expected)) {
        contributions.add(new Contribution(j, own[j], expected, terms[j] / divergence));
      }
    }
    return new Departure(reference.cluster(), contributions);
  }
}
