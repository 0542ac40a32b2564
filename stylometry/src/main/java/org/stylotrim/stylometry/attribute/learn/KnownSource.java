package org.stylotrim.stylometry.attribute.learn;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One text of a known author.
 *
 * @param work the work that it is part of, or null if it is a work by itself
 * @param excerpts reads it again, for runs shorter than its passages
 * @param contentKey orders texts by content, so that names and file order cannot change a result
 */
public record KnownSource(
    String name,
    @Nullable String work,
    List<Passage> passages,
    Supplier<Excerpts> excerpts,
    long contentKey) {
  /** The order of texts in a study. */
  public static final Comparator<KnownSource> BY_CONTENT =
      Comparator.comparingLong(KnownSource::contentKey);

  public static KnownSource of(
      String name, @Nullable String work, List<Passage> passages, Supplier<Excerpts> excerpts) {
    long key = 0;
    for (Passage passage : passages) {
      key = (key + passage.counts().hashCode()) * 0x9E3779B97F4A7C15L + passage.text().hashCode();
    }
    return new KnownSource(name, work, passages, excerpts, key);
  }

  /** A source of which only a table's rows are known. */
  public static KnownSource ofRows(
      String name, @Nullable String work, List<Passage> rows, int width, long seed) {
    return of(name, work, rows, () -> new TableExcerpts(rows, width, seed));
  }

  public int length() {
    return Passage.length(passages);
  }
}
