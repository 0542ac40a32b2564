package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.SourceVerdict;

class ReportTest {
  @TempDir Path folder;

  /** Runs a command, checks what holds for every report, and returns the page. */
  private Document report(Object... args) throws Exception {
    Path out = folder.resolve("out");
    Run run = Run.of(Stream.concat(Stream.of(args), Stream.of("--out", out)).toArray()).succeeded();
    assertThat(run.out()).contains("Report: " + out.resolve("report.html"));
    Document page = Jsoup.parse(out.resolve("report.html").toFile());
    assertThat(page.select("main").html()).doesNotContain("NaN", "Infinity", "null");
    for (String link : page.select("a[href]:not(#references a)").eachAttr("href")) {
      if (link.startsWith("#")) {
        assertThat(page.getElementById(link.substring(1))).as(link).isNotNull();
      } else {
        assertThat(out.resolve(link)).isRegularFile();
      }
      if (link.endsWith(".svg")) {
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(out.resolve(link).toFile());
      }
    }
    return page;
  }

  /** Rows that alternate between two styles, source by source. */
  private Path table(int sources, int chunks, int columns, String label) throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder(label.isEmpty() ? "id,source" : "id,source,label");
    for (int j = 0; j < columns; j++) {
      csv.append(",w").append(j);
    }
    for (int i = 0; i < sources * chunks; i++) {
      int style = i / chunks % 2;
      csv.append("\nrow").append(i).append(",book").append(i / chunks);
      csv.append(label.isEmpty() ? "" : "," + label + style);
      for (int j = 0; j < columns; j++) {
        csv.append(',').append(20 + 30 * ((j + style) % 2) + random.nextInt(9));
      }
    }
    return Files.writeString(folder.resolve("table.csv"), csv + "\n");
  }

  @Test
  void builtInTableGetsEveryPart() throws Exception {
    Document page = report("cluster", "-k", 4, "--seed", 7);

    assertThat(page.select(".headline").text()).isEqualTo("4 groups and 14 outlier sources.");
    assertThat(page.select(".highlights > div:contains(Strangest) li").eachText())
        .hasSize(5)
        .allMatch(item -> item.matches("(Bible|Obama)_\\w+ outlier, score .*"));
    assertThat(page.select(".highlights a").eachText()).contains("All 14 outliers");
    assertThat(page.select(".view svg[role]")).hasSize(4);
    assertThat(page.select(".ribbon")).hasSize(34);
    assertThat(page.select(".card:contains(Bible_Luke)").text()).contains("disciple");
    assertThat(page.select("#curves svg").text())
        .contains("k = 4", "NMI")
        .doesNotContain("q = 168");
    assertThat(page.select("#curves figcaption").text()).contains("did not choose this result");
    assertThat(page.select("#confusion tr:contains(Obama) .shade3").text()).isEqualTo("8");
    assertThat(page.select("#methods-text").text()).contains("seed 7", "(k = 4) was specified");
    assertThat(page.select("#command-line").text())
        .startsWith("stylotrim cluster -k 4 --seed 7 --out");
    assertThat(Files.readAllLines(folder.resolve("out/network-nodes.csv")))
        .hasSize(35)
        .first()
        .asString()
        .contains("Id,Label");
    assertThat(folder.resolve("out/network-edges.csv"))
        .content()
        .contains("Source,Target,Type,Weight");
    assertThat(folder.resolve("out/map.svg"))
        .content()
        .contains("Discriminant projection", "Principal components", "trimmed");
  }

  @ParameterizedTest(name = "{0} sources of {1} chunks, {2} columns, k = {3}")
  @CsvSource({
    "1, 1, 30, 1, 1, false",
    "1, 9, 30, 1, 1, false",
    "2, 1, 30, 2, 1, false",
    "6, 3, 30, 1, 1, true",
    "6, 3, 30, 2, 2, true",
    "20, 1, 1, 2, 1, false",
    "20, 1, 2, 2, 1, false",
    "20, 1, 3, 3, 2, false"
  })
  void smallAndUnlabelledTablesAreDrawn(
      int sources, int chunks, int columns, int k, int panels, boolean tree) throws Exception {
    Document page = report("cluster", table(sources, chunks, columns, ""), "-k", k);

    assertThat(page.select(".view svg[role]")).hasSize(panels);
    assertThat(page.select(".ribbon")).hasSize(sources);
    assertThat(page.select("#tree").isEmpty()).isNotEqualTo(tree);
    assertThat(page.select("#labels, .switch")).isEmpty();
  }

  @Test
  void probabilitiesAreShownWhereTheModelGaveThem() throws Exception {
    Path out = folder.resolve("out");
    Document page = report("cluster", "-k", 4);
    ClusterResult result = Run.of("cluster", "-k", 4, "--json").json(ClusterResult.class);
    SourceVerdict source = result.sources().get(0);
    String shown = Wording.percent(Math.min(0.99, source.probability()));

    int column = page.select("#source-table thead th").eachText().indexOf("Probability");
    assertThat(
            page.selectFirst("#source-table tr:contains(" + source.name() + ")")
                .child(column)
                .text())
        .isEqualTo(shown);
    assertThat(page.select("#group-table thead").text()).contains("Mean probability");
    assertThat(page.select("#methods-text").text())
        .contains("A logistic model")
        .doesNotContain("Bregman");
    assertThat(page.select("#findings").text()).doesNotContain("Robustness");
    assertThat(Files.readAllLines(out.resolve("sources.csv")))
        .satisfies(
            lines -> assertThat(lines.get(0)).endsWith(",split,probability,outlierGroup,division"))
        .satisfies(
            lines ->
                assertThat(lines.get(1).split(",", -1)[15]).isEqualTo("" + source.probability()));
    assertThat(Run.of("cluster", table(6, 3, 30, "A"), "-k", 2).succeeded().out())
        .containsPattern("probability\\R.*\\R +book\\d .* \\d\\d?%")
        .doesNotContain("stability");
  }

  @Test
  void plainFitClaimsNoProbability() throws Exception {
    Object[] command = {
      "cluster", table(6, 3, 30, "A"), "-k=2", "--keep=17", "--divergence=poisson"
    };

    assertThat(report(command).select("main").text())
        .contains("Robustness", "those of trimmed Bregman")
        .doesNotContainIgnoringCase("probability");
    assertThat(Run.of(command).succeeded().out())
        .contains("stability")
        .doesNotContainIgnoringCase("probability");
  }

  @Test
  void comparisonMethodClaimsNoDivergenceAndNoCurves() throws Exception {
    Document page = report("cluster", table(20, 1, 3, "A"), "--method=tclust", "-k=2", "--keep=18");

    assertThat(page.select("#curves")).isEmpty();
    assertThat(page.select("#methods-text").text()).contains("tclust").doesNotContain("divergence");
  }

  @Test
  void controlCharactersDoNotBreakTheFigures() throws Exception {
    Document page = report("cluster", table(6, 3, 30, "a\u001b\u202eb"), "-k", 2);

    assertThat(page.select(".view svg").text()).contains("a\ufffd\ufffdb0");
  }

  @Test
  void threadsDoNotChangeTheFigures() throws Exception {
    Path table = table(12, 4, 30, "A");
    String one = report("cluster", table, "--threads", 1).select("svg, table, script").outerHtml();

    assertThat(report("cluster", table, "--threads", 3).select("svg, table, script").outerHtml())
        .isEqualTo(one);
  }

  @Test
  void curvesMarkTheirCandidates() throws Exception {
    Document page = report("curves", table(12, 4, 30, "A"), "--max-k", 3);

    assertThat(page.select(".headline").text()).startsWith("Best supported: 2 groups");
    assertThat(page.select("#candidate-table").text()).contains("-k 2 --keep 48");
    assertThat(page.select("#curves svg")).hasSize(3);
  }

  @Test
  void rollingAttributionHasRibbonsAndValidationAloneHasNone() throws Exception {
    Path known = Run.CORPORA.resolve("sample");
    Path text =
        Files.writeString(
            folder.resolve("draft.txt"),
            "Well. "
                + Files.readString(known.resolve("Plain_Bees.txt")).substring(0, 1500)
                + Files.readString(known.resolve("Ornate_Flood.txt")).substring(0, 2000));

    Document page = report("attribute", "--known", known, text, "--window", 100);

    assertThat(page.select("h1").text()).isEqualTo("Who wrote draft?");
    assertThat(page.select("#rolling-table .ribbon")).hasSize(1);
    assertThat(page.select("#rolling td.quotation").first().text()).startsWith("Well");
    assertThat(page.select("#why .card table")).isNotEmpty();

    Document alone = report("attribute", "--known", known);
    assertThat(alone.select(".ribbon")).isEmpty();
    assertThat(alone.select("#confusion tbody th").eachText())
        .containsExactlyInAnyOrder("Chatty", "Ornate", "Plain");
  }

  private Run savingUnder(Path results) throws IOException {
    String usual = System.setProperty(StudyCommand.RESULTS_PROPERTY, results.toString());
    try {
      return Run.of("cluster", table(4, 2, 30, "A"), "--json");
    } finally {
      System.getProperties().compute(StudyCommand.RESULTS_PROPERTY, (key, value) -> usual);
    }
  }

  @Test
  void eachRunGetsANewFolderAndJsonStaysAloneOnStandardOutput() throws Exception {
    for (String name : List.of("cluster-1", "cluster-2")) {
      Run run = savingUnder(folder).succeeded();

      assertThat(folder.resolve(name).resolve("result.json")).hasContent(run.out());
      assertThat(run.err()).contains(folder.resolve(name).resolve("report.html").toString());
    }
  }

  @Test
  void unwritableDefaultFolderCostsOnlyAWarning() throws Exception {
    Run run = savingUnder(Files.createFile(folder.resolve("taken")));

    assertThat(run.json(JsonObject.class).has("sources")).isTrue();
    assertThat(run.err()).contains("warning: No report was saved", "--out", "taken");
  }
}
