package org.stylotrim.report.page;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.svg.Key;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.result.ClusterEvidence;
import org.stylotrim.result.ClusterEvidence.Contribution;
import org.stylotrim.result.ClusterEvidence.Marker;
import org.stylotrim.result.ClusterEvidence.Markers;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Cluster;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/**
 * The features that explain one cluster, outlier or verdict: a line that names the first few, which
 * unfolds into tables.
 */
record WordCard(Mark mark, String heading, String note, List<Side> sides, boolean open) {
  private static final int MOST_OPEN = 6;
  private static final int PREVIEWED = 6;

  record Side(String lead, List<String> words, HtmlTable table) {
    Side(String lead, HtmlTable table) {
      this(lead, table.rows().stream().map(row -> row.cells().get(0).text()).toList(), table);
    }

    List<String> preview() {
      return words.subList(0, Math.min(PREVIEWED, words.size()));
    }
  }

  static List<WordCard> ofClusters(
      ClusterResult result, ClusterEvidence evidence, List<String> features) {
    List<Key> keys = Colouring.keysOfClusters(result);
    List<WordCard> cards = new ArrayList<>();
    for (int c = 0; c < evidence.markers().size(); c++) {
      Cluster cluster = result.clusters().get(c);
      Markers markers = evidence.markers().get(c);
      cards.add(
          new WordCard(
              Mark.ofCluster(cluster.cluster()),
              keys.get(cluster.cluster()).name(),
              Wording.count(cluster.chunks(), "chunk"),
              filled(
                  markers("More", markers.more(), features),
                  markers("Less", markers.less(), features)),
              result.k() <= MOST_OPEN));
    }
    return cards;
  }

  private static Side markers(String lead, List<Marker> markers, List<String> features) {
    HtmlTable table = new HtmlTable("", lead).texts(lead).numbers("Here", "Others", "Zeta");
    for (Marker marker : markers) {
      table.row(
          List.of(
              Cell.of(features.get(marker.feature())),
              rate(marker.inside()),
              rate(marker.outside()),
              Cell.number(marker.zeta(), 2)));
    }
    return new Side(lead, table);
  }

  static List<WordCard> ofOutliers(
      ClusterResult result, ClusterEvidence evidence, List<String> features) {
    List<Key> keys = Colouring.keysOfClusters(result);
    List<WordCard> cards = new ArrayList<>();
    evidence
        .outliers()
        .forEach(
            (index, departure) -> {
              SourceVerdict source = result.sources().get(index);
              List<Contribution> all = departure.contributions();
              cards.add(
                  new WordCard(
                      Mark.TRIMMED,
                      source.name(),
                      "against " + keys.get(departure.cluster()).name(),
                      filled(
                          contributions(
                              "More",
                              all.stream().filter(c -> c.rate() > c.expected()).toList(),
                              features),
                          contributions(
                              "Less",
                              all.stream().filter(c -> c.rate() < c.expected()).toList(),
                              features)),
                      evidence.outliers().size() <= MOST_OPEN / 2));
            });
    return cards;
  }

  private static Side contributions(String lead, List<Contribution> parts, List<String> features) {
    HtmlTable table = new HtmlTable("", lead).texts(lead).numbers("Here", "Cluster", "Share");
    for (Contribution part : parts) {
      table.row(
          List.of(
              Cell.of(features.get(part.feature())),
              rate(part.rate()),
              rate(part.expected()),
              Cell.number(part.share(), Digits.fixed(100 * part.share(), 1) + "%")));
    }
    return new Side(lead, table);
  }

  static Cell rate(double rate) {
    return Cell.number(rate, Digits.rate(rate));
  }

  static List<Side> filled(Side... sides) {
    return List.of(sides).stream().filter(side -> !side.table().rows().isEmpty()).toList();
  }
}
