package org.stylotrim.stylometry.attribute;

import java.util.Set;
import java.util.StringJoiner;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.count.CountedText;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.attribute.learn.Excerpts;
import org.stylotrim.stylometry.attribute.learn.Passage;

/** A text that has been read, of which any run can be counted. */
record TextExcerpts(
    Counting counting, TokenSequence tokens, CountedText counted, Set<String> stopWords)
    implements Excerpts {
  @Override
  public int length() {
    return counted.features();
  }

  @Override
  public Passage between(int from, int to) {
    int first = counted.tokenOfCut(from);
    int end = counted.tokenOfCut(to);
    SparseRow counts = counted.count(first, end);
    // Another program's table shows no length but the sum of its counts.
    return new Passage(
        counts,
        counting.approximate() ? (int) counts.sum() : to - from,
        counting.ngrams() ? text(first, end) : "");
  }

  /** Where a run that is not empty lies in the source. */
  Span span(int from, int to) {
    return counted.spanOfFeatures(from, to);
  }

  /** Without its stop words, and without its paragraphs, which editions and excerpts change. */
  private String text(int first, int end) {
    StringJoiner text = new StringJoiner(" ");
    int from = first;
    for (int i = stopWords.isEmpty() ? end : first; i <= end; i++) {
      if (i == end || stopWords.contains(tokens.types().get(tokens.ids()[i]).form())) {
        if (from < i) {
          text.add(tokens.text(from, i));
        }
        from = i + 1;
      }
    }
    return text.toString().replace('\n', ' ');
  }
}
