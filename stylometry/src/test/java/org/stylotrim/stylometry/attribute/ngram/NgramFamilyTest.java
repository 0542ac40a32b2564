package org.stylotrim.stylometry.attribute.ngram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stylotrim.result.AttributionResult.Example;
import org.stylotrim.result.AttributionResult.Ngram;
import org.stylotrim.stylometry.attribute.ridge.FeatureVector;
import org.stylotrim.stylometry.attribute.ridge.LinearScorer;
import org.stylotrim.stylometry.math.Vectors;

class NgramFamilyTest {
  private static List<String> ngrams(NgramFamily family, String text) {
    List<String> found = new ArrayList<>();
    family.visit(text, (hash, from, to) -> found.add(text.substring(from, to)));
    return found;
  }

  @Test
  void wordingIsCharactersAndThenTokensWithTheirPairs() {
    assertThat(ngrams(NgramFamily.WORDING, "Oh, no"))
        .containsExactly(
            "Oh", "Oh,", "Oh, ", "Oh, n", "h,", "h, ", "h, n", "h, no", ", ", ", n", ", no", " n",
            " no", "no", "Oh", ",", "Oh,", "no", ", no");
    assertThat(ngrams(NgramFamily.WORDING, "寶玉道")).endsWith("寶", "玉", "寶玉", "道", "玉道");
  }

  @Test
  void shapesKeepCaseLengthAndMarksButNoLetter() {
    FeatureVector vector = NgramFamily.SHAPES.vector("Who goes there, 12?");

    assertThat(NgramFamily.SHAPES.vector("Она была дома́, 97?").columns())
        .isEqualTo(vector.columns());
    assertThat(NgramFamily.SHAPES.vector("who goes there, 12?").columns())
        .isNotEqualTo(vector.columns());
    assertThat(NgramFamily.SHAPES.vector("Who goes there; 12?").columns())
        .isNotEqualTo(vector.columns());
  }

  @Test
  void countsAreDampedAndScaledToUnitLength() {
    // The shape aaaaa occurs three times, and aaaa! once.
    float[] values = NgramFamily.SHAPES.vector("abcdefg!").values();

    double norm = Math.hypot(1, 1 + Math.log(3));
    assertThat(
            IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]))
                .sorted()
                .toArray())
        .containsExactly(new double[] {1 / norm, (1 + Math.log(3)) / norm}, within(1e-6));
    assertThat(NgramFamily.WORDING.vector("").values()).isEmpty();
  }

  @Test
  void vectorsCountWhatIsVisitedHoweverOftenItRecurs() {
    Random random = new Random(1);
    for (NgramFamily family : NgramFamily.values()) {
      for (int length : new int[] {20_000, 7, 900}) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, 6).forEach(i -> text.append("aab É道".charAt(i)));
        TreeMap<Integer, Integer> counts = new TreeMap<>();
        family.visit(
            text.toString(),
            (hash, from, to) -> counts.merge(family.column(hash), family.sign(hash), Integer::sum));
        double[] damped =
            counts.values().stream()
                .mapToDouble(n -> n == 0 ? 0 : Math.signum(n) * (1 + Math.log(Math.abs(n))))
                .toArray();

        FeatureVector vector = family.vector(text.toString());

        assertThat(vector.columns()).containsExactly(counts.keySet().toArray(Integer[]::new));
        assertThat(Vectors.widened(vector.values()))
            .containsExactly(Vectors.normalise(damped), within(1e-6));
      }
    }
  }

  @Test
  void rareColumnsWeighMoreButAnUnseenOneNoMoreThanOneSeenOnce() {
    InverseFrequencies rarity =
        InverseFrequencies.of(
            IntStream.of(1, 1, 2).mapToObj(n -> FeatureVector.dense(new double[n])).toList(), 3);
    double rare = 1 + Math.log(2);

    float[] values = rarity.weigh(FeatureVector.dense(new double[] {1, 1, 1})).values();

    assertThat((double) values[0]).isCloseTo(1 / Math.sqrt(1 + 2 * rare * rare), within(1e-6));
    assertThat(values[1]).isEqualTo(values[2]).isGreaterThan(values[0]);
  }

  /** If this fails, saved models no longer mean what they did: raise their format. */
  @Test
  void theColumnsAreThoseOfSavedModels() {
    assertThat(NgramFamily.WORDING.vector("an").columns()).containsExactly(104411, 201548);
    assertThat(NgramFamily.SHAPES.vector("Hand!").columns()).containsExactly(15602);
  }

  @Test
  void evidenceIsShownInsideItsWordsAndOnlyOnce() {
    String text = "whilst we sat, and whilst they stood amidst the trees";
    float[][] weights = new float[2][NgramFamily.WORDING.width()];
    NgramFamily.WORDING.visit(
        text,
        (hash, from, to) -> {
          String ngram = text.substring(from, to);
          weights[0][NgramFamily.WORDING.column(hash)] +=
              NgramFamily.WORDING.sign(hash)
                  * (ngram.equals("st ") ? 2 : ngram.equals("lst") ? 1 : 0);
        });
    LinearScorer scorer =
        new LinearScorer(weights, new double[2], new float[NgramFamily.WORDING.width()]);
    FeatureVector vector = NgramFamily.WORDING.vector(text);

    List<Ngram> found = NgramEvidence.strongest(text, vector, scorer, 0, 1, 1);

    assertThat(found).extracting(Ngram::ngram).containsExactly("st ");
    assertThat(found.get(0).count()).isEqualTo(3);
    assertThat(found.get(0).examples())
        .containsExactly(new Example("whil", "st ", ""), new Example("amid", "st ", ""));
    assertThat(NgramEvidence.strongest(text, vector, scorer, 1, 0, 1)).isEmpty();
  }
}
