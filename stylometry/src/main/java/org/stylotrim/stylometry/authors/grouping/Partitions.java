package org.stylotrim.stylometry.authors.grouping;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.math.IndexSets;

/**
 * The partitions of the sources, for the data's own number of groups or for the user's, with the
 * strangers that count as outliers trimmed.
 *
 * @param chunks each source's number of them
 */
record Partitions(AuthorPartition authors, int[] chunks) {
  /** A stranger is an outlier only if it is more likely one than not... */
  static final double OUTLIER = 0.5;

  // ...and only among so few authors. Among many, it is one more author.
  private static final int FEW_AUTHORS = 8;

  /** The sources that stand alone, the strangest first. */
  private int[] strangers() {
    int[] sizes = IndexSets.sizes(authors.groups());
    double[] strangeness =
        IntStream.range(0, chunks.length).mapToDouble(authors::strangeness).toArray();
    return IntStream.of(IndexSets.descending(strangeness))
        .filter(s -> sizes[authors.groups()[s]] == 1)
        .toArray();
  }

  /** At most {@code most} of them, whose chunks come to no more than {@code limit}. */
  private int[] outliers(int most, int limit) {
    int[] strangers = strangers();
    int groups = IndexSets.count(authors.groups()) - strangers.length;
    if (groups == 0 || groups > FEW_AUTHORS || 2 * strangers.length >= chunks.length) {
      return new int[0];
    }
    return within(
        IntStream.of(strangers)
            .filter(s -> authors.strangeness(s) > OUTLIER)
            .limit(Math.max(0, most))
            .toArray(),
        s -> chunks[s],
        limit);
  }

  /** Each of the {@code candidates} in turn whose chunks still fit in the {@code limit}. */
  static int[] within(int[] candidates, IntUnaryOperator chunks, int limit) {
    IntStream.Builder taken = IntStream.builder();
    int left = limit;
    for (int source : candidates) {
      if (chunks.applyAsInt(source) <= left) {
        taken.add(source);
        left -= chunks.applyAsInt(source);
      }
    }
    return taken.build().toArray();
  }

  /** The data's own groups, with at most {@code limit} chunks trimmed. */
  int[] own(int limit) {
    int[] labels = authors.groups().clone();
    IntStream.of(outliers(labels.length, limit)).forEach(s -> labels[s] = TRIMMED);
    return IndexSets.renumbered(labels);
  }

  /**
   * Exactly k groups. If that is fewer than there are, outliers are trimmed before authors are
   * merged. If it is more than the tree has, strangers get the spare groups before an author is
   * divided.
   */
  int[] given(int k, int limit) {
    int[] own = own(limit);
    if (IndexSets.count(own) == k) {
      return own;
    }
    int[] sizes = IndexSets.sizes(authors.joined());
    int spare = k - sizes.length;
    int[] alone =
        IntStream.of(strangers())
            .filter(s -> !authors.areAllDifferent() && sizes[authors.joined()[s]] > 1)
            .limit(Math.max(0, spare))
            .toArray();
    BitSet uncounted = new BitSet();
    IntStream.of(spare > 0 ? alone : outliers(IndexSets.count(authors.groups()) - k, limit))
        .forEach(uncounted::set);
    int[] labels = authors.cut(k - alone.length, s -> !uncounted.get(s));
    IntStream.range(0, alone.length).forEach(i -> labels[alone[i]] = k - 1 - i);
    return labels;
  }
}
