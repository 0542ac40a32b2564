package org.stylotrim.stylometry.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.result.TextEvidence.Line;
import org.stylotrim.result.TextEvidence.Rate;
import org.stylotrim.result.TextEvidence.Uses;
import org.stylotrim.stylometry.data.Parallelism;
import org.stylotrim.stylometry.data.Places;
import org.stylotrim.stylometry.explain.TextCounts.Counted;

/** The rates of marker features in each text, and a sample of their uses in context. */
final class Concordance {
  // All markers share these, so that the page stays light.
  private static final int ALL_LINES = 4000;
  private static final int ALL_RATES = 60_000;
  private static final int FEWEST_LINES = 4;
  private static final int MOST_LINES = 30;
  private static final int FEWEST_RATES = 30;
  private static final int MOST_LINES_OF_A_TEXT = 5;
  private static final int CONTEXT_TOKENS = 9;

  private final Finder finder;
  private final List<Counted> texts;
  private final Map<String, Integer> byName = new HashMap<>();

  /** For each text, how many lines it gives to each column. */
  private final List<Map<Integer, Integer>> quotas;

  /** Where some features stand in a text, by their numbers, as stretches of its tokens. */
  interface Finder {
    Map<Integer, List<Span>> find(TokenSequence tokens, Set<Integer> features);
  }

  /** The foremost texts for one marker: those that it marks first, and then by falling rate. */
  private record Ranking(int column, BitSet marked, int most, List<Rate> best) {
    Ranking(int column, BitSet marked, int most) {
      this(column, marked, most, new ArrayList<>());
    }

    void offer(int number, Counted text) {
      double rate = text.rate(column);
      if (best.size() == most && !precedes(number, rate, best.get(most - 1))) {
        return;
      }
      Rate own = new Rate(number, text.counts().get(column), rate);
      best.add(
          -1
              - Collections.binarySearch(
                  best, own, (other, key) -> precedes(number, key.rate(), other) ? 1 : -1),
          own);
      if (best.size() > most) {
        best.remove(most);
      }
    }

    private boolean precedes(int number, double rate, Rate other) {
      return marked.get(number) == marked.get(other.text())
          ? rate > other.rate()
          : marked.get(number);
    }
  }

  private Concordance(Finder finder, List<Counted> texts) {
    this.finder = finder;
    this.texts = texts;
    texts.forEach(text -> byName.put(text.name(), byName.size()));
    quotas = Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(texts.size()).toList();
  }

  /**
   * @param markers the names of features, each with those of the texts that it is a marker of
   * @param words how much text may be read for the lines
   */
  static List<Uses> of(
      List<String> features,
      Finder finder,
      List<Counted> texts,
      Map<String, Set<String>> markers,
      long words,
      Parallelism workers) {
    Concordance concordance = new Concordance(finder, texts);
    int most = Math.max(FEWEST_RATES, ALL_RATES / Math.max(1, markers.size()));
    List<Ranking> rankings =
        IntStream.range(0, features.size())
            .filter(j -> markers.containsKey(features.get(j)))
            .mapToObj(
                j ->
                    new Ranking(
                        j, concordance.numbers(requireNonNull(markers.get(features.get(j)))), most))
            .toList();
    // Text by text, so that the counts of each are fetched from memory once.
    for (int t = 0; t < texts.size(); t++) {
      for (Ranking ranking : rankings) {
        ranking.offer(t, texts.get(t));
      }
    }
    Map<Integer, List<Rate>> rates = new TreeMap<>();
    rankings.forEach(ranking -> rates.put(ranking.column, ranking.best));
    Set<Integer> readable = concordance.readable(rates.values(), words);
    int lines = Math.max(FEWEST_LINES, Math.min(MOST_LINES, ALL_LINES / Math.max(1, rates.size())));
    rates.forEach((column, ranked) -> concordance.allot(column, ranked, readable, lines));
    List<Map<Integer, List<Line>>> quoted =
        workers.map("Quoting the markers", texts.size(), concordance::quote);
    List<Uses> uses = new ArrayList<>();
    rates.forEach(
        (column, ranked) -> {
          List<Line> found = new ArrayList<>();
          ranked.forEach(r -> found.addAll(quoted.get(r.text()).getOrDefault(column, List.of())));
          uses.add(new Uses(features.get(column), ranked, found));
        });
    return uses;
  }

  private BitSet numbers(Set<String> names) {
    BitSet numbers = new BitSet();
    names.stream().map(byName::get).filter(Objects::nonNull).forEach(numbers::set);
    return numbers;
  }

  /** The texts that fit in so many words, the foremost of every marker before the next of any. */
  private Set<Integer> readable(Collection<List<Rate>> rankings, long words) {
    Set<Integer> readable = new HashSet<>();
    long left = words;
    for (int rank = 0; rank < MOST_LINES; rank++) {
      for (List<Rate> ranked : rankings) {
        Source source = rank < ranked.size() ? texts.get(ranked.get(rank).text()).source() : null;
        if (source != null && left > 0 && readable.add(ranked.get(rank).text())) {
          left -= source.words();
        }
      }
    }
    return readable;
  }

  /** Each text in turn gets up to a third of the lines that are left, so the first get most. */
  private void allot(int column, List<Rate> ranked, Set<Integer> readable, int lines) {
    int left = lines;
    for (Rate rate : ranked) {
      int share = (int) Math.min(rate.count(), Math.min(MOST_LINES_OF_A_TEXT, (left + 2) / 3));
      if (share > 0 && readable.contains(rate.text())) {
        quotas.get(rate.text()).put(column, share);
        left -= share;
      }
    }
  }

  private Map<Integer, List<Line>> quote(int text) {
    Map<Integer, Integer> quota = quotas.get(text);
    Corpus corpus = texts.get(text).corpus();
    Map<Integer, List<Line>> lines = new HashMap<>();
    if (quota.isEmpty() || corpus == null) {
      return lines;
    }
    try {
      TokenSequence tokens = corpus.tokens(requireNonNull(texts.get(text).source()));
      Places places = Places.of(corpus, texts.get(text).name());
      for (Map.Entry<Integer, List<Span>> found : finder.find(tokens, quota.keySet()).entrySet()) {
        List<Span> all = found.getValue();
        int wanted = Math.min(all.size(), quota.getOrDefault(found.getKey(), 0));
        lines.put(
            found.getKey(),
            IntStream.range(0, wanted)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / wanted)))
                .map(use -> line(text, tokens, use.start(), use.end(), places))
                .toList());
      }
    } catch (InputException changed) {
      // The file was moved or edited after it was counted. The result stands without its lines.
    }
    return lines;
  }

  private static Line line(int text, TokenSequence tokens, int from, int to, Places places) {
    String match = tokens.text(from, to);
    String upTo = tokens.text(Math.max(0, from - CONTEXT_TOKENS), to);
    String onFrom = tokens.text(from, Math.min(tokens.length(), to + CONTEXT_TOKENS));
    return new Line(
        text,
        places.at(tokens.starts()[from]),
        upTo.substring(0, upTo.length() - match.length()).replace('\n', ' '),
        match.replace('\n', ' '),
        onFrom.substring(match.length()).replace('\n', ' '));
  }
}
