package org.stylotrim.corpus.count;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.count.CorpusCounts.Row;
import org.stylotrim.corpus.count.CountWarning.Fate;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.SparseRow;

/** Makes the count table of a corpus. */
public final class Counter {
  private static final int MOST_SHORT_NAMED = 20;
  private static final int FEWEST_CACHED_WORDS = 500_000;
  private static final int MOST_CACHED_COUNTS = 8 << 20;

  private final Corpus corpus;
  private final CountSettings settings;
  private final int chunkSize;
  private final ColumnCounter counter;
  private final int width;

  /** Sources that are cut as one text, and the cuts in their backbone. */
  private record Run(List<Source> sources, int[] bounds) {}

  private Counter(Corpus corpus, CountSettings settings, CountTable empty) {
    this.corpus = corpus;
    this.settings = settings;
    chunkSize = RecipeKeys.parse(empty.recipe()).chunk();
    counter = ColumnCounter.of(empty);
    width = empty.columns().size();
  }

  /**
   * The columns and recipe that some of a corpus's sources would be given, as a table with no rows.
   * {@link ColumnCounter} counts any text into it.
   */
  public static CountTable columns(
      Corpus corpus,
      List<Source> sources,
      CountSettings settings,
      int threads,
      Progress progress,
      Consumer<Warning> warn) {
    return new Survey(corpus, sources, settings, threads, progress).run(warn);
  }

  /** Counts {@code corpus}. Every source that is too short for a chunk is named in a warning. */
  public static CountTable count(
      Corpus corpus,
      CountSettings settings,
      int threads,
      Progress progress,
      Consumer<Warning> warn) {
    Store.Entry entry = cacheEntry(corpus, settings);
    ByteBuffer stored = entry == null ? null : entry.store().get(entry.key());
    if (stored != null) {
      CorpusCounts counted = CorpusCounts.unpack(stored);
      Counter counter = new Counter(corpus, settings, counted.empty());
      return counter.table(counted, counter.runs(counted.lengths(), warn));
    }
    Survey survey = new Survey(corpus, corpus.sources(), settings, threads, progress);
    CountTable empty = survey.run(warn);
    Counter counter = new Counter(corpus, settings, empty);
    List<Run> runs = counter.runs(survey.lengths(), warn);
    List<Row> rows =
        Parallel.map(runs.size(), threads, "Counting", progress, i -> counter.rows(runs.get(i)))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (rows.isEmpty() || empty.columns().isEmpty()) {
      throw new InputException(counter.nothingToCount(survey.lengths()));
    }
    CorpusCounts counted = new CorpusCounts(empty, survey.lengths(), rows);
    boolean fits = rows.stream().mapToLong(row -> row.counts().size()).sum() < MOST_CACHED_COUNTS;
    byte[] packed = entry != null && fits ? counted.pack() : null;
    if (entry != null && packed != null) {
      entry.store().put(entry.key(), packed);
    }
    return counter.table(counted, runs);
  }

  /** Null for counts that are soon made again, that labels decide, or that draw warnings. */
  private static Store.@Nullable Entry cacheEntry(Corpus corpus, CountSettings settings) {
    if (corpus.sources().stream().mapToLong(Source::words).sum() < FEWEST_CACHED_WORDS
        || settings.paper()
        || !settings.wordlist().isEmpty()
        || !settings.features().stopWords().isEmpty()) {
      return null;
    }
    CountRecipe asked =
        new CountRecipe(
            settings.features(),
            settings.families(),
            settings.stem(),
            corpus.language(),
            settings.chunk(),
            false);
    return corpus.cacheEntry(
        List.of(CorpusCounts.VERSION, RecipeKeys.describe(asked), settings.stem(), settings.top())
            .toString());
  }

  private CountTable table(CorpusCounts counted, List<Run> runs) {
    List<Chunk> chunks = new ArrayList<>();
    boolean families = counter.hasFamilies();
    for (Run run : runs) {
      Source first = run.sources().get(0);
      boolean alone = run.sources().size() == 1;
      String name = alone ? first.name() : first.label() + " (" + run.sources().size() + " joined)";
      int[] bounds = run.bounds();
      for (int c = 1; c < bounds.length; c++) {
        int[] place = counted.rows().get(chunks.size()).place();
        chunks.add(
            new Chunk(
                name + "_" + c,
                name,
                first.label(),
                alone ? new Span(place[0], place[1]) : null,
                bounds[c] - bounds[c - 1],
                families ? place[2] : 0,
                alone ? first.work() : null));
      }
    }
    List<SparseRow> rows = counted.rows().stream().map(Row::counts).toList();
    return new CountTable(counted.empty().columns(), chunks, rows, counted.empty().recipe());
  }

