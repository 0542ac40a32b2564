package org.stylotrim.stylometry.authors.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.math.IndexSets;

class AuthorPartitionTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final double ONE_HAND = 1.5;
  private static final double TWO_HANDS = 3;

  private static AuthorPartition of(PairRatios pairs) {
    return new AuthorPartition(Specimen.batches(pairs), Constants.FITTED, null);
  }

  private static Partitions partitions(AuthorPartition authors) {
    return new Partitions(authors, IntStream.of(authors.groups()).map(group -> 2).toArray());
  }

  private static List<Membership> judged(PairRatios pairs, int[] groups) {
    return Membership.of(groups, Specimen.batches(pairs).sampled(), of(pairs));
  }

  @Test
  void theSameDivisionIsOfPeriodsOrOfAuthorsByHowFarTheTextsDiffer() {
    AuthorPartition periods = of(Specimen.of(0.1, 1.2, 1.4, 6, 6));
    assertThat(periods.groups()).containsOnly(0);
    assertThat(periods.divisions()).isEqualTo(Specimen.groups(6, 6));

    AuthorPartition authors = of(Specimen.of(0.1, 1.7, TWO_HANDS, 6, 6));
    assertThat(authors.groups()).isEqualTo(Specimen.groups(6, 6));
    assertThat(authors.divisions()).isNull();
  }

  @Test
  void twoAuthorsAreNotOneBecauseEachIsVeryLikeHimself() {
    AuthorPartition found = of(Specimen.of(0.5, 1.1, TWO_HANDS, 5, 4));
    assertThat(found.groups()).isEqualTo(Specimen.groups(5, 4));
    assertThat(found.isWeak()).isFalse();
  }

  @Test
  void textsThatDifferByChanceAloneHaveNoDivisions() {
    AuthorPartition found = of(Specimen.of(0, 1, 1, 6, 6));
    assertThat(found.groups()).containsOnly(0);
    assertThat(found.divisions()).isNull();
  }

  @Test
  void withNoGroupsTheRatioTellsOneAuthorFromAllDifferentAtAnySize() {
    for (int texts : new int[] {2, 5, 30, 120}) {
      assertThat(of(Specimen.of(0, ONE_HAND, 0, texts)).groups()).containsOnly(0);
      assertThat(of(Specimen.of(0, TWO_HANDS, 0, texts)).groups()).doesNotHaveDuplicates();
    }
  }

  @Test
  void aCloseCallIsWeakAndOffersOneGroup() {
    AuthorPartition closest =
        IntStream.range(100, 300)
            .mapToObj(i -> of(Specimen.of(0.1, 0.01 * i, 0.011 * i, 4, 4, 4)))
            .filter(found -> !found.hasOneAuthor())
            .findFirst()
            .orElseThrow();
    assertThat(closest.isWeak()).isTrue();
    assertThat(closest.otherCounts()).contains(1);
    AuthorPartition clear = of(Specimen.of(0.5, ONE_HAND, TWO_HANDS, 4, 4, 4));
    assertThat(clear.isWeak()).isFalse();
    assertThat(clear.otherCounts()).isEmpty();
  }

  @Test
  void aReferenceSettlesWhatTheCorpusAloneCannotEvenBeyondItsSample() {
    for (int half : new int[] {6, 30}) {
      SourceBatches batches = Specimen.batches(Specimen.of(0.1, 1.7, 2, half, half));
      ReferenceRatios alike = new ReferenceRatios((a, b) -> 6);
      ReferenceRatios twoWriters = new ReferenceRatios((a, b) -> a / half == b / half ? 4 : -4);
      ReferenceRatios unlike = new ReferenceRatios((a, b) -> -30);
      assertThat(
              Stream.of(alike, twoWriters, unlike)
                  .map(ratios -> new AuthorPartition(batches, Constants.FITTED, ratios))
                  .map(found -> IndexSets.count(found.groups())))
          .containsExactly(1, 2, 2 * half);
    }
  }

  @Test
  void aStrangerMayStandAloneBeforeItIsCalledAnOutlier() {
    List<AuthorPartition> alone =
        IntStream.range(0, 200)
            .mapToObj(i -> of(Specimen.of(8, (a, b) -> 0, (a, b) -> a == 7 ? 4 - 0.02 * i : 4)))
            .filter(found -> IndexSets.count(found.groups()) == 2)
            .toList();
    AuthorPartition first = alone.get(0);
    assertThat(first.strangeness(7)).isCloseTo(0.3, within(0.01));
    assertThat(partitions(first).own(NO_LIMIT)).isEqualTo(Specimen.groups(7, 1));
    assertThat(alone)
        .allMatch(
            found -> (partitions(found).own(NO_LIMIT)[7] < 0) == (found.strangeness(7) > 0.5));
    assertThat(partitions(alone.get(alone.size() - 1)).own(NO_LIMIT)[7]).isNegative();
  }

  @Test
  void oneTextUnlikeAnOeuvreIsAnOutlier() {
    assertThat(partitions(of(Specimen.of(0.2, ONE_HAND, TWO_HANDS, 12, 1))).own(NO_LIMIT))
        .startsWith(new int[12])
        .endsWith(-1);
  }

  @Test
  void textsAreSurelyAloneOnlyIfTheirRatiosSaySo() {
    int[] apart = IntStream.range(0, 8).toArray();
    assertThat(judged(Specimen.of(8, (a, b) -> 0, (a, b) -> -0.3), apart))
        .allMatch(Membership::doubtful);
    assertThat(judged(Specimen.of(8, (a, b) -> 0, (a, b) -> -5), apart))
        .noneMatch(Membership::doubtful);
  }

  @Test
  void aGivenNumberTrimsAStrangerBeforeItMergesAuthorsAndSeatsItBeforeItDividesOne() {
    Partitions partitions = partitions(of(Specimen.of(0.5, ONE_HAND, TWO_HANDS, 4, 4, 4, 1)));
    assertThat(partitions.given(3, NO_LIMIT)).startsWith(Specimen.groups(4, 4, 4)).endsWith(-1);
    assertThat(partitions.given(4, NO_LIMIT)).isEqualTo(Specimen.groups(4, 4, 4, 1));
    assertThat(partitions.given(2, NO_LIMIT)).containsOnly(-1, 0, 1);
    assertThat(partitions.given(3, 1)).containsOnly(0, 1, 2);
  }

  @Test
  void amongManyAuthorsAStrangerIsOneMore() {
    int[] sizes = {3, 3, 3, 3, 3, 3, 3, 3, 3, 1};
    assertThat(partitions(of(Specimen.of(0.5, ONE_HAND, TWO_HANDS, sizes))).own(NO_LIMIT))
        .isEqualTo(Specimen.groups(sizes));
  }

  @Test
  void theProbabilityIsThatOfSharingAnAuthorInEveryRow() {
    PairRatios pairs = Specimen.of(0.5, ONE_HAND, 5, 4, 4, 4, 1);
    List<Membership> judged = judged(pairs, partitions(of(pairs)).own(NO_LIMIT));
    assertThat(judged.subList(0, 12)).allMatch(source -> source.probability() > 0.9);
    assertThat(judged.get(12).probability()).isLessThan(0.2);
    assertThat(judged).noneMatch(Membership::doubtful);
  }

  @Test
  void authorsForcedTogetherOrApartAreDoubtful() {
    PairRatios pairs = Specimen.of(0.5, ONE_HAND, TWO_HANDS, 6, 6, 6);
    assertThat(judged(pairs, new int[18]))
        .allMatch(source -> source.doubtful() && source.probability() < 0.4);
    assertThat(judged(pairs, Specimen.groups(12, 6)).subList(0, 12)).allMatch(Membership::doubtful);
    assertThat(judged(pairs, Specimen.groups(3, 3, 6, 6)).subList(0, 6))
        .allMatch(Membership::doubtful);
  }
}
