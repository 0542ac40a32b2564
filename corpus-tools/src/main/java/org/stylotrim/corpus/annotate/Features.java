package org.stylotrim.corpus.annotate;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.FeatureSpec.Kind;

/** Derives one sequence of features from the words of a text. Its offsets are token positions. */
final class Features {
  private static final int LEFT_OUT = -1;

  private final FeatureSpec spec;
  private final TokenSequence tokens;
  private final List<TokenType> types;
  private final Set<String> stopWords;
  private final UnaryOperator<String> stemmer;

  Features(TokenSequence tokens, FeatureSpec spec, boolean stem) {
    if (spec.n() < 1) {
      throw new IllegalArgumentException("An n-gram needs n of 1 or more, not " + spec.n());
    }
    this.spec = spec;
    this.tokens = tokens;
    types = tokens.types();
    stopWords = tokens.fold(spec.stopWords());
    stemmer = stem ? Stemmers.of(tokens.folding()) : UnaryOperator.identity();
  }

  FeatureSequence sequence() {
    return spec.kind() == Kind.CHARS
        ? Ngrams.of(characters(), spec.n(), "")
        : Ngrams.of(wholeWords(), spec.n(), " ");
  }

  private FeatureSequence wholeWords() {
    SequenceBuilder items = new SequenceBuilder(0);
    int[] idOfType = new int[types.size()];
    for (int i = 0; i < idOfType.length; i++) {
      String feature = featureOf(types.get(i));
      idOfType[i] = feature == null ? LEFT_OUT : items.idOf(feature);
    }
    items.addAll(tokens.ids(), idOfType);
    return items.build();
  }

  /** An untagged text among tagged ones keeps all its words, so that it shows as a stranger. */
  private boolean isKept(TokenType type) {
    return type.kind() == TokenType.Kind.WORD
        && !type.isAmong(stopWords)
        && (spec.kind() != Kind.LEMMAS
            || !tokens.tagged()
            || spec.partsOfSpeech().contains(type.partOfSpeech()));
  }

  @Nullable String featureOf(TokenType word) {
    if (!isKept(word)) {
      return null;
    } else if (spec.kind() == Kind.POS) {
      return word.tag();
    }
    return spec.kind() == Kind.WORDS || !tokens.tagged()
        ? stemmer.apply(word.form())
        : word.lemma();
  }

  /** Each character has the position of its word, so that a chunk never starts inside one. */
  private FeatureSequence characters() {
    SequenceBuilder items = new SequenceBuilder(4 * tokens.length());
    int[][] spellings = new int[types.size()][];
    for (int i = 0; i < spellings.length; i++) {
      TokenType type = types.get(i);
      spellings[i] =
          isKept(type)
              ? type.form().codePoints().map(c -> items.idOf(Character.toString(c))).toArray()
              : new int[0];
    }
    int[] ids = tokens.ids();
    int space = LEFT_OUT;
    int previous = -1;
    for (int at = 0; at < ids.length; at++) {
      int[] spelling = spellings[ids[at]];
      if (spelling.length == 0) {
        continue;
      }
      boolean overlaps = previous == at - 1 && tokens.gap(at) == TokenSequence.Gap.OVERLAP;
      if (previous >= 0 && !overlaps) {
        space = space == LEFT_OUT ? items.idOf(" ") : space;
        items.add(space, at, at);
      }
      for (int i = overlaps ? 1 : 0; i < spelling.length; i++) {
        items.add(spelling[i], at, at + 1);
      }
      previous = at;
    }
    return items.build();
  }
}
