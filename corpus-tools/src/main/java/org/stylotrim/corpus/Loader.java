package org.stylotrim.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Annotator;
import org.stylotrim.corpus.annotate.Workers;
import org.stylotrim.corpus.discover.Listing;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.input.Skipped;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;

/** Reads every file of a listing, on all threads. Its results keep the listing's order. */
final class Loader {
  private static final String STAGE = "Reading texts";

  private final Listing listing;
  private final List<SourceFile> files;
  private final SourceReader reader;
  private final Progress progress;
  private final @Nullable Member[] members;
  private final @Nullable Skipped[] failures;

  private final long totalBytes;
  private final long[] bytesDone;
  private long totalDone;

  Loader(Listing listing, SourceReader reader, Progress progress) {
    this.listing = listing;
    this.reader = reader;
    this.progress = progress;
    files = listing.files();
    members = new Member[files.size()];
    failures = new Skipped[files.size()];
    bytesDone = new long[files.size()];
    totalBytes = Math.max(1, files.stream().mapToLong(SourceFile::size).sum());
  }

  /** Reads all and returns the language of the corpus. */
  String load() {
    CorpusOptions options = reader.options();
    progress.update(STAGE, 0, totalBytes);
    try (Workers workers = new Workers(options.threads())) {
      Annotator annotator = new Annotator(options.stockTagger(), workers);
      readRemaining(options.language(), annotator, workers);
      String language =
          options.language() != null ? options.language() : commonestLanguage(members());
      // What remains is too short to show its language, and goes with the others.
      readRemaining(language, annotator, workers);
      return language;
    } finally {
      progress.update(STAGE, totalBytes, totalBytes);
    }
  }

  List<Member> members() {
    return Arrays.stream(members).filter(Objects::nonNull).toList();
  }

  List<Skipped> skipped() {
    List<Skipped> all = new ArrayList<>(listing.skipped());
    Arrays.stream(failures).filter(Objects::nonNull).forEach(all::add);
    return List.copyOf(all);
  }

  /** The language of most sources, then of most words. English if no source shows one. */
  private static String commonestLanguage(List<Member> members) {
    Map<String, Integer> sources = new TreeMap<>();
    Map<String, Long> words = new TreeMap<>();
    for (Member member : members) {
      sources.merge(member.source().language(), 1, Integer::sum);
      words.merge(member.source().language(), (long) member.source().words(), Long::sum);
    }
    return sources.keySet().stream()
        .max(
            Comparator.<String>comparingInt(code -> sources.getOrDefault(code, 0))
                .thenComparingLong(code -> words.getOrDefault(code, 0L)))
        .orElse(LanguageCodes.ENGLISH);
  }

  private void readRemaining(@Nullable String language, Annotator annotator, Workers workers) {
    // Largest first, so that the threads finish together.
    List<Integer> order =
        IntStream.range(0, files.size())
            .filter(i -> members[i] == null && failures[i] == null)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -files.get(i).size()))
            .toList();
    try {
      workers.forEach(order.size(), i -> read(order.get(i), language, annotator));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "The texts in hand do not fit in Java's %d MB of memory. Use fewer --threads, split the largest file, or allow more with JAVA_OPTS=-Xmx8g."
              .formatted(Runtime.getRuntime().maxMemory() >> 20),
          e);
    }
  }

  private void read(int index, @Nullable String language, Annotator annotator) {
    SourceFile file = files.get(index);
    try {
      Member member = reader.read(file, language, annotator, share -> advance(index, share));
      if (member == null) {
        return;
      } else if (member.source().words() == 0) {
        failures[index] = new Skipped(file.location(), "it holds no words, only numbers or marks");
      } else {
        members[index] = member;
      }
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      String prefix = file.location() + ": ";
      String reason = message.startsWith(prefix) ? message.substring(prefix.length()) : message;
      failures[index] = new Skipped(file.location(), reason);
    }
    advance(index, 1);
  }

  private synchronized void advance(int index, double share) {
    long size = files.get(index).size();
    long step = Math.min((long) (share * size), size - bytesDone[index]);
    bytesDone[index] += step;
    totalDone += step;
    progress.update(STAGE, Math.min(totalDone, totalBytes - 1), totalBytes);
  }
}
