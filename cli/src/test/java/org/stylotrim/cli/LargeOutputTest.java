package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** More sources than a page writes as markup, in more clusters than there are marks. */
class LargeOutputTest {
  private static final int AUTHORS = 80;
  private static final int SOURCES = 400;
  private static final int SCREEN = 50;

  @TempDir static Path folder;

  private static Run run;
  private static Path report;

  @BeforeAll
  static void cluster() throws IOException {
    Random noise = new Random(1);
    StringBuilder csv = new StringBuilder("id,label,x,y,z");
    for (int row = 0; row < SOURCES; row++) {
      int author = row % AUTHORS;
      csv.append("\nbook").append(row).append(",author").append(author);
      for (int place : new int[] {author % 5, author / 5 % 4, author / 20}) {
        csv.append(',').append(100 * place + noise.nextDouble());
      }
    }
    Path table = Files.writeString(folder.resolve("table.csv"), csv + "\n");
    Path out = folder.resolve("out");
    run =
        Run.of("cluster", table, "-k", AUTHORS, "--trim=0", "--starts=2", "--out", out).succeeded();
    report = out.resolve("report.html");
  }

  @Test
  void summaryFitsAScreen() {
    assertThat(run.out().lines()).hasSizeLessThan(SCREEN);
    assertThat(run.out()).contains("80 groups", "more, in the report");
  }

  @Test
  void groupsOfOneAreCounted() throws IOException {
    Path table =
        Files.writeString(folder.resolve("few.csv"), "id,x\na,0.5\nb,0.6\nc,50.5\nd,90.5\n");

    assertThat(Run.of("cluster", table, "-k=3", "--trim=0").succeeded().out())
        .containsIgnoringWhitespaces("Of the groups, 2 hold a single source.");
  }

  @Test
  void noDivisionMakesNothingSureAndContradictsNoLabel() throws IOException {
    Random noise = new Random(1);
    StringBuilder csv = new StringBuilder("id,source,label");
    IntStream.range(0, 60).forEach(j -> csv.append(",w").append(j));
    for (int row = 0; row < 160; row++) {
      csv.append("\nrow")
          .append(row)
          .append(",poem")
          .append(row % 40)
          .append(",poet")
          .append(row % 4);
      int[] counts = new int[60];
      noise.ints(300, 0, counts.length).forEach(j -> counts[j]++);
      IntStream.of(counts).forEach(count -> csv.append(',').append(count));
    }
    Path out = folder.resolve("alike");
    Path table = Files.writeString(folder.resolve("alike.csv"), csv + "\n");

    assertThat(Run.of("cluster", table, "--out", out).succeeded().out())
        .containsIgnoringWhitespaces("nothing against the group's 4 labels")
        .doesNotContain("sure");
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).select(".highlights h2").eachText())
        .containsExactly("Strangest texts");
  }

  @Test
  void onlyTheLargestClustersHaveMarksAndMarkers() throws IOException {
    Document page = Jsoup.parse(report.toFile());

    assertThat(page.select("[data-by=cluster] .legend li").eachText())
        .hasSize(61)
        .endsWith("20 smaller clusters");
    assertThat(page.select("[data-by=label] .legend li").eachText()).endsWith("20 rarer labels");
    assertThat(page.select("[data-by=label] .legend .mark").stream().map(Object::toString))
        .doesNotHaveDuplicates();
    assertThat(page.select("#why .card")).hasSize(60);
    assertThat(page.select("#curves")).isEmpty();
    assertThat(page.select("#source-table tbody tr")).hasSize(300);
  }

  @Test
  void laterRowsCanBeSearchedFilteredAndChosen() {
    ChromeDriver browser = Browser.start();
    try {
      browser.get(report.toUri().toString());
      By names = By.cssSelector("#source-table tbody th");
      browser.findElement(By.cssSelector("#sources [name=Cluster]")).sendKeys("80");
      assertThat(browser.findElements(names)).hasSize(SOURCES / AUTHORS);

      String last = browser.findElements(names).get(4).getText();
      browser.findElement(By.cssSelector("#sources input")).sendKeys(last);
      assertThat(browser.findElements(names)).extracting(WebElement::getText).containsExactly(last);

      browser.findElement(By.cssSelector("#sources .ribbon")).click();
      assertThat(browser.findElement(By.id("chunk-source")).getText()).isEqualTo(last);
      assertThat(Browser.console(browser)).isEmpty();
    } finally {
      browser.quit();
    }
  }

  @Test
  void repeatedWarningIsSaidOnceWithACount() throws IOException {
    Path texts = Files.createDirectory(folder.resolve("copies"));
    for (int copy = 0; copy < 5; copy++) {
      Files.copy(Run.CORPORA.resolve("sample/Plain_Bees.txt"), texts.resolve(copy + ".txt"));
    }

    assertThat(Run.of("cluster", texts, "--features=words").succeeded().err().lines())
        .filteredOn(line -> line.contains("counts twice"))
        .singleElement()
        .asString()
        .contains("3 more like it");
  }
}
