package org.stylotrim.stylometry.warning;

import java.util.List;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.result.Method;

/** What the user should know of a clustering or of its curves. */
public sealed interface ClusterWarning extends Warning {
  /** Two sources that are the same text, or nearly. */
  record Duplicated(String original, String copy, boolean identical) implements ClusterWarning {}

  /** A table of fractions under the paper's recipe, which is for counts. */
  record FractionsUnderPoisson(String table) implements ClusterWarning {}

  /** A table of fractions, clustered by Cosine Delta if it is of texts and else as Gaussian. */
  record FractionsChoseDivergence(String table, boolean ofTexts) implements ClusterWarning {}

  /** A comparison method ended with fewer clusters than were asked for. */
  record EmptyClusters(Method method, int empty, int left) implements ClusterWarning {}

  /** The best k was the largest that was tried. */
  record SearchEnded(int k) implements ClusterWarning {}

  /** These clusters, of so many in all, each hold mostly parts of one work. */
  record GroupsAreWorks(List<Integer> clusters, int of) implements ClusterWarning {}

  /** There is a single source of any length. */
  record OnlyOneText() implements ClusterWarning {}

  /** A setting of the random search replaced the grouping by sources. */
  record LowestCostSought(Setting setting) implements ClusterWarning {}
}
