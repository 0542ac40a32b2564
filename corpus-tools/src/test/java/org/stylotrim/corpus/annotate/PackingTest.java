package org.stylotrim.corpus.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackingTest {
  private static final Folding ENGLISH = new Folding(Tokenization.CORENLP, "en", false);

  private final Random random = new Random(1);

  private static TokenType type(int n) {
    return TokenType.of("É" + n % 3000, "é" + n % 3000, "lemma" + n % 7, n < 3000 ? "NN" : "VB");
  }

  private static TokenSequence text(Vocabulary vocabulary, List<TokenType> types) {
    int[] numbers = types.stream().mapToInt(vocabulary::numberOf).toArray();
    return new TokenSequence(ENGLISH, vocabulary, numbers, new int[0], new Spacing(0));
  }

  @Test
  void integersOfEverySizeComeBack() {
    int[] values = random.ints(5000).map(value -> value >>> random.nextInt(32)).toArray();
    Packer out = new Packer();
    out.putInts(values);
    out.putInt(7);
    ByteBuffer in = ByteBuffer.wrap(out.toBytes());
    assertThat(Packer.getInts(in)).isEqualTo(values);
    assertThat(Packer.getInt(in)).isEqualTo(7);
  }

  @Test
  void anyGapsAndOffsetsComeBack() {
    int[] gaps = random.ints(5000, 0, 4).toArray();
    int[][] offsets = new int[2][gaps.length];
    Spacing spacing = new Spacing(0);
    for (int i = 0, end = 0; i < gaps.length; end = offsets[1][i++]) {
      offsets[0][i] = end + random.nextInt(-3, 6);
      offsets[1][i] = offsets[0][i] + random.nextInt(-1, 20);
      spacing.add(gaps[i], offsets[0][i], offsets[1][i]);
    }
    Packer out = new Packer();
    spacing.trimmed().pack(out);
    Spacing read = Spacing.unpack(ByteBuffer.wrap(out.toBytes()), gaps.length);
    assertThat(read.offsets()).isDeepEqualTo(offsets);
    assertThat(IntStream.range(0, gaps.length).map(read::gap).toArray()).isEqualTo(gaps);
  }

  @Test
  void typesComeBackInAnotherVocabularyAndEqualOnesShareANumber() {
    List<TokenType> types = random.ints(9000, 0, 6000).mapToObj(PackingTest::type).toList();
    Packer out = new Packer();
    text(new Vocabulary(), types).pack(out);
    Vocabulary other = new Vocabulary();
    int known = other.numberOf(types.get(5));
    TokenSequence read = TokenSequence.unpack(ByteBuffer.wrap(out.toBytes()), ENGLISH, other);
    assertThat(read.types()).isEqualTo(types);
    assertThat(read.numbers()[5]).isEqualTo(known);
    assertThat(IntStream.of(read.numbers()).distinct().count())
        .isEqualTo(types.stream().distinct().count());
  }

  @Test
  void aCodeIsWorkedOutOnceForAllTextsThatAreFoldedAlike() {
    List<String> asked = new ArrayList<>();
    TypeCodes codes =
        new TypeCodes(tokens -> type -> asked.add(type.form()) ? asked.size() - 2 : 9);
    Vocabulary vocabulary = new Vocabulary();
    TokenSequence second = text(vocabulary, List.of(type(2), type(3), type(1)));
    assertThat(codes.of(text(vocabulary, List.of(type(1), type(2))))).containsExactly(-1, 0);
    assertThat(codes.of(second)).containsExactly(0, 1, -1);
    assertThat(codes.of(second.byFirstRules())).containsExactly(2, 3, 4);
  }
}
