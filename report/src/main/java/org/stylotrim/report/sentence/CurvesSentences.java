package org.stylotrim.report.sentence;

import static org.stylotrim.corpus.support.Wording.count;

import java.util.List;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.CurvesResult.Candidate;

/** Cost curves in plain sentences. */
public final class CurvesSentences {
  private CurvesSentences() {}

  public static Findings of(CurvesResult result) {
    Candidate best = result.candidates().get(0);
    int trimmed = result.chunks() - best.kept();
    int others = result.candidates().size() - 1;
    return Findings.of(
        List.of(
            "Best supported: %s, with %s trimmed."
                .formatted(
                    count(best.k(), "group"),
                    trimmed == 0
                        ? "nothing"
                        : Digits.fixed(trimmed, 0) + " of " + count(result.chunks(), "chunk")),
            others == 0
                ? "No other reading stands out up to k = " + result.curves().size() + "."
                : "The data would also bear "
                    + count(others, "other reading")
                    + ". Curves suggest a number of groups; they do not prove it."));
  }
}
