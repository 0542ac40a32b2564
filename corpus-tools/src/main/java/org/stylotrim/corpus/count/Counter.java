package org.stylotrim.corpus.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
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

/** Makes the count table of a corpus. */
public final class Counter {
  private static final int PAPER_TOP = 50;
  private static final int TOP = 2000;
  private static final int LEAST_TOP = 500;
  private static final int MOST_SHORT_NAMED = 20;

  private final Corpus corpus;
  private final CountSettings settings;
  private final int chunkSize;
  private final Map<String, Integer> columns = new HashMap<>();

  private record Row(Chunk chunk, double[] counts) {}

  private Counter(Corpus corpus, CountSettings settings, int chunkSize, List<String> vocabulary) {
    this.corpus = corpus;
    this.settings = settings;
    this.chunkSize = chunkSize;
    vocabulary.forEach(feature -> columns.put(feature, columns.size()));
  }

  /** Counts {@code corpus}. Every source that is too short for a chunk is named in a warning. */
  public static CountTable count(
      Corpus corpus,
      CountSettings settings,
      int threads,
      Progress progress,
      Consumer<Warning> warn) {
    List<Source> sources = corpus.sources();
    Census census = new Census();
    int[] lengths = new int[sources.size()];
    Parallel.map(
        sources.size(),
        threads,
        "Choosing features",
        progress,
        i -> {
          FeatureSequence sequence = corpus.features(sources.get(i), settings.features());
          census.add(sequence);
          lengths[i] = sequence.length();
          return i;
        });
    int chunkSize =
        settings.chunk() > 0
            ? settings.chunk()
            : settings.paper() ? Cuts.LARGEST : chunkSize(settings, lengths);
    List<String> vocabulary = vocabulary(census, settings, lengths);
    CountWarning.UnmatchedWordList.report(census.unseen(vocabulary), warn);
    Counter counter = new Counter(corpus, settings, chunkSize, vocabulary);
    List<List<Source>> runs = counter.runs(lengths, warn);
    List<Row> rows =
        Parallel.map(runs.size(), threads, "Counting", progress, i -> counter.rows(runs.get(i)))
            .stream()
            .flatMap(List::stream)
            .toList();
    if (rows.isEmpty() || vocabulary.isEmpty()) {
      throw new InputException(counter.nothingToCount(lengths));
    }
    return new CountTable(
        vocabulary,
        rows.stream().map(Row::chunk).toList(),
        rows.stream().map(Row::counts).toArray(double[][]::new),
        counter.describe());
  }

  private static int chunkSize(CountSettings settings, int[] lengths) {
    // It takes about ten times as many characters as lemmas to span the same text.
    int scale = settings.features().kind() == FeatureSpec.Kind.CHARS ? 10 : 1;
    return scale * Cuts.sizeFor(Arrays.stream(lengths).map(length -> length / scale).toArray());
  }

  private static List<String> vocabulary(Census census, CountSettings settings, int[] lengths) {
    if (!settings.wordlist().isEmpty()) {
      return settings.wordlist().stream()
          .distinct()
          .limit(settings.top() > 0 ? settings.top() : Integer.MAX_VALUE)
          .toList();
    }
    // Far more features than a text has words would be nearly all zeros.
    int usual =
        settings.paper()
            ? PAPER_TOP
            : (int) Math.min(TOP, Math.max(LEAST_TOP, 4L * Cuts.median(lengths)));
    return census.vocabulary(settings.top() > 0 ? settings.top() : usual, settings.paper());
  }

  /** The sources that are cut as one text: each alone, but for the paper's joining. */
  private List<List<Source>> runs(int[] lengths, Consumer<Warning> warn) {
    List<List<Source>> runs = new ArrayList<>();
    Map<String, List<Integer>> shortByLabel = new LinkedHashMap<>();
    int shortSources = 0;
    for (int i = 0; i < lengths.length; i++) {
      Source source = corpus.sources().get(i);
      String label = source.label();
      if (lengths[i] >= (settings.paper() ? chunkSize : 1)) {
        runs.add(List.of(source));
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
          boolean fills = members.stream().mapToLong(i -> lengths[i]).sum() >= chunkSize;
          Fate fate = fills ? Fate.JOINED : Fate.LEFT_OUT;
          members.forEach(i -> warn.accept(tooShort(corpus.sources().get(i), lengths[i], fate)));
          if (fills) {
            runs.add(members.stream().map(corpus.sources()::get).toList());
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
    if (longest == 0 || columns.isEmpty()) {
      return Message.of(
          "The texts have no %s in common. Add texts, or choose other %s.", unit, Setting.FEATURES);
    }
    return Message.of(
        "No text fills a chunk of %,d %s; the longest has %,d. Give a smaller %s.",
        chunkSize, unit, longest, Setting.CHUNK);
  }

  private List<Row> rows(List<Source> run) {
    List<FeatureSequence> parts =
        run.stream().map(source -> corpus.features(source, settings.features())).toList();
    int[] columnAt = new int[parts.stream().mapToInt(FeatureSequence::length).sum()];
    int position = 0;
    for (FeatureSequence part : parts) {
      int[] columnOf =
          part.types().stream().mapToInt(type -> columns.getOrDefault(type, -1)).toArray();
      for (int id : part.ids()) {
        columnAt[position++] = columnOf[id];
      }
    }
    Source first = run.get(0);
    String name = run.size() == 1 ? first.name() : first.label() + " (" + run.size() + " joined)";
    int[] bounds =
        settings.paper() ? Cuts.exact(position, chunkSize) : Cuts.even(position, chunkSize);
    List<Row> rows = new ArrayList<>();
    for (int c = 1; c < bounds.length; c++) {
      double[] counts = new double[columns.size()];
      for (int i = bounds[c - 1]; i < bounds[c]; i++) {
        if (columnAt[i] >= 0) {
          counts[columnAt[i]]++;
        }
      }
      Span span = span(parts, bounds[c - 1], bounds[c]);
      int length = bounds[c] - bounds[c - 1];
      rows.add(new Row(new Chunk(name + "_" + c, name, first.label(), span, length), counts));
    }
    return rows;
  }

  private static @Nullable Span span(List<FeatureSequence> parts, int from, int to) {
    FeatureSequence text = parts.get(0);
    return parts.size() > 1 ? null : new Span(text.starts()[from], text.ends()[to - 1]);
  }

  private Map<String, String> describe() {
    Map<String, String> keys =
        RecipeKeys.describe(
            new CountRecipe(
                settings.features(),
                settings.stem(),
                corpus.language(),
                chunkSize,
                settings.paper()));
    keys.put(RecipeKeys.TOP, Integer.toString(columns.size()));
    return keys;
  }
}
