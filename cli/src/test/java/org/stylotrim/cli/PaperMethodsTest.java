package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.bregman.Agreement;
import org.stylotrim.result.ClusterResult;

/** {@code cluster} with each divergence and each comparison method. */
class PaperMethodsTest {
  @TempDir Path folder;
  private Path shares;

  @BeforeEach
  void writeTable() throws IOException {
    shares =
        Files.writeString(
            folder.resolve("shares.csv"),
            "id,x,y\na,0.1,0.9\nb,0.12,0.88\nc,0.11,0.89\nd,0.8,0.2\ne,0.82,0.18\nf,0.81,0.19\ng,0.55,0.45\n");
  }

  private static int[] clusters(ClusterResult result) {
    return result.chunks().stream().mapToInt(ClusterResult.ChunkVerdict::cluster).toArray();
  }

  /** Column 1 is the partition of tclust and column 2 that of tkmeans, in R tclust 2.1-2. */
  private static int[] partitionOfR(int column) throws IOException {
    List<String> lines = Files.readAllLines(Run.data("tclust-reference.expected.csv"));
    return lines.stream()
        .skip(1)
        .mapToInt(line -> Integer.parseInt(line.split(",", -1)[column]))
        .toArray();
  }

  private static ClusterResult onReference(String option, String value, int seed) {
    return Run.of(
            "cluster",
            Run.data("tclust-reference.csv"),
            option,
            value,
            "-k",
            3,
            "--keep",
            110,
            "--seed",
            seed,
            "--json")
        .json(ClusterResult.class);
  }

  @Test
  void gaussianIsTkmeans() throws IOException {
    ClusterResult result = onReference("--divergence", "gaussian", 1);
    assertThat(Agreement.ari(partitionOfR(2), clusters(result))).isOne();
    assertThat(result.cost() / 110).isCloseTo(46.27387, within(1e-5));
  }

  /** R's search has two likely ends here: R's answer, and one that differs in two points. */
  @Test
  void tclustFindsRsOptimumOrTheBetterOneBesideIt() throws IOException {
    int sameAsR = 0;
    for (int seed = 1; seed <= 4; seed++) {
      ClusterResult result = onReference("--method", "tclust", seed);
      boolean same = Agreement.ari(partitionOfR(1), clusters(result)) == 1;
      assertThat(result.objective()).isCloseTo(same ? -730.1626 : -730.0177, within(1e-4));
      sameAsR += same ? 1 : 0;
    }
    assertThat(sameAsR).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "--divergence gaussian:2",
        "--divergence Binomial(5)",
        "--divergence gamma",
        "--divergence gamma:40",
        "--divergence exponential",
        "--divergence logistic",
        "--divergence kl",
        "--divergence poisson,binomial:1",
        "--method kmedians",
        "--method tclust"
      })
  void findsBothGroupsAndTheStray(String option, String value) {
    ClusterResult result =
        Run.of("cluster", shares, option, value, "-k", 2, "--keep", 6, "--json")
            .json(ClusterResult.class);
    assertThat(Agreement.ari(new int[] {1, 1, 1, 2, 2, 2, 0}, clusters(result))).isOne();
  }

  @Test
  void mahalanobisUsesTheCovarianceOfTheTable() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "id,x,y\na,1,900\nb,2,100\nc,7,350\nd,-3,4\n");
    // Around the mean, the squared distances add up to (n - 1) times the columns.
    assertThat(
            Run.of("cluster", table, "--divergence", "mahalanobis", "-k", 1, "--keep", 4, "--json")
                .json(ClusterResult.class)
                .cost())
        .isCloseTo(6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "binomial|number of trials",
        "binomial:0.895|row a, column y is 0.9",
        "gamma:-1|positive number",
        "gaussian:wide|is not a number",
        "poisson:2|takes no parameter",
        "poisson,gamma,gamma|lists 3 divergences",
        "kl,kl|single column",
        "mahalanobis|follows from the others",
        "normal|Choose from"
      })
  void explainsABadDivergence(String name, String message) {

    Run.of("cluster", shares, "--divergence", name, "-k", 2, "--keep", 6).assertRefused(message);
  }

  @Test
  void comparisonMethodsNeedTheirSettings() {
    Run.of("cluster", shares, "--method", "tclust").assertRefused("Give -k");
    Run.of("cluster", shares, "--method", "kmedians", "--divergence", "poisson")
        .assertRefused("Leave out --divergence");
  }

  @Test
  void saysHowMuchForeignTextTheGroupsWithstand() {
    Run run = Run.of("cluster", shares, "--divergence", "gaussian", "-k", 1, "--keep", 6);
    assertThat(run.succeeded().out())
        .containsIgnoringWhitespaces("about 14.3% added foreign text")
        .contains("estimate");
  }
}