  private Run run(List<Source> sources, int length) {
    return new Run(
        sources, settings.paper() ? Cuts.exact(length, chunkSize) : Cuts.even(length, chunkSize));
  }

  /** The sources that are cut as one text: each alone, but for the paper's joining. */
  private List<Run> runs(int[] lengths, Consumer<Warning> warn) {
    List<Run> runs = new ArrayList<>();
    Map<String, List<Integer>> shortByLabel = new LinkedHashMap<>();
    int shortSources = 0;
    for (int i = 0; i < lengths.length; i++) {
      Source source = corpus.sources().get(i);
      String label = source.label();
      if (lengths[i] >= (settings.paper() ? chunkSize : 1)) {
        runs.add(run(List.of(source), lengths[i]));
        if (Cuts.isShort(lengths[i], chunkSize) && ++shortSources <= MOST_SHORT_NAMED) {
          warn.accept(tooShort(source, lengths[i], Fate.LESS_CERTAIN));
        }
      } else if (settings.paper() && label != null) {
        shortByLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(i);
      } else {
        warn.accept(tooShort(source, lengths[i], Fate.LEFT_OUT));
      }
    }
    if (shortSources > MOST_SHORT_NAMED) {
      warn.accept(new CountWarning.MoreShortSources(shortSources - MOST_SHORT_NAMED));
    }
    shortByLabel.forEach(
        (label, members) -> {
          int length = members.stream().mapToInt(i -> lengths[i]).sum();
          boolean fills = length >= chunkSize;
          Fate fate = fills ? Fate.JOINED : Fate.LEFT_OUT;
          members.forEach(i -> warn.accept(tooShort(corpus.sources().get(i), lengths[i], fate)));
          if (fills) {
            runs.add(run(members.stream().map(corpus.sources()::get).toList(), length));
          }
        });
    return runs;
  }

  private Warning tooShort(Source source, int length, Fate fate) {
    return new CountWarning.ShortSource(source, length, chunkSize, fate);
  }

  private Message nothingToCount(int[] lengths) {
    int longest = Arrays.stream(lengths).max().orElse(0);
    String unit = RecipeKeys.inWords(settings.features());
    if (longest == 0 || width == 0) {
      return Message.of(
          "The texts have no %s in common. Add texts, or choose other %s.", unit, Setting.FEATURES);
    }
    return Message.of(
        "No text fills a chunk of %,d %s; the longest has %,d. Give a smaller %s.",
        chunkSize, unit, longest, Setting.CHUNK);
  }

  private List<Row> rows(Run run) {
    List<CountedText> parts =
        run.sources().stream().map(source -> counter.read(corpus, source)).toList();
    int[] bounds = run.bounds();
    List<Row> rows = new ArrayList<>();
    double[] counts = new double[width];
    for (int c = 1; c < bounds.length; c++) {
      Arrays.fill(counts, 0);
      int tokens = add(parts, bounds[c - 1], bounds[c], counts);
      Span span =
          parts.size() > 1 ? new Span(0, 0) : parts.get(0).spanOfFeatures(bounds[c - 1], bounds[c]);
      rows.add(new Row(new int[] {span.start(), span.end(), tokens}, SparseRow.of(counts)));
    }
    return rows;
  }

  /** Counts between two cuts in the backbone of joined texts, and returns the tokens there. */
  private static int add(List<CountedText> parts, int from, int to, double[] counts) {
    int tokens = 0;
    int before = 0;
    for (CountedText part : parts) {
      int start = Math.max(from - before, 0);
      int end = Math.min(to - before, part.features());
      if (start < end) {
        part.addGrams(counts, start, end);
        part.addLayers(counts, part.tokenOfCut(start), part.tokenOfCut(end));
        tokens += part.tokenOfCut(end) - part.tokenOfCut(start);
      }
      before += part.features();
    }
    return tokens;
  }
}
