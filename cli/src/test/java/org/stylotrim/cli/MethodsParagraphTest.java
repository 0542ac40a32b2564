package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The account of each way of clustering names the steps that ran, and no others. */
class MethodsParagraphTest {
  private static final String MODEL = "Each source was represented";
  private static final String BREGMAN = "those of trimmed Bregman clustering";
  private static final Path TEXTS = Run.CORPORA.resolve("sample");

  @TempDir Path folder;
  private Document page;

  private String methods(Path input, String... options) throws IOException {
    Path out = folder.resolve("out");
    Run.of(Stream.concat(Stream.of("cluster", input, "--out", out), Stream.of(options)).toArray())
        .succeeded();
    page = Jsoup.parse(out.resolve("report.html").toFile());
    return page.select("#methods-text").text();
  }

  /** Three clouds of points, and one far from all. */
  private Path points() throws IOException {
    Random noise = new Random(1);
    StringBuilder csv = new StringBuilder("id,x,y\nfar,900.5,900.5\n");
    for (int i = 0; i < 30; i++) {
      csv.append(
          "p" + i + "," + (50 * (i % 3) + noise.nextDouble()) + "," + noise.nextDouble() + "\n");
    }
    return Files.writeString(folder.resolve("points.csv"), csv);
  }

  @Test
  void styleModelIsCreditedWithItsGroupsAndEveryFamilyOfColumns() throws IOException {
    String methods = methods(TEXTS);
    Matcher sizes =
        Pattern.compile(
                "rates of (.+) features \\(the first kind: (.+), other words: (.+), punctuation: (.+), pairs of tokens: ([\\d,]+)\\)")
            .matcher(methods);

    assertThat(sizes.find()).as(methods).isTrue();
    int[] n =
        IntStream.rangeClosed(1, 5)
            .map(g -> Integer.parseInt(sizes.group(g).replace(",", "")))
            .toArray();
    assertThat(n[0]).isEqualTo(n[1] + n[2] + n[3] + n[4]);
    assertThat(methods)
        .contains(
            "groups of sources are the clusters reported",
            "chosen by the model",
            "first kind of feature alone")
        .doesNotContain("Bregman", "cost curves", "starts", "specified");
    assertThat(page.select("#references li").eachText())
        .isNotEmpty()
        .allMatch(entry -> methods.contains(entry.replaceFirst("(\\d{4})\\..*", "$1")));
    assertThat(page.select("#references a").eachAttr("href"))
        .contains("https://doi.org/10.21437/Interspeech.2006-183");
    assertThat(page.text()).doesNotContain("B_h", "The filled dot");
  }

  @Test
  void aGivenKIsNotCreditedToTheModel() throws IOException {
    assertThat(methods(TEXTS, "--features=words", "-k=2"))
        .contains("the number of groups that was specified", "(k = 2) was specified");
  }

  @Test
  void namedDivergenceRefitsTheModelsGroupsAndClaimsNoBound() throws IOException {
    assertThat(
            methods(TEXTS, "--features=words", "--chunk=500", "--divergence=cosine", "--trim=0.1"))
        .contains(MODEL, BREGMAN, "Cosine Delta", "from the centres of these groups alone")
        .doesNotContain("best fit", "groups of sources are the clusters");
    assertThat(page.text()).doesNotContain("B_h", "The filled dot");
  }

  @Test
  void randomStartsSayThatTheModelStillChoseK() throws IOException {
    assertThat(methods(TEXTS, "--features=words", "--chunk=500", "--starts=3"))
        .contains(
            MODEL,
            BREGMAN,
            "from 3 k-means++ starts",
            "a start from the groups of sources",
            "chosen by the model")
        .doesNotContain("cost curves");
  }

  @Test
  void onlyCurvesThatChoseKAreMarked() throws IOException {
    assertThat(methods(points(), "--starts=3"))
        .contains(BREGMAN, "(k = 4) was read off the cost curves")
        .doesNotContain(MODEL);
    assertThat(page.select("#curves").text()).contains("The filled dot is this result");

    assertThat(methods(points(), "-k=3", "--keep=30"))
        .contains(BREGMAN, "(k = 3) was specified")
        .doesNotContain(MODEL, "cost curves");
    assertThat(page.text()).contains("B_h").doesNotContain("The filled dot", "k = 3, q = 30");
  }

  @Test
  void comparisonMethodIsNamedAlone() throws IOException {
    assertThat(methods(points(), "--method=kmedians", "-k=3", "--keep=30"))
        .contains("those of trimmed k-medians")
        .doesNotContain(MODEL, "Bregman", "divergence");
    assertThat(page.text()).doesNotContain("B_h");
    assertThat(page.select("#references")).isEmpty();
  }

  @Test
  void handsAreNotCreditedToAnyClustering() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("one.txt"),
            Files.readString(TEXTS.resolve("Plain_Bees.txt"))
                + Files.readString(TEXTS.resolve("Ornate_Flood.txt")));

    assertThat(methods(text, "--features=words", "--chunk=100", "-k=2"))
        .contains("segmentation", "We asked for 2 hands")
        .doesNotContain(MODEL, "Bregman", "trimmed");
  }
}
