package org.stylotrim.report.terminal;

import static org.stylotrim.corpus.support.Wording.decimal;
import static org.stylotrim.corpus.support.Wording.number;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.List;
import org.stylotrim.report.sentence.HandSentences;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Passage;
import org.stylotrim.result.Hands;
import org.stylotrim.result.Hands.Change;

/** The passages of one text, for a reader at a terminal. */
final class HandsPrinter {
  private static final int MOST_PASSAGES = 20;

  private HandsPrinter() {}

  static void print(Lines out, ClusterResult result, Hands hands) {
    if (hands.changes().isEmpty()) {
      return;
    }
    List<Passage> passages = HandSentences.passages(result, hands);
    TextTable table =
        new TextTable("rrrrl")
            .row("hand", "part of text", "chunks", "characters", "change at its start");
    for (int p = 0; p < Math.min(MOST_PASSAGES, passages.size()); p++) {
      Passage passage = passages.get(p);
      Integer start = passage.start();
      Integer end = passage.end();
      table.row(
          passage.cluster(),
          percent(HandSentences.place(result, passage.firstChunk()))
              + "-"
              + percent(HandSentences.place(result, passage.lastChunk() + 1)),
          passage.firstChunk() + "-" + passage.lastChunk(),
          start == null || end == null ? "-" : number(start) + "-" + number(end),
          p == 0 ? "" : strength(hands.changes().get(p - 1)));
    }
    out.blankLine();
    out.table(table);
    if (passages.size() > MOST_PASSAGES) {
      out.line("  and " + (passages.size() - MOST_PASSAGES) + " more, listed in the report");
    }
  }

  private static String strength(Change change) {
    return HandSentences.strength(change) + " (contrast " + decimal(change.contrast(), 2) + ")";
  }
}
