package org.stylotrim.report.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.table.Csv;
import org.stylotrim.report.sentence.AttributionSentences;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Author;
import org.stylotrim.result.AttributionResult.RollingResult;
import org.stylotrim.result.AttributionResult.TextVerdict;

/** An attribution as CSV files, with the columns named as the JSON keys are. */
public final class AttributionFiles {
  private AttributionFiles() {}

  /** The validation's files, and those of the verdicts and rolling windows if there are any. */
  public static OutputFolder of(AttributionResult result) {
    List<String> labels = result.authors().stream().map(Author::label).toList();
    Sheet known = new Sheet("name label best closedSet length trimmedShare work", List.of());
    result
        .validation()
        .sources()
        .forEach(
            s ->
                known.row(
                    s.name(),
                    s.label(),
                    s.best(),
                    s.closedSet(),
                    s.length(),
                    s.trimmedShare(),
                    s.work()));
    Sheet confusion = new Sheet("label", labels);
    for (int a = 0; a < labels.size(); a++) {
      confusion.row(joined(List.of(labels.get(a)), result.validation().confusion().get(a)));
    }
    OutputFolder folder = new OutputFolder();
    known.addTo(folder, "validation.csv");
    confusion.addTo(folder, "confusion.csv");
    addVerdicts(folder, result.texts());
    addNgrams(folder, result.texts());
    addRolling(folder, result.texts(), labels);
    return folder;
  }

  private static void addVerdicts(OutputFolder folder, List<TextVerdict> texts) {
    Sheet verdicts =
        new Sheet("name best verdict confidence none doubtful tooShort length rival", List.of());
    Sheet candidates = new Sheet("name label probability closedSet score", List.of());
    Sheet words = new Sheet("name word count rate bestRate rivalRate weight", List.of());
    for (TextVerdict t : texts) {
      String name = t.name();
      verdicts.row(
          name,
          t.best(),
          t.verdict(),
          t.confidence(),
          t.none(),
          t.doubtful(),
          t.tooShort(),
          t.length(),
          t.rival());
      t.candidates()
          .forEach(c -> candidates.row(name, c.label(), c.probability(), c.closedSet(), c.score()));
      Stream.concat(t.wordsFor().stream(), t.wordsAgainst().stream())
          .forEach(
              w ->
                  words.row(
                      name,
                      w.word(),
                      w.count(),
                      w.rate(),
                      w.bestRate(),
                      w.rivalRate(),
                      w.weight()));
    }
    verdicts.addTo(folder, "texts.csv");
    candidates.addTo(folder, "candidates.csv");
    words.addTo(folder, "words.csv");
  }

  private static void addNgrams(OutputFolder folder, List<TextVerdict> texts) {
    Sheet ngrams = new Sheet("name ngram count weight examples", List.of());
    for (TextVerdict text : texts) {
      Stream.concat(text.ngramsFor().stream(), text.ngramsAgainst().stream())
          .forEach(
              n ->
                  ngrams.row(
                      text.name(),
                      n.ngram(),
                      n.count(),
                      n.weight(),
                      AttributionSentences.inContext(n)));
    }
    ngrams.addTo(folder, "ngrams.csv");
  }

  private static void addRolling(
      OutputFolder folder, List<TextVerdict> texts, List<String> labels) {
    Sheet windows = new Sheet("name start end best", labels);
    Sheet segments = new Sheet("name start end length best verdict confidence opening", List.of());
    for (TextVerdict text : texts) {
      RollingResult rolling = text.rolling();
      if (rolling != null) {
        String name = text.name();
        rolling
            .windows()
            .forEach(
                w ->
                    windows.row(
                        joined(List.of(name, w.start(), w.end(), w.best()), w.closedSet())));
        rolling
            .segments()
            .forEach(
                s ->
                    segments.row(
                        name,
                        s.start(),
                        s.end(),
                        s.length(),
                        s.best(),
                        s.verdict(),
                        s.confidence(),
                        s.opening()));
      }
    }
    windows.addTo(folder, "windows.csv");
    segments.addTo(folder, "segments.csv");
  }

  private static Object[] joined(List<?> first, List<?> second) {
    return Stream.concat(first.stream(), second.stream()).toArray();
  }

  /** A file that is written only if it gets a row. */
  private static final class Sheet {
    private final List<String> header;
    private final List<List<?>> rows = new ArrayList<>();

    Sheet(String columns, List<String> more) {
      header = Stream.concat(Arrays.stream(columns.split(" ", -1)), more.stream()).toList();
    }

    void row(@Nullable Object... cells) {
      rows.add(Arrays.asList(cells));
    }

    void addTo(OutputFolder folder, String name) {
      if (!rows.isEmpty()) {
        folder.add(name, file -> Csv.write(file, header, rows));
      }
    }
  }
}
