package org.stylotrim.corpus.count;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.support.Warning;

/** What the user should know of how texts were counted. */
public sealed interface CountWarning extends Warning {
  /** A source with {@code counted} features, too few for a chunk of {@code chunk}. */
  record ShortSource(Source source, int counted, int chunk, Fate fate) implements CountWarning {}

  /** What becomes of a short source. */
  enum Fate {
    LESS_CERTAIN,
    LEFT_OUT,
    JOINED
  }

  /** Short sources beyond those that were named. */
  record MoreShortSources(int count) implements CountWarning {}

  /** Entries of the word list that are no feature of any source. */
  record UnmatchedWordList(List<String> entries) implements CountWarning {
    public UnmatchedWordList {
      entries = List.copyOf(entries);
    }

    /** Warns if there is any such entry. */
    public static void report(List<String> entries, Consumer<Warning> warn) {
      if (!entries.isEmpty()) {
        warn.accept(new UnmatchedWordList(entries));
      }
    }
  }

  /** Entries of the stop list that match nothing, of {@code listed} in all. */
  record UnmatchedStopList(List<String> entries, int listed) implements CountWarning {
    public UnmatchedStopList {
      entries = List.copyOf(entries);
    }

    static void report(Set<String> stopWords, Predicate<String> matched, Consumer<Warning> warn) {
      List<String> entries = stopWords.stream().filter(matched.negate()).sorted().toList();
      if (!entries.isEmpty()) {
        warn.accept(new UnmatchedStopList(entries, stopWords.size()));
      }
    }
  }
}
