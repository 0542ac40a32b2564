package org.stylotrim.stylometry.trimmed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.result.Reason;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.data.DamagedTexts;
import org.stylotrim.stylometry.data.DamagedTexts.Damage;
import org.stylotrim.stylometry.data.Dataset;
import org.stylotrim.stylometry.data.Editions;
import org.stylotrim.stylometry.data.Overlaps;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.data.WordNumbers;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.CommonLemmas.Counts;

/**
 * Runs the detectors for a {@link Screening}, and gives each fault the one reason that explains it.
 */
final class Screener {
  private static final int LEMMAS_SHOWN = 8;
  private static final int STRETCHES_OF_A_COPY = 5;

  // Nothing is surer than a whole text in another language.
  private static final double SCORE_OF_OTHER_LANGUAGE = 10;

  // In a table, a trimmed chunk is a passage if the median chunk of its source is this far inside.
  private static final double SCORE_OF_A_HOST = 0.3;

  private final ChunkTable layout;
  private final @Nullable Corpus corpus;
  private final Body.Request request;
  private final CommonLemmas lemmas;
  private final List<@Nullable ScreenedText> readings;
  private final List<List<Reason>> reasons = new ArrayList<>();
  private final double[] scores;
  private final WordNumbers words = new WordNumbers();
  private final Parallelism workers;

  Screener(Dataset data, ChunkTable layout, Body.Request request, Progress progress) {
    this.layout = layout;
    this.request = request;
    corpus = data.corpus();
    workers = new Parallelism(request.threads(), progress);
    lemmas = new CommonLemmas(data, layout);
    scores = new double[layout.sources()];
    sources().forEach(s -> reasons.add(new ArrayList<>()));
    readings = new ArrayList<>(Collections.nCopies(layout.sources(), null));
    Corpus texts = corpus;
    if (texts != null) {
      Map<String, Source> byName = new HashMap<>();
      texts.sources().forEach(source -> byName.put(source.name(), source));
      Editions editions = Editions.of(data.table().recipe());

      TypeCodes forms = Recurrence.forms();
      // The paper's recipe joins short texts into sources that are no file.
      int[] files = sources().filter(s -> byName.containsKey(layout.sourceName(s))).toArray();
      List<ScreenedText> read =
          workers.map(
              "Looking for outliers",
              files.length,
              i ->
                  ScreenedText.of(
                      texts,
                      Objects.requireNonNull(byName.get(layout.sourceName(files[i]))),
                      lemmas,
                      editions,
                      forms,
                      words));
      IntStream.range(0, files.length).forEach(i -> readings.set(files[i], read.get(i)));
    }
  }

  Screening run() {
    Damage[] damage = findLanguagesAndDamage();
    List<List<Copies.Found>> copies =
        corpus == null ? Copies.amongCounts(layout) : Copies.amongTexts(readings, damage);
    int[] originals = sources().toArray();
    // A source that a simpler cause explains takes no part in the fit.
    int[] unexplained = sources().filter(s -> reasons.get(s).isEmpty()).toArray();
    for (int s = 0; s < originals.length; s++) {
      for (Copies.Found copy : copies.get(s)) {
        originals[s] = copy.whole() ? copy.other() : originals[s];
        add(s, duplicate(s, copy));
      }
    }
    int[] fitted = IntStream.of(unexplained).filter(s -> originals[s] == s).toArray();
    boolean tooFew = IntStream.of(fitted).map(layout::size).sum() < request.k();
    Body body = Body.fit(lemmas, layout, tooFew ? sources().toArray() : fitted, request);
    double[] ofChunks =
        workers.map(layout.chunks(), i -> body.score(lemmas.chunk(i))).stream()
            .mapToDouble(score -> score)
            .toArray();
    int[] texts = IntStream.of(unexplained).filter(s -> readings.get(s) != null).toArray();
    List<List<Passages.Found>> passages =
        Passages.among(
            IntStream.of(texts).mapToObj(s -> reading(s).blocks()).toList(), body, workers);
    // Each touches the reasons and the score of its own source alone.
    workers.forEach(
        unexplained.length,
        i -> {
          int s = unexplained[i];
          int text = Arrays.binarySearch(texts, s);
          double[] own = layout.chunksOf(s).mapToDouble(chunk -> ofChunks[chunk]).toArray();
          if (text >= 0) {
            judgeText(s, own, passages.get(text), body);
          } else if (!judgeKind(s, own, body)) {
            judgeRows(s, own, body);
          }
        });
    return new Screening(
        layout,
        reasons.stream().map(List::copyOf).toList(),
        scores,
        originals,
        new Screening.Fit(
            body.k(),
            lemmas.size(),
            (int) Arrays.stream(ofChunks).filter(score -> score > 1).count()));
  }

  private IntStream sources() {
    return IntStream.range(0, layout.sources());
  }

  private ScreenedText reading(int source) {
    return Objects.requireNonNull(readings.get(source));
  }

  private void add(int source, Reason reason) {
    reasons.get(source).add(reason);
    note(source, reason.score());
  }

  private void note(int source, double score) {
    scores[source] = Math.max(scores[source], score);
  }

  private Damage[] findLanguagesAndDamage() {
    Damage[] damage = new Damage[layout.sources()];
    Arrays.fill(damage, Damage.NONE);
    int[] texts = sources().filter(s -> readings.get(s) != null).toArray();
    for (int s : texts) {
      if (reading(s).inOtherLanguage()) {
        add(s, new Reason.Language(SCORE_OF_OTHER_LANGUAGE, reading(s).source().language(), null));
      }
    }
    // A kindred language looks like damage.
    int[] alike =
        IntStream.of(texts)
            .filter(s -> !reading(s).inOtherLanguage() && reading(s).otherLanguages().isEmpty())
            .toArray();
    List<Damage> found =
        DamagedTexts.among(
            IntStream.of(alike).mapToObj(s -> reading(s).sample()).toList(), words, workers);
    for (int i = 0; i < alike.length; i++) {
      Damage own = found.get(i);
      damage[alike[i]] = own;
      note(alike[i], own.score());
      if (own.score() > 1) {
        add(alike[i], new Reason.Damage(own.score(), Vectors.rounded(own.rate()), own.examples()));
      }
    }
    return damage;
  }

