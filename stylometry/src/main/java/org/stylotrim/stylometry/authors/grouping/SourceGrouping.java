package org.stylotrim.stylometry.authors.grouping;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.model.SourceStyles;
import org.stylotrim.stylometry.trimmed.Screening;
import org.stylotrim.stylometry.trimmed.VerdictStrength;

/**
 * Decides which sources share an author and which belong nowhere. It never sees a name or label.
 *
 * <p>What the {@link Screening} sets aside cannot move the body of the corpus. A copy follows its
 * original. Sources of another kind and damaged ones are outliers, and are grouped among themselves
 * by a style model of their own.
 */
public final class SourceGrouping {
  private final ChunkTable table;
  private final Screening screening;
  private final int threads;
  private final Progress progress;
  private final int[] body;
  private final int[] foreign;
  private final SourceStyles styles;

  /** Each is null for fewer than two sources. */
  private final @Nullable SourceModel ofBody;

  private final @Nullable SourceModel ofForeign;
  private final int[] foreignGroups;
  private final Map<List<Integer>, Plan> plans = new ConcurrentHashMap<>();

  /**
   * One division of the sources.
   *
   * @param groups each source's group from 0, or {@link org.stylotrim.bregman.Clustering#TRIMMED}
   * @param chunkGroups the same for each chunk
   * @param subgroups from 1, or 0 for none: for a trimmed source, its group among the outliers; for
   *     another, its division of the one author's texts
   */
  public record Plan(int[] groups, int[] chunkGroups, int[] subgroups) {
    public int k() {
      return IndexSets.count(groups);
    }

    /** How many chunks the sources in groups have. */
    public int kept() {
      return (int) Arrays.stream(chunkGroups).filter(group -> group != TRIMMED).count();
    }

    /** How many sources are in no group. */
    public int outliers() {
      return (int) Arrays.stream(groups).filter(group -> group == TRIMMED).count();
    }
  }

  /** Outliers of more chunks than leave {@code keep}, if that is not 0, stay in the body. */
  public SourceGrouping(
      ChunkTable table,
      Screening screening,
      int keep,
      @Nullable ReferenceRatios reference,
      int threads,
      Progress progress) {
    this.table = table;
    this.screening = screening;
    this.threads = threads;
    this.progress = progress;
    int[] originals =
        IntStream.range(0, table.sources()).filter(s -> screening.originalOf(s) == s).toArray();
    int[] unfit =
        IntStream.of(originals)
            .filter(screening::isSetAside)
            .boxed()
            .sorted(Comparator.comparingInt(table::size))
            .mapToInt(s -> s)
            .toArray();
    // Where most of the corpus is unfit, it is the corpus.
    foreign =
        2 * unfit.length >= originals.length
            ? new int[0]
            : Partitions.within(unfit, chunksWithCopies(), table.chunks() - keep);
    Arrays.sort(foreign);
    body = IndexSets.without(originals, foreign);
    styles = styles(body);
    ofBody = body.length > 1 ? SourceModel.of(styles, body, reference, threads, progress) : null;
    ofForeign =
        foreign.length > 1
            ? SourceModel.of(styles(foreign), foreign, null, threads, progress)
            : null;
    foreignGroups = ofForeign == null ? new int[foreign.length] : ofForeign.authors().groups();
  }

  private SourceStyles styles(int[] teachers) {
    return new SourceStyles(table, teachers, chunk -> !isForeignPassage(chunk));
  }

  private boolean isForeignPassage(int chunk) {
    return screening.isSetAsideChunk(chunk) && !screening.isSetAside(table.sourceOf(chunk));
  }

  private IntUnaryOperator chunksWithCopies() {
    int[] chunks = new int[table.sources()];
    IntStream.range(0, chunks.length)
        .forEach(s -> chunks[screening.originalOf(s)] += table.size(s));
    return source -> chunks[source];
  }

  /** The style model, as the body of the corpus taught it. */
  public SourceStyles styles() {
    return styles;
  }

  /** The most groups that can be asked for. A sample must have a source for each. */
  public int mostGroups() {
    return body.length > SourceBatches.MOST_SOURCES
        ? SourceBatches.MOST_SOURCES / 2
        : body.length + IndexSets.count(foreignGroups);
  }

  /**
   * Groups the sources.
   *
   * @param k the number of groups, or 0 for the data's own
   * @param keep the fewest chunks that the groups must hold, or 0
   */
  public Plan plan(int k, int keep) {
    return plans.computeIfAbsent(List.of(k, keep), key -> divide(k, keep));
  }

