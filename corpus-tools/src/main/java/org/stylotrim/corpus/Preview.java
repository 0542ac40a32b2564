package org.stylotrim.corpus;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.discover.Listing;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.text.Stated;

/** A corpus whose files are listed but not yet read, so that a study can refuse it at once. */
public final class Preview {
  // A sample is read in seconds, and yet has about as many distinct words as a table has columns.
  private static final long SAMPLE_BYTES = 2 << 20;
  private static final int FEWEST_FILES = 16;
  private static final int MOST_FILES = 4000;

  private final List<SourceFile> files;
  private final Function<Listing, Corpus> reader;

  /**
   * Some of the files, read. They belong to the whole corpus, and must not be closed.
   *
   * @param scale how many times as large the whole is: by bytes or by files, whichever is less
   */
  public record Sample(Corpus corpus, double scale) {}

  Preview(List<SourceFile> files, Function<Listing, Corpus> reader) {
    this.files = files;
    this.reader = reader;
  }

  /** The number of files, in which each row of a table of texts counts as one. */
  public int files() {
    return files.size();
  }

  public long bytes() {
    return bytes(files);
  }

  private static long bytes(List<SourceFile> some) {
    return some.stream().mapToLong(SourceFile::size).sum();
  }

  /** Reads files of every size, evenly spread. Null if that would be over half of them. */
  public @Nullable Sample sample() {
    long filling = SAMPLE_BYTES * files() / Math.max(1, bytes());
    int count = (int) Math.min(MOST_FILES, Math.max(FEWEST_FILES, filling));
    if (2 * count > files()) {
      return null;
    }
    List<SourceFile> bySize =
        files.stream().sorted(Comparator.comparingLong(SourceFile::size)).toList();
    List<SourceFile> some =
        IntStream.range(0, count)
            .mapToObj(i -> bySize.get((int) ((2L * i + 1) * files() / (2L * count))))
            .toList();
    return new Sample(
        reader.apply(new Listing(some, List.of(), List.of(), Preview::numbered)),
        Math.min((double) files() / count, (double) bytes() / Math.max(1, bytes(some))));
  }

  private static Listing.Named numbered(List<List<Stated>> texts) {
    return new Listing.Named(
        IntStream.range(0, texts.size())
            .mapToObj(
                file ->
                    IntStream.range(0, texts.get(file).size())
                        .mapToObj(text -> new SourceFile.Identity(file + "." + text, null, null))
                        .toList())
            .toList(),
        List.of());
  }
}
