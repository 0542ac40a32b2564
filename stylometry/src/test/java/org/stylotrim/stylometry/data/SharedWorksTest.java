package org.stylotrim.stylometry.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedWorksTest {
  private final Random random = new Random(1);

  /** Fifty words that all texts have, forty rare ones at random, and the names of these works. */
  private SharedWorks.Words text(int... works) {
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.range(0, 50).forEach(word -> counts.put(word, 20));
    random.ints(40, 100, 100_000).forEach(word -> counts.put(word, 1));
    IntStream.of(works).forEach(work -> counts.put(-1 - work, 4));
    return new SharedWorks.Words(
        counts.keySet().stream().mapToInt(word -> word).toArray(),
        counts.values().stream().mapToInt(count -> count).toArray(),
        counts.keySet().stream().mapToInt(word -> word < 0 ? 4 : 0).toArray());
  }

  @Test
  void textsOfOneAuthorThatShareNamesAreOneWork() {
    List<SharedWorks.Words> texts =
        List.of(
            text(0), text(1), text(0), text(), text(1), text(0), text(), text(), text(), text(2),
            text(2));

    assertThat(SharedWorks.find(texts, new int[] {0, 0, 0, 0, 0, 0, 1, 1, 1, -1, -1}))
        .containsExactly(0, 1, 0, 3, 1, 0, 6, 7, 8, 9, 10);
  }

  @Test
  void aSubjectThatOtherAuthorsShareMakesNoWork() {
    List<SharedWorks.Words> texts = new ArrayList<>();
    IntStream.range(0, 40).forEach(i -> texts.add(i % 20 < 3 ? text(0) : text()));

    assertThat(SharedWorks.find(texts, new int[40])).startsWith(0, 0, 0, 3);
    assertThat(SharedWorks.find(texts, IntStream.range(0, 40).map(i -> i / 20).toArray()))
        .startsWith(0, 1, 2, 3);
  }

  @Test
  void aGroupIsLikeOneWorkIfMostOfItsTextsShareNames() {
    List<SharedWorks.Words> texts = new ArrayList<>();
    IntStream.range(0, 30).forEach(i -> texts.add(text(i < 10 ? 0 : i < 20 ? 1 + i % 3 : i)));

    assertThat(SharedWorks.likeOneWork(texts, IntStream.range(0, 30).map(i -> i / 10).toArray()))
        .containsExactly(0);
  }

  @Test
  void oneTextThatNamesTwoCastsDoesNotChainTheirWorks() {
    List<SharedWorks.Words> texts = new ArrayList<>();
    IntStream.range(0, 90).forEach(i -> texts.add(text(i % 3)));
    texts.add(text(0, 1));

    assertThat(IntStream.of(SharedWorks.find(texts, new int[91])).distinct())
        .containsExactly(0, 1, 2);
  }

  @Test
  void anAuthorsLastTwoWorksAreJoinedOnlyOnPlainEvidence() {
    int[] first = IntStream.range(0, 7).toArray();
    int[] sequel = IntStream.range(6, 13).toArray();
    List<SharedWorks.Words> texts =
        new ArrayList<>(List.of(text(first), text(sequel), text(20), text(20)));
    IntStream.range(0, 30).forEach(i -> texts.add(text()));
    int[] authors = IntStream.range(0, texts.size()).map(i -> i / 2).toArray();

    assertThat(SharedWorks.find(texts, authors)).startsWith(0, 1, 2, 2);
    authors[4] = 0;
    assertThat(SharedWorks.find(texts, authors)).startsWith(0, 0, 2, 2, 4);
  }
}
