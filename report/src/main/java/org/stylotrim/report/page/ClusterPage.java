package org.stylotrim.report.page;

import static org.stylotrim.corpus.support.Wording.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stylotrim.report.files.Network;
import org.stylotrim.report.files.Newick;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.page.CurvesFigure.Pair;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.report.sentence.Highlights;
import org.stylotrim.report.sentence.MethodsParagraph;
import org.stylotrim.report.sentence.TableSentences;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.HeatMap;
import org.stylotrim.report.svg.Key;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.result.ClusterEvidence;
import org.stylotrim.result.ClusterEvidence.Kinship;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.Reading;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.result.CurvesResult.Point;
import org.stylotrim.result.Hands;
import org.stylotrim.result.Method;
import org.stylotrim.result.Recipe;

/** The report of {@code cluster}. */
public record ClusterPage(
    Page page, Recipe.OfClusters recipe, ClusterResult result, ClusterEvidence evidence) {

  /** Adds the page, its figures and the network to {@code files}, and returns those. */
  public static OutputFolder addTo(
      OutputFolder files, ClusterResult result, ClusterEvidence evidence, Invocation invocation) {
    Recipe.OfClusters recipe = (Recipe.OfClusters) result.provenance().settings().study();
    Page page =
        new Page(
            "cluster",
            TableSentences.title(recipe.table()),
            result.provenance(),
            invocation,
            files);
    ClusterPage sections = new ClusterPage(page, recipe, result, evidence);
    page.findings(ClusterSentences.of(result, invocation.names()));
    sections.overview();
    sections.chunks();
    sections.words();
    sections.curves();
    Kinship kinship = evidence.kinship();
    sections.tree(kinship);
    if (kinship != null) {
      Network.addTo(files, kinship, result.sources());
      files.add(
          "tree.nwk",
          Newick.of(kinship.tree(), result.sources().stream().map(SourceVerdict::name).toList()));
    }
    sections.hands();
    page.put("confusion", result.hands() == null ? sections.labelsByCluster() : null);
    page.put("methods", MethodsParagraph.ofClusters(result));
    return page.finish();
  }

  private void overview() {
    page.put("description", TableSentences.size(recipe.table()));
    Overview overview = new Overview(result, Highlights.of(result));
    boolean several = result.sources().size() > 1;
    page.put("census", overview.highlights().census());
    page.put("modelled", overview.highlights().isModelled());
    page.put("panels", several ? overview.panels() : List.of());
    page.put("groups", several && result.k() > 1 ? overview.groups() : null);
    String all = count(result.chunks().size(), "chunk");
    List<Measure> measures = new ArrayList<>();
    measures.add(new Measure(Digits.fixed(result.kept(), 0), "of " + all + " kept"));
    Scores scores = result.scores();
    if (scores != null) {
      measures.add(new Measure(Digits.fixed(scores.nmi(), 3), "NMI of chunks"));
      measures.add(new Measure(Digits.fixed(scores.ari(), 3), "ARI of chunks"));
      measures.add(new Measure(Digits.fixed(scores.sourceAri(), 3), "ARI of sources"));
    }
    page.put("measures", result.hands() == null ? measures : List.of());
    page.put("scored", scores != null);
  }

  private void hands() {
    Hands hands = result.hands();
    HandsSection section = hands == null ? null : HandsSection.of(result, hands, evidence);
    page.put("hands", section);
    if (section != null && section.isDrawn()) {
      page.figure("hands", Drawing.row("The text from start to end", section.drawings()));
    }
  }

  private void chunks() {
    ChunkMap map = ChunkMap.of(result, evidence.projections());
    page.put("map", map);
    for (ChunkMap.View view : map.views()) {
      page.figure(view.by().equals("cluster") ? "map" : "map-by-label", view.figure());
    }
    SourceList sources = new SourceList(result);
    page.put("sources", sources.table());

    page.figure("ribbons", sources.figure());
    page.put("details", ChunkDetails.json(result, evidence, sources, map.panels()));
  }

  private void words() {
    List<String> features = evidence.features();
    page.put("rates", rates());
    page.put(
        "measure", recipe.fit().method() == Method.BREGMAN ? "divergence" : "squared distance");
    page.put("lone", result.k() == 1);
    page.put("clusterCards", WordCard.ofClusters(result, evidence, features));
    int marked = evidence.markers().size();
    page.put(
        "moreClusters",
        result.k() > marked
            ? "Shown for "
                + marked
                + " of the "
                + count(result.k(), "cluster")
                + ", from the largest."
            : "");
    page.put("outlierCards", WordCard.ofOutliers(result, evidence, features));
    int shown = evidence.outliers().size();
    boolean more = result.sources().stream().filter(SourceVerdict::outlier).count() > shown;
    page.put("moreOutliers", more ? "The " + shown + " strangest are shown." : "");
  }

  private String rates() {
    return switch (evidence.rates()) {
      case PER_THOUSAND_FEATURES -> "per 1,000 " + TableSentences.unit(recipe.table().counting());
      case PER_MEDIAN_ROW -> "per row of median length";
      case AS_IN_TABLE -> "in the units of the table";
    };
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
    page.put("traced", recipe.readOffCurves());
    page.put("alternatives", pairs.size() > 1);
    page.put("bySources", recipe.start() == Recipe.Start.SOURCES);
    page.figure("curves", Drawing.row("Cost curves", panels));
  }

  private void tree(@Nullable Kinship kinship) {
    page.put("tree", null);
    if (kinship != null) {
      List<SourceVerdict> leaves =
          kinship.tree().leaves().stream().map(result.sources()::get).toList();
      HeatMap similarities = TreeFigure.heatMap(kinship, leaves);
      page.put("similarities", similarities);
      page.put("leaves", leaves.stream().map(SourceVerdict::name).toList());
      page.figure("similarity", similarities.drawing());
      Drawing tree = TreeFigure.draw(kinship.tree(), result.sources(), TreeFigure.DEEP);
      page.put("narrowTree", TreeFigure.draw(kinship.tree(), result.sources(), TreeFigure.SHALLOW));
      page.put("tree", tree);
      page.put("resamplings", kinship.resamplings());
      page.put("treeSample", sample(leaves.size()));
      page.put("networkSample", sample(kinship.nodes().length));
      page.figure("tree", tree.above(Key.draw(Colouring.byCluster(result).legend(), tree.width())));
    }
  }

  private String sample(int size) {
    int all = result.sources().size();
    return size == all
        ? ""
        : "an even sample of " + Digits.fixed(size, 0) + " of the " + count(all, "source");
  }

  private @Nullable HtmlTable labelsByCluster() {
    List<Key> columns = new ArrayList<>();
    for (int cluster = 1; cluster <= result.k(); cluster++) {
      columns.add(new Key("", Mark.ofCluster(cluster), Integer.toString(cluster)));
    }
    columns.add(new Key("", Mark.TRIMMED, "trimmed"));
    Map<String, Map<Integer, Integer>> counts = new TreeMap<>();
    for (ChunkVerdict chunk : result.chunks()) {
      if (chunk.label() != null) {
        counts
            .computeIfAbsent(chunk.label(), label -> new TreeMap<>())
            .merge(chunk.cluster() == 0 ? result.k() : chunk.cluster() - 1, 1, Integer::sum);
      }
    }
    return counts.isEmpty()
        ? null
        : Confusion.ofSparse("Chunks by label and cluster", "Chunks", columns, counts);
  }
}