  private Plan divide(int k, int keep) {
    IntUnaryOperator chunks = chunksWithCopies();
    int limit = table.chunks() - keep - IntStream.of(foreign).map(chunks).sum();
    Partitions partitions =
        ofBody == null
            ? null
            : new Partitions(ofBody.authors(), IntStream.of(body).map(chunks).toArray());
    int[] own = partitions == null ? new int[1] : partitions.own(limit);
    // The outliers become clusters only if k leaves room for all their groups beside the authors.
    int foreigners = IndexSets.count(foreignGroups);
    int admitted =
        keep == 0 && k >= IndexSets.count(own) + foreigners
            ? foreigners
            : Math.max(0, k - body.length);
    int[] found = k == 0 || partitions == null ? own : partitions.given(k - admitted, limit);
    int[] groups = new int[table.sources()];
    int[] subgroups = new int[table.sources()];
    int[] divisions = k == 0 && ofBody != null ? ofBody.authors().divisions() : null;
    int[] sizes = IndexSets.sizes(found);
    for (int i = 0; i < body.length; i++) {
      groups[body[i]] = found[i];
      subgroups[body[i]] =
          divisions == null || found[i] == TRIMMED || sizes[found[i]] == 1 ? 0 : divisions[i] + 1;
    }
    int[] foreignSizes = IndexSets.sizes(foreignGroups);
    for (int i = 0; i < foreign.length; i++) {
      int group = foreignGroups[i];
      groups[foreign[i]] = group < admitted ? sizes.length + group : TRIMMED;
      subgroups[foreign[i]] = group < admitted || foreignSizes[group] == 1 ? 0 : group + 1;
    }
    int[] originals = IntStream.range(0, groups.length).map(screening::originalOf).toArray();
    int[] all = IndexSets.pick(groups, originals);
    return new Plan(
        all,
        IntStream.range(0, table.chunks())
            .map(i -> keep == 0 && isForeignPassage(i) ? TRIMMED : all[table.sourceOf(i)])
            .toArray(),
        IndexSets.pick(subgroups, originals));
  }

  /** At most {@code most} other readings that the data would bear, the best first. */
  public List<Plan> alternatives(Plan chosen, int keep, int most) {
    if (ofBody == null) {
      return List.of();
    }
    int withOutliers = IndexSets.count(ofBody.authors().groups()) + IndexSets.count(foreignGroups);
    return IntStream.concat(ofBody.authors().otherCounts(), IntStream.of(withOutliers))
        .filter(k -> k > 0 && k != chosen.k() && k <= mostGroups() && (keep == 0 || k <= keep))
        .distinct()
        .limit(most)
        .mapToObj(k -> plan(k, keep))
        .toList();
  }

  /**
   * Whether the data say little about the number of groups. Shares, tags and n-grams cannot show
   * that an undivided corpus has one author or many, since the ratios were fitted to words.
   */
  public boolean isWeak() {
    boolean ofWords =
        table.isOfCounts() && (table.isOfWords() || table.fullWidth() > table.features());
    return ofBody == null
        || ofBody.authors().isWeak()
        || (!ofWords && (ofBody.authors().hasOneAuthor() || ofBody.authors().areAllDifferent()));
  }

  /** How firmly each source's place in the plan stands. */
  public List<VerdictStrength> strengths(Plan plan) {
    VerdictStrength[] strengths = new VerdictStrength[table.sources()];
    Arrays.fill(strengths, new VerdictStrength(-1, null, 0, 1, null, false));
    if (ofBody != null) {
      List<VerdictStrength> found =
          ofBody.strengths(IndexSets.pick(plan.groups(), body), threads, progress);
      IntStream.range(0, body.length).forEach(i -> strengths[body[i]] = found.get(i));
    }
    List<VerdictStrength> among =
        ofForeign == null
            ? List.of(strengths[foreign.length == 0 ? 0 : foreign[0]])
            : ofForeign.strengths(foreignGroups, threads, progress);
    for (int i = 0; i < foreign.length; i++) {
      VerdictStrength own = among.get(i);
      // That it is an outlier was not the model's verdict; only its companions can be in doubt.
      boolean accompanied =
          plan.groups()[foreign[i]] != TRIMMED || plan.subgroups()[foreign[i]] > 0;
      strengths[foreign[i]] =
          new VerdictStrength(
              -1,
              null,
              screening.score(foreign[i]),
              own.stability(),
              own.probability(),
              accompanied && own.doubtful());
    }
    return IntStream.range(0, strengths.length)
        .mapToObj(s -> strengths[screening.originalOf(s)])
        .toList();
  }
}
