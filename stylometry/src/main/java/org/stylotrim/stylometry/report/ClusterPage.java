package org.stylotrim.stylometry.report;

import static org.stylotrim.stylometry.Wording.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.cluster.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterResult.ChunkVerdict;
import org.stylotrim.stylometry.cluster.ClusterResult.Cluster;
import org.stylotrim.stylometry.cluster.ClusterResult.Reading;
import org.stylotrim.stylometry.cluster.ClusterResult.Scores;
import org.stylotrim.stylometry.cluster.ClusterResult.SourceVerdict;
import org.stylotrim.stylometry.cluster.CurvesResult.Point;
import org.stylotrim.stylometry.cluster.Evidence;
import org.stylotrim.stylometry.cluster.Evidence.Branch;
import org.stylotrim.stylometry.cluster.Evidence.Kinship;
import org.stylotrim.stylometry.cluster.Findings;
import org.stylotrim.stylometry.report.CurvesFigure.Pair;

/** The report of {@code cluster}. */
record ClusterPage(Page page, Dataset data, ClusterResult result, Evidence evidence) {
  private static final int MOST_NAMED = 20;

  private record Group(Mark mark, String name, String size) {}

  static void add(
      Dataset data,
      ClusterResult result,
      Evidence evidence,
      Invocation invocation,
      OutputFolder files) {
    Page page =
        new Page("cluster", Page.lastName(data.name()), result.provenance(), invocation, files);
    ClusterPage sections = new ClusterPage(page, data, result, evidence);
    sections.findings();
    sections.chunks(Openings.of(data, invocation.threads(), invocation.progress()));
    sections.words();
    sections.curves();
    Kinship kinship = evidence.kinship();
    sections.tree(kinship);
    if (kinship != null) {
      Network.addTo(files, kinship, result.sources());
    }
    page.put("confusion", sections.labelsByCluster());
    page.put("methods", Methods.ofClusters(data, result, evidence.traced()));
    page.finish();
  }

  private void findings() {
    page.describe(data);
    List<String> sentences = new ArrayList<>(Findings.of(result));
    // The warning that the evidence is weak follows the headline, and must not be missed.
    page.put("caveat", result.choice().weak() ? sentences.remove(1) : "");
    page.findings(sentences);
    List<String> outliers =
        result.sources().stream().filter(SourceVerdict::outlier).map(SourceVerdict::name).toList();
    page.put("outlierNames", Findings.names(outliers, MOST_NAMED));
    List<Key> keys = Colouring.byCluster(result).keys();
    List<Group> groups = new ArrayList<>();
    for (Cluster cluster : result.clusters().subList(0, Math.min(Key.MOST, result.k()))) {
      groups.add(
          new Group(
              Mark.of(cluster.cluster()),
              keys.get(cluster.cluster()).name(),
              count(cluster.sources().size(), "source")));
    }
    page.put("groups", groups);
    String all = count(result.chunks().size(), "chunk");
    List<Measure> measures = new ArrayList<>();
    measures.add(new Measure(Numbers.fixed(result.kept(), 0), "of " + all + " kept"));
    Scores scores = result.scores();
    if (scores != null) {
      measures.add(new Measure(Numbers.fixed(scores.nmi(), 3), "NMI of chunks"));
      measures.add(new Measure(Numbers.fixed(scores.ari(), 3), "ARI of chunks"));
      measures.add(new Measure(Numbers.fixed(scores.sourceAri(), 3), "ARI of sources"));
    }
    page.put("measures", measures);
    page.put("scored", scores != null);
  }

  private void chunks(String[] openings) {
    ChunkMap map = ChunkMap.of(result, evidence.projections());
    page.put("map", map);
    for (ChunkMap.View view : map.views()) {
      page.figure(view.by().equals("cluster") ? "map" : "map-by-label", view.figure());
    }
    SourceList sources = new SourceList(result);
    page.put("sources", sources.table());
    page.put("omission", sources.omission());
    page.figure("ribbons", sources.figure());
    List<String> features = data.table().features();
    page.put(
        "details",
        new ChunkDetails(result, evidence, features, sources, map.panels(), openings).json());
  }

  private void words() {
    List<String> features = data.table().features();
    page.put("rates", evidence.rates());
    page.put("measure", Methods.isBregman(result.provenance()) ? "divergence" : "squared distance");
    page.put("lone", result.k() == 1);
    page.put("clusterCards", WordCard.ofClusters(result, evidence, features));
    page.put(
        "moreClusters", result.k() > Key.MOST ? "The " + Key.MOST + " largest are shown." : "");
    page.put("outlierCards", WordCard.ofOutliers(result, evidence, features));
    int shown = evidence.outliers().size();
    boolean more = result.sources().stream().filter(SourceVerdict::outlier).count() > shown;
    page.put("moreOutliers", more ? "The " + shown + " strangest are shown." : "");
  }

  private void curves() {
    page.put("hasCurves", !evidence.curves().isEmpty());
    if (evidence.curves().isEmpty()) {
      return;
    }
    Scores scores = result.scores();
    List<Pair> pairs = new ArrayList<>();
    pairs.add(
        new Pair(
            result.k(),
            new Point(result.kept(), result.cost(), scores == null ? null : scores.nmi())));
    for (Reading other : result.choice().alternatives()) {
      pairs.add(CurvesFigure.on(evidence.curves(), other.k(), other.kept()));
    }
    CurvesFigure figure = new CurvesFigure(evidence.curves(), pairs).closeUp();
    List<Drawing> panels = new ArrayList<>(List.of(figure.meanCost()));
    panels.addAll(figure.nmi());
    page.put("curves", panels);
    page.put("traced", evidence.traced());
    page.put("alternatives", pairs.size() > 1);
    page.put("bySources", Methods.isBySources(result));
    page.figure("curves", Drawing.row("Cost curves", panels));
  }

  private void tree(@Nullable Kinship kinship) {
    page.put("tree", null);
    if (kinship != null) {
      Drawing tree = TreeFigure.draw(kinship.tree(), result.sources(), TreeFigure.DEEP);
      page.put("narrowTree", TreeFigure.draw(kinship.tree(), result.sources(), TreeFigure.SHALLOW));
      page.put("tree", tree);
      page.put("resamplings", kinship.resamplings());
      page.put("treeSample", sample(leaves(kinship.tree())));
      page.put("networkSample", sample(kinship.nodes().length));
      page.figure("tree", tree.above(Key.draw(Colouring.byCluster(result).legend(), tree.width())));
    }
  }

  private static int leaves(Branch branch) {
    return Math.max(1, branch.children().stream().mapToInt(ClusterPage::leaves).sum());
  }

  private String sample(int size) {
    int all = result.sources().size();
    return size == all
        ? ""
        : "an even sample of " + Numbers.fixed(size, 0) + " of the " + count(all, "source");
  }

  private @Nullable Table labelsByCluster() {
    List<Key> columns = new ArrayList<>();
    for (int cluster = 1; cluster <= result.k(); cluster++) {
      columns.add(new Key("", Mark.of(cluster), Integer.toString(cluster)));
    }
    columns.add(new Key("", Mark.TRIMMED, "trimmed"));
    Map<String, int[]> counts = new TreeMap<>();
    for (ChunkVerdict chunk : result.chunks()) {
      if (chunk.label() != null) {
        int[] row = counts.computeIfAbsent(chunk.label(), label -> new int[columns.size()]);
        row[chunk.cluster() == 0 ? result.k() : chunk.cluster() - 1]++;
      }
    }
    return counts.isEmpty()
        ? null
        : Confusion.of("Chunks by label and cluster", "Chunks", columns, counts);
  }
}
