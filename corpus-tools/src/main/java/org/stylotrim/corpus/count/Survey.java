package org.stylotrim.corpus.count;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;

/**
 * Measures sources, and from that chooses a table's chunk size and columns. Pairs take a second
 * pass, since the first must find which words they show.
 */
final class Survey {
  private static final int PAPER_TOP = 50;
  private static final int BACKBONE_TOP = 2000;
  private static final int LEAST_BACKBONE_TOP = 500;
  private static final int TOP = 5000;
  private static final int UNMASKED = 200;

  private final Corpus corpus;
  private final List<Source> sources;
  private final CountSettings settings;
  private final int threads;
  private final Progress progress;
  private final int[] lengths;
  private final UserLists lists;
  private final Spellings spellings = new Spellings();
  private final Census singles = new Census();
  private final Census maskable = new Census();
  private final Census pairs = new Census();

  Survey(
      Corpus corpus, List<Source> sources, CountSettings settings, int threads, Progress progress) {
    this.corpus = corpus;
    this.sources = sources;
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
    lengths = new int[sources.size()];
    lists = new UserLists(settings);
  }

  /** The features of the backbone in each source, once the survey has {@link #run}. */
  int[] lengths() {
    return lengths;
  }

  /** A table with its columns and recipe, and no rows yet. */
  CountTable run(Consumer<Warning> warn) {
    corpus.check(settings.features());
    tallySingles();
    lists.warnOfUnmatchedStopWords(warn);
    int chunk = chunkSize();
    int leastSources = Cuts.isOneText(lengths) ? 1 : 2;
    List<String> unmasked =
        countsPairs()
            ? maskable.best(UNMASKED, 1, false).stream().map(Column::feature).toList()
            : List.of();
    if (countsPairs()) {
      tallyPairs(unmasked);
    }
    List<Column> columns = settings.wordlist().isEmpty() ? best(leastSources) : listed(warn);
    boolean plain = columns.stream().allMatch(column -> column.family() == Family.BACKBONE);
    CountRecipe recipe =
        new CountRecipe(
            settings.features(),
            plain ? Set.of() : settings.families(),
            settings.stem(),
            corpus.language(),
            chunk,
            settings.paper());
    Map<String, String> keys =
        RecipeKeys.describe(
            recipe, columns.size(), plain ? List.of() : unmasked, lists.wholeWords());
    columns =
        columns.stream()
            .map(column -> spellings.show(column, settings.features(), recipe.stem()))
            .toList();
    return new CountTable(columns, List.of(), List.of(), keys);
  }

  private boolean countsPairs() {
    return settings.families().contains(Family.PAIR);
  }

  private void tallySingles() {
    Families families = new Families(settings.features(), settings.stem(), settings.families());
    TypeCodes single = singles.codes(families::single);
    TypeCodes form = maskable.codes(families::maskable);
    forEachSource(
        "Choosing features",
        (tokens, i) -> {
          int[] counts = tokens.typeCounts();
          singles.add(single.of(tokens), counts);
          if (families.hasGrams()) {
            FeatureSequence grams = tokens.featuresByPosition(settings.features(), settings.stem());
            singles.add(grams);
            lengths[i] = grams.length();
          } else {
            lengths[i] = total(counts, families.inBackbone(tokens));
          }
          if (!corpus.language().equals(LanguageCodes.ENGLISH)) {
            spellings.add(tokens);
          }
          if (countsPairs()) {
            maskable.add(form.of(tokens), counts);
          }
        });
  }

  private static int total(int[] counts, int[] inBackbone) {
    int total = 0;
    for (int type = 0; type < counts.length; type++) {
      total += counts[type] & ~inBackbone[type];
    }
    return total;
  }

  private void tallyPairs(List<String> unmasked) {
    MaskedPairs masked =
        new MaskedPairs(unmasked, settings.families(), settings.features().stopWords());
    // Plus one. Two threads may both find it, which is harmless.
    int[] numberOfCode = new int[masked.size()];
    ThreadLocal<int[]> zeros = ThreadLocal.withInitial(() -> new int[masked.size()]);
    forEachSource(
        "Choosing pairs",
        (tokens, i) -> {
          int[] countOfCode = zeros.get();
          int[] found = distinct(masked.codes(tokens), countOfCode);
          int[] counts = new int[found.length];
          for (int j = 0; j < found.length; j++) {
            int code = found[j];
            if (code != 0 && numberOfCode[code] == 0) {
              numberOfCode[code] = 1 + pairs.numberOf(new Column(Family.PAIR, masked.name(code)));
            }
            found[j] = numberOfCode[code] - 1;
            counts[j] = countOfCode[code];
            countOfCode[code] = 0;
          }
          pairs.add(found, counts);
        });
  }

  /** Counts codes, and returns those that occur. It writes over its input. */
  private static int[] distinct(int[] codes, int[] counts) {
    int found = 0;
    for (int code : codes) {
      codes[found] = code;
      found += (counts[code]++ - 1) >>> 31;
    }
    return Arrays.copyOf(codes, found);
  }

  private void forEachSource(String stage, ObjIntConsumer<TokenSequence> task) {
    Parallel.map(
        sources.size(),
        threads,
        stage,
        progress,
        i -> {
          task.accept(lists.apply(corpus.tokens(sources.get(i))), i);
          return i;
        });
  }

  private int chunkSize() {
    if (settings.chunk() > 0 || settings.paper()) {
      return settings.chunk() > 0 ? settings.chunk() : Cuts.LARGEST;
    }
    // It takes about ten times as many characters as lemmas to span the same text.
    int scale = settings.features().kind() == FeatureSpec.Kind.CHARS ? 10 : 1;
    return scale * Cuts.sizeFor(Arrays.stream(lengths).map(length -> length / scale).toArray());
  }

  private List<Column> best(int leastSources) {
    return FeatureSelection.share(
        settings.top() > 0 ? settings.top() : usualTop(),
        top -> singles.best(top, leastSources, settings.paper()),
        top -> pairs.best(top, leastSources, settings.paper()));
  }

  private int usualTop() {
    if (settings.paper() || !settings.families().isEmpty()) {
      return settings.paper() ? PAPER_TOP : TOP;
    }
    // Far more features than a text has words would be nearly all zeros.
    return (int) Math.min(BACKBONE_TOP, Math.max(LEAST_BACKBONE_TOP, 4L * Cuts.median(lengths)));
  }

  private List<Column> listed(Consumer<Warning> warn) {
    Predicate<Column> occurs = column -> singles.has(column) || pairs.has(column);
    Source typical =
        sources.stream()
            .filter(source -> source.language().equals(corpus.language()))
            .findFirst()
            .orElse(sources.get(0));
    List<Column> columns =
        FeatureSelection.listed(settings.wordlist(), occurs, corpus.tokens(typical)::fold).stream()
            .limit(settings.top() > 0 ? settings.top() : Integer.MAX_VALUE)
            .toList();
    FeatureSelection.warnOfUnmatched(columns, occurs, warn);
    return columns;
  }
}
