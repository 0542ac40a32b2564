package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.count.CountSettings;
import org.stylotrim.corpus.count.Counter;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.stylometry.attribute.learn.CountedSource;
import org.stylotrim.stylometry.attribute.learn.Excerpts;
import org.stylotrim.stylometry.attribute.learn.KnownAuthor;
import org.stylotrim.stylometry.attribute.learn.Learner;
import org.stylotrim.stylometry.attribute.learn.Passage;
import org.stylotrim.stylometry.attribute.learn.View;
import org.stylotrim.stylometry.data.DamagedTexts;
import org.stylotrim.stylometry.data.Duplicates;
import org.stylotrim.stylometry.data.Editions;
import org.stylotrim.stylometry.data.Orthography;
import org.stylotrim.stylometry.data.SharedWorks;
import org.stylotrim.stylometry.data.TextInput;
import org.stylotrim.stylometry.data.TextSettings;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** Reads a study whose known set is texts. */
final class KnownTexts {
  private static final int CHARACTERS_IN_WORD = 5;
  private static final int USUAL_COLUMNS = 5000;

  private final AttributionTask task;
  private final TextSettings settings;
  private final FeatureSpec features;
  private final boolean ngrams;
  private final Corpus corpus;
  private final AuthorLabels labels;

  /** What one reading of a source shows before the columns are chosen. */
  private record Survey(Source source, int length, SharedWorks.Words words) {}

  KnownTexts(TextInput known, AttributionTask task) {
    this.task = task;
    settings = task.loader().settings();
    // Word forms by default: they need no tagger, and in a short text an inflection is evidence.
    features = settings.featureSpec(false);
    // Features that the user chose are the only evidence.
    ngrams =
        settings.features() == null
            && settings.pos() == null
            && settings.top() == 0
            && settings.wordlist().isEmpty();
    LearningMemory memory =
        new LearningMemory(
            ngrams ? List.of(View.values()) : List.of(View.STYLE),
            Math.max(USUAL_COLUMNS, settings.wordlist().size()));
    corpus = task.loader().texts(known, features, memory::check);
    corpus.check(features);
    memory.check(
        LearningMemory.words(corpus),
        corpus.sources().stream().map(Source::label).toList(),
        !task.settings().candidates().isEmpty());
    labels = new AuthorLabels(task, corpus.sources().stream().map(Source::label));
  }

  AttributionInput read() {
    List<CorpusText> questioned =
        new ArrayList<>(task.readDisputed(corpus.language(), features, settings.corpus().stem()));
    Set<String> files =
        questioned.stream().map(text -> text.source().sha256()).collect(Collectors.toSet());
    List<Source> labelled = new ArrayList<>();
    for (Source source : corpus.sources()) {
      if (!labels.isDisputed(source.label())) {
        labelled.add(source);
      } else if (!files.contains(source.sha256())) {
        questioned.add(new CorpusText(corpus, source, task.isForeign(source, corpus.language())));
      }
    }
    List<Source> known =
        labels.serving(withoutCopies(labelled, questioned), Source::label, Source::name);
    DamagedTexts.warn(corpus, known, task.loader());
    List<Survey> surveys = task.workers().map("Looking for works", known, this::survey);
    Map<Source, @Nullable String> works = works(surveys);
    int passageLength =
        Learner.passageLength(
            surveys.stream().mapToInt(Survey::length).toArray(),
            features.kind() == FeatureSpec.Kind.CHARS ? CHARACTERS_IN_WORD : 1);
    CountTable columns = columns(known, editions(known, questioned));
    Counting counting = Counting.of(columns, columns.recipe(), false, ngrams);
    Function<CorpusText, TextExcerpts> reader = counting.reader();
    Function<Source, CountedSource> count =
        source -> {
          Supplier<Excerpts> text = () -> reader.apply(new CorpusText(corpus, source, false));
          Excerpts whole = text.get();
          List<Passage> passages = whole.passages(0, whole.length(), passageLength);
          return CountedSource.of(source.name(), source.label(), works.get(source), passages, text);
        };
    List<KnownAuthor> authors = labels.authors(task.workers().map("Counting", known, count));
    return new AttributionInput(counting, passageLength, authors, questioned, List.of());
  }