  private Reason duplicate(int source, Copies.Found copy) {
    Overlaps.Overlap overlap = copy.overlap();
    List<Reason.Shared> shared = new ArrayList<>();
    if (overlap != null && corpus != null) {
      TokenSequence here = corpus.unchanged().tokens(reading(source).source());
      TokenSequence there = corpus.unchanged().tokens(reading(copy.other()).source());
      List<Span> inHere = overlap.tokensInLater(here);
      List<Span> inThere = overlap.tokensInEarlier(there);
      int[] shown =
          IntStream.of(
                  IndexSets.descending(
                      inHere.stream().mapToDouble(span -> span.end() - span.start()).toArray()))
              .limit(copy.whole() ? STRETCHES_OF_A_COPY : Integer.MAX_VALUE)
              .sorted()
              .toArray();
      List<Reason.Stretch> ours =
          Stretches.of(
              corpus,
              reading(source).source(),
              here,
              IntStream.of(shown).mapToObj(inHere::get).toList());
      List<Reason.Stretch> theirs =
          Stretches.of(
              corpus,
              reading(copy.other()).source(),
              there,
              IntStream.of(shown).mapToObj(inThere::get).toList());
      IntStream.range(0, shown.length)
          .forEach(i -> shared.add(new Reason.Shared(ours.get(i), theirs.get(i))));
    }
    return new Reason.Duplicate(
        copy.score(),
        layout.sourceName(copy.other()),
        overlap == null ? null : Vectors.rounded(overlap.ofLater()),
        copy.whole(),
        List.copyOf(shared));
  }

  /** The score that more than half of some chunks reach. */
  private static double ofMost(double[] chunks) {
    return Arrays.stream(chunks).sorted().toArray()[(chunks.length - 1) / 2];
  }

  private boolean judgeKind(int source, double[] chunks, Body body) {
    double score = ofMost(chunks);
    note(source, score);
    if (score > 1) {
      Counts whole = lemmas.sum(layout.chunksOf(source).mapToObj(lemmas::chunk).toList());
      double trimmed = Arrays.stream(chunks).filter(chunk -> chunk > 1).count();
      boolean unknownLanguage =
          corpus != null
              && readings.get(source) != null
              && !reading(source).source().language().equals(corpus.language());
      add(
          source,
          new Reason.Kind(
              score,
              Vectors.rounded(trimmed / chunks.length),
              body.costliest(whole, lemmas, LEMMAS_SHOWN)));
      if (unknownLanguage) {
        add(source, new Reason.Language(score, reading(source).source().language(), null));
      }
    }
    return score > 1;
  }

  private void judgeRows(int source, double[] chunks, Body body) {
    for (int i = 0; i < chunks.length && ofMost(chunks) <= SCORE_OF_A_HOST; i++) {
      int chunk = layout.firstChunk(source) + i;
      Counts counts = lemmas.chunk(chunk);
      if (chunks[i] > 1) {
        add(
            source,
            new Reason.Passage(
                chunks[i],
                Stretches.of(layout.chunk(chunk), counts.words()),
                body.costliest(counts, lemmas, LEMMAS_SHOWN)));
      }
    }
  }

  private void judgeText(int source, double[] chunks, List<Passages.Found> passages, Body body) {
    ScreenedText reading = reading(source);
    List<Passages.Found> odd = passages.stream().filter(passage -> passage.score() > 1).toList();
    List<Span> foreign =
        Stream.concat(
                odd.stream().map(Passages.Found::tokens),
                reading.otherLanguages().stream().map(LanguageStretches.Found::tokens))
            .toList();
    // A passage may get a short text's chunks trimmed, which would be kept without it.
    double[] rest =
        foreign.isEmpty()
            ? chunks
            : reading.blocks().without(foreign, chunks.length, lemmas).stream()
                .mapToDouble(body::score)
                .toArray();
    if ((rest.length == 0 || ofMost(rest) > 1 || ofMost(chunks) <= 1)
        && judgeKind(source, chunks, body)) {
      return;
    }
    passages.forEach(passage -> note(source, passage.score()));
    if (foreign.isEmpty() || corpus == null) {
      return;
    }
    TokenSequence tokens = corpus.tokens(reading.source());
    CommonLemmas.StretchCounter text = lemmas.read(tokens);
    List<Span> spans = new PassageEdges(tokens, text, lemmas.size()).refine(foreign);
    List<Reason.Stretch> stretches = Stretches.of(corpus, reading.source(), tokens, spans);
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Reason.Stretch stretch = stretches.get(i);
      reading.otherLanguages().stream()
          .filter(other -> PassageEdges.meet(other.tokens(), span))
          .max(Comparator.comparingDouble(LanguageStretches.Found::score))
          .ifPresent(
              other -> add(source, new Reason.Language(other.score(), other.language(), stretch)));
      Counts counts = text.count(span.start(), span.end());
      odd.stream()
          .filter(passage -> PassageEdges.meet(passage.tokens(), span))
          .mapToDouble(Passages.Found::score)
          .max()
          .ifPresent(
              score ->
                  add(
                      source,
                      new Reason.Passage(
                          score, stretch, body.costliest(counts, lemmas, LEMMAS_SHOWN))));
    }
  }
}
