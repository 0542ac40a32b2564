package org.stylotrim.report.sentence;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/**
 * Checks the model's probabilities, which were fitted on other corpora, against this one's labels.
 * Over the labelled sources that are not alone, their mean should be the mean share of a source's
 * group that has its label: calibration in the large.
 */
final class LabelCheck {
  private static final int FEWEST_SOURCES = 20;
  private static final double TOLERANCE = 0.25;

  private LabelCheck() {}

  /** A caution if the probabilities are far too high for the labels; else empty. */
  static String caution(List<SourceVerdict> sources) {
    double expected = 0;
    double observed = 0;
    int judged = 0;
    for (List<SourceVerdict> group :
        sources.stream()
            .filter(s -> !s.outlier() && s.label() != null && s.probability() != null)
            .collect(groupingBy(SourceVerdict::cluster))
            .values()) {
      if (group.size() > 1) {
        Map<String, Long> labels =
            group.stream().collect(groupingBy(s -> Objects.requireNonNull(s.label()), counting()));
        observed +=
            labels.values().stream().mapToDouble(n -> n * (n - 1.0) / (group.size() - 1)).sum();
        expected += group.stream().mapToDouble(s -> Objects.requireNonNull(s.probability())).sum();
        judged += group.size();
      }
    }
    // Labels that no two sources of a group share are more likely titles than authors.
    if (judged < FEWEST_SOURCES || observed == 0 || expected - observed < TOLERANCE * judged) {
      return "";
    }
    return "If the labels are authors, the probabilities are too high here: they average %s, but a source shares its label with %s of its group."
        .formatted(percent(expected / judged), percent(observed / judged));
  }
}