  /** A word list takes the words as they stand. */
  private Editions editions(List<Source> known, List<CorpusText> questioned) {
    if (!settings.wordlist().isEmpty()) {
      return Editions.NONE;
    }
    List<CorpusText> some =
        Orthography.some(questioned.stream().filter(text -> !text.foreign()), CorpusText::source);
    List<Orthography> disputed = task.workers().map(some.size(), i -> some.get(i).orthography());
    return Editions.among(
        List.of(Orthography.sample(corpus, known, task.workers()), disputed),
        settings.habits(),
        task::warn);
  }

  private CountTable columns(List<Source> known, Editions editions) {
    CountSettings counting =
        new CountSettings(
            features,
            settings.families(features, editions),
            settings.corpus().stem(),
            0,
            settings.top(),
            false,
            settings.wordlist());
    int threads = task.workers().threads();
    return editions.recordedIn(
        Counter.columns(
            editions.level(corpus),
            known,
            counting,
            threads,
            task.loader().progress(),
            task::warn));
  }

  private Survey survey(Source source) {
    TokenSequence tokens = corpus.tokens(source);
    return new Survey(
        source, tokens.featuresByPosition(features, false).length(), SharedWorks.Words.of(tokens));
  }

  /** The stated works, and those that the rare words of the other texts show. */
  private Map<Source, @Nullable String> works(List<Survey> unordered) {
    List<Survey> surveys =
        unordered.stream()
            .sorted(
                Comparator.comparingInt(Survey::length)
                    .thenComparingInt(survey -> Arrays.hashCode(survey.words().hashes())))
            .toList();
    Map<Source, @Nullable String> works = new HashMap<>();
    Map<String, Integer> numbers = new HashMap<>();
    int[] authors = new int[surveys.size()];
    for (int i = 0; i < authors.length; i++) {
      Source source = surveys.get(i).source();
      boolean open = source.label() != null && source.work() == null;
      authors[i] = open ? numbers.computeIfAbsent(source.label(), key -> numbers.size()) : -1;
      works.put(source, source.work());
    }
    List<String> titles = surveys.stream().map(survey -> survey.source().name()).toList();
    int[] found = SharedWorks.find(surveys.stream().map(Survey::words).toList(), authors, titles);
    List<List<String>> inferred = new ArrayList<>();
    for (int[] work : IndexSets.of(found)) {
      if (work.length > 1) {
        List<Source> parts = IntStream.of(work).mapToObj(i -> surveys.get(i).source()).toList();
        List<String> names = parts.stream().map(Source::name).sorted().toList();
        parts.forEach(part -> works.put(part, names.get(0)));
        inferred.add(names);
      }
    }
    if (!inferred.isEmpty()) {
      inferred.sort(
          Comparator.comparing((List<String> names) -> -names.size())
              .thenComparing(names -> names.get(0)));
      task.warn(new AttributionWarning.WorksInferred(inferred));
    }
    return works;
  }

  /** Leaves out each known text that repeats a disputed one or a longer known one. */
  private List<Source> withoutCopies(List<Source> labelled, List<CorpusText> questioned) {
    List<CorpusText> all = new ArrayList<>(questioned);
    labelled.stream()
        .sorted(
            Comparator.comparing((Source source) -> source.label() == null)
                .thenComparingInt(source -> -source.words())
                .thenComparing(Source::sha256))
        .forEach(source -> all.add(new CorpusText(corpus, source, false)));
    Set<Source> copies = new HashSet<>();
    for (Duplicates.Pair pair :
        Duplicates.amongTexts(
            all.size(),
            questioned.size(),
            i -> all.get(i).corpus().tokens(all.get(i).source()),
            settings.corpus().threads(),
            task.loader().progress())) {
      Source original = all.get(pair.original()).source();
      Source copy = all.get(pair.copy()).source();
      copies.add(copy);
      task.warn(
          pair.original() < questioned.size()
              ? new AttributionWarning.KnownIsDisputed(copy.name(), original.name())
              : new AttributionWarning.KnownRepeats(
                  copy.name(), original.name(), Objects.equals(copy.label(), original.label())));
    }
    return labelled.stream().filter(source -> !copies.contains(source)).toList();
  }
}
