package org.stylotrim.stylometry.authors.grouping;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.result.Doubt;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.compare.SourcePairs;
import org.stylotrim.stylometry.math.Gram;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.model.SourceStyles;
import org.stylotrim.stylometry.trimmed.VerdictStrength;

/**
 * The model of some sources of a table, which it numbers by their places. There are two or more.
 */
record SourceModel(
    SourceStyles styles, int[] sources, SourceBatches batches, AuthorPartition authors) {
  static SourceModel of(
      SourceStyles styles,
      int[] sources,
      @Nullable ReferenceRatios reference,
      int threads,
      Progress progress) {
    SourceBatches batches =
        new SourceBatches(
            sources.length,
            // The panels of a larger corpus are themselves made in parallel.
            some ->
                PairRatios.of(
                    SourcePairs.of(
                        styles,
                        IndexSets.pick(sources, some),
                        some.length < Math.min(sources.length, SourceBatches.MOST_SOURCES)
                            ? 1
                            : threads),
                    Constants.FITTED.ratio()),
            place -> styles.vector(sources[place]),
            threads,
            progress);
    return new SourceModel(
        styles,
        sources,
        batches,
        new AuthorPartition(
            batches, Constants.FITTED, reference == null ? null : reference.among(sources)));
  }

  /** How firmly each source's place in {@code groups} stands. */
  List<VerdictStrength> strengths(int[] groups, int threads, Progress progress) {
    List<Membership> verdicts = Membership.of(groups, batches.sampled(), authors);
    List<Integer> next =
        batches.judge(
            groups,
            some -> {
              double[][] cosines =
                  batches.isSampled()
                      ? Gram.of(styles.vectors(IndexSets.pick(sources, some)))
                      : batches.sample().scores().cosines();
              return IntStream.of(Margins.nearestGroups(cosines, IndexSets.pick(groups, some)))
                  .boxed()
                  .toList();
            });
    int[] sizes = IndexSets.sizes(groups);
    Margins margins = new Margins(place -> styles.vector(sources[place]), groups);
    return Parallel.map(
        groups.length,
        threads,
        "Testing stability",
        progress,
        s -> {
          Membership judged = verdicts.get(s);
          boolean alone = groups[s] < 0 || sizes[groups[s]] == 1;
          Margins.Margin margin = alone || next.get(s) < 0 ? null : margins.over(s, next.get(s));
          double right = alone ? 1 - judged.probability() : judged.probability();
          return new VerdictStrength(
              next.get(s),
              margin == null ? null : margin.margin(),
              authors.strangeness(s) / Partitions.OUTLIER,
              margin == null ? right : margin.stability(),
              judged.probability(),
              judged.doubtful() || (margin != null && margin.stability() < Doubt.THRESHOLD));
        });
  }
}
