package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The report of the sample texts, renamed so that markup in names and text would show. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its file names cannot hold < or \"")
class ReportInBrowserTest {
  private static final String TITLE =
      "<script>alert(1)<script> \"Armut, Reichtum, Schuld & Buße der Gräfin Dolores\" ";
  private static final String LABEL = "</script><b>'Über' &amp; \"Ebner-Eschenbach\" ";

  /** Reading drops whole tags, but these unclosed ones would end a script all the same. */
  private static final String OPENING = "Look </script <script alert(2) \"here\" & there.";

  /** Names every figure's text that leaves its figure or touches another. */
  private static final String COLLISIONS =
      """
      return [...document.querySelectorAll('svg[role]')].filter(svg => svg.checkVisibility()).flatMap(svg => {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].map(t => [t.textContent, t.getBoundingClientRect()]);
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
        return texts.filter(([, a]) => a.width > 0 && (a.left < frame.left || a.right > frame.right
            || a.top < frame.top || a.bottom > frame.bottom
            || texts.some(([, b]) => a !== b && b.width > 0 && meet(a, b)))).map(([text]) => text);
      });
      """;

  @TempDir static Path folder;

  private static ChromeDriver browser;

  private final String address = folder.resolve("out/report.html").toUri().toString();
  private boolean opened;

  // Not before all tests, where a missing browser would not count as skipped tests.
  @BeforeEach
  void open() throws IOException {
    if (browser == null) {
      browser = Browser.start();
      writeReport();
    }
    Browser.requests(browser);
    browser.get(address);
    opened = true;
  }

  private static void writeReport() throws IOException {
    Path texts = Files.createDirectory(folder.resolve("texts"));
    StringBuilder metadata = new StringBuilder("file,label\n");
    try (Stream<Path> samples = Files.list(Run.CORPORA.resolve("sample"))) {
      for (Path sample : samples.toList()) {
        String[] parts = sample.getFileName().toString().split("_", -1);
        String name = TITLE + parts[0] + parts[1];
        Files.writeString(texts.resolve(name), OPENING + "\n\n" + Files.readString(sample));
        metadata.append(quoted(name)).append(',').append(quoted(LABEL + parts[0])).append('\n');
      }
    }
    Path labels = Files.writeString(folder.resolve("labels.csv"), metadata);
    Run.of(
            "cluster",
            texts,
            "--metadata",
            labels,
            "--features=words",
            "--chunk=500",
            "-k=3",
            "--out",
            folder.resolve("out"))
        .succeeded();
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  @AfterEach
  void pageWasSilentAndFetchedNothing() {
    if (opened) {
      assertThat(Browser.console(browser)).isEmpty();
      assertThat(Browser.requests(browser)).containsExactly(address);
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static WebElement find(String selector) {
    WebElement element = browser.findElement(By.cssSelector(selector));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  private static List<String> texts(String selector) {
    Object found =
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  @Test
  void keysWalkTheRibbonsAndMarkupStaysText() {
    List<String> names = texts("#source-table tbody th");
    find(".ribbon").sendKeys(Keys.ENTER);

    assertThat(find("#chunk-source").getText()).isEqualTo(names.get(0)).startsWith(TITLE);
    assertThat(find("#chunk-position").getText())
        .startsWith("Chunk 1 of ")
        .contains("characters 0–", LABEL);
    assertThat(find("#chunk-opening").getText()).startsWith(OPENING);
    assertThat(texts("#chunk-features tbody th")).hasSize(6);
    assertThat(texts(".legend button")).anyMatch(key -> key.equals(LABEL + "Plain"));
    assertThat(texts("script")).hasSize(2);

    new Actions(browser).sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT).perform();
    assertThat(find("#chunk-source").getText()).isEqualTo(names.get(1));
    assertThat(find("#chunk-position").getText()).startsWith("Chunk 2 of ");

    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(find("#chunk").isDisplayed()).isFalse();
  }

  @Test
  void heatMapNamesTheSourcesUnderThePointerInTheOrderOfTheTree() throws IOException {
    List<String> leaves = texts("#similarity li");
    WebElement map = find("#similarity svg");
    int cell = 22;
    // Offsets are from the centre; the cells begin 21 pixels from the left and 76 from the top.
    int x = 21 + cell / 2 - map.getSize().width / 2;
    int y = 76 + cell / 2 - map.getSize().height / 2;
    new Actions(browser).moveToElement(map, x + cell, y + 4 * cell).perform();

    assertThat(texts(".pair bdi")).containsExactly(leaves.get(4), leaves.get(1));
    assertThat(leaves).containsExactlyInAnyOrderElementsOf(texts("#source-table tbody th"));
    assertThat(Files.readString(folder.resolve("out/tree.nwk")))
        .containsSubsequence(leaves)
        .startsWith("(")
        .endsWith(");\n");
  }

  @Test
  void clickOnACrossChoosesATrimmedChunk() {
    WebElement crosses = find(".view path[data-group=c0]");
    Map<?, ?> at =
        (Map<?, ?>)
            browser.executeScript(
                "const p = arguments[0].getPointAtLength(4).matrixTransform(arguments[0].getScreenCTM()); return {x: p.x, y: p.y}",
                crosses);

    new Actions(browser)
        .moveToLocation(((Number) at.get("x")).intValue(), ((Number) at.get("y")).intValue())
        .click()
        .perform();

    assertThat(find("#chunk-verdict").getText()).startsWith("Trimmed");
    assertThat(find("#chunk-source").getText()).endsWith("IntruderBylaws");
  }

  @Test
  void colouringSwitchesAndNoNameIsClippedOrCovered() {
    assertThat((List<?>) browser.executeScript(COLLISIONS)).isEmpty();
    assertThat(find("[data-by=label]").isDisplayed()).isFalse();

    find("input[value=label]").click();

    assertThat(find("[data-by=label]").isDisplayed()).isTrue();
    assertThat(find("[data-by=cluster]").isDisplayed()).isFalse();
    assertThat((List<?>) browser.executeScript(COLLISIONS)).isEmpty();
  }

  @Test
  void tableSortsBothWaysByNumber() {
    int column = texts("#source-table thead th").indexOf("Outlier score") + 1;
    String cells = "#source-table td:nth-child(" + column + ")";
    Comparator<String> byValue = Comparator.comparingDouble(Double::parseDouble);
    WebElement heading = find("#source-table th:nth-child(" + column + ") button");

    heading.click();
    assertThat(texts(cells)).hasSize(13).isSortedAccordingTo(byValue);

    heading.sendKeys(Keys.ENTER);
    assertThat(texts(cells)).isSortedAccordingTo(byValue.reversed());
    assertThat(texts("#source-table tbody th").get(0)).endsWith("IntruderBylaws");
  }

  @Test
  void pageFitsAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 720, "deviceScaleFactor", 1, "mobile", false));
    try {
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(360);
      assertThat((List<?>) browser.executeScript(COLLISIONS)).isEmpty();
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
