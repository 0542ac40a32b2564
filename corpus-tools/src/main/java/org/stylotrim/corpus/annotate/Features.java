package org.stylotrim.corpus.annotate;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.stylotrim.corpus.annotate.Annotation.Method;
import org.stylotrim.corpus.annotate.FeatureSpec.Kind;

/** Derives one sequence of features from one annotation. */
final class Features {
  private static final int LEFT_OUT = -1;

  private final FeatureSpec spec;
  private final Annotation.Cursor cursor;
  private final SequenceBuilder items;
  private final boolean tagged;
  private final Set<String> stopWords;
  private final UnaryOperator<String> stemmer;

  Features(Annotation annotation, FeatureSpec spec, boolean stem) {
    if (spec.n() < 1) {
      throw new IllegalArgumentException("An n-gram needs n of 1 or more, not " + spec.n());
    }
    this.spec = spec;
    cursor = annotation.cursor();
    items = new SequenceBuilder(annotation.length());
    tagged = annotation.method() != Method.WORD_BREAKS;
    stopWords =
        tagged || spec.stopWords().isEmpty()
            ? spec.stopWords()
            : WordBreaks.fold(spec.stopWords(), annotation.language());
    stemmer = stem ? Stemmers.of(annotation.language()) : UnaryOperator.identity();
  }

  FeatureSequence sequence() {
    return spec.kind() == Kind.CHARS
        ? Ngrams.of(characters(), spec.n(), "")
        : Ngrams.of(wholeWords(), spec.n(), " ");
  }

  private FeatureSequence wholeWords() {
    int[] idOfWord = new int[cursor.words.size()];
    for (int i = 0; i < idOfWord.length; i++) {
      Word word = cursor.words.get(i);
      idOfWord[i] = isKept(word) ? items.idOf(featureOf(word)) : LEFT_OUT;
    }
    while (cursor.advance()) {
      if (idOfWord[cursor.word] != LEFT_OUT) {
        items.add(idOfWord[cursor.word], cursor.start, cursor.end);
      }
    }
    return items.build();
  }

  /** An untagged text among tagged ones keeps all its words, so that it shows as a stranger. */
  private boolean isKept(Word word) {
    return !stopWords.contains(word.form())
        && !stopWords.contains(word.lemma())
        && (spec.kind() != Kind.LEMMAS
            || !tagged
            || spec.partsOfSpeech().contains(word.partOfSpeech()));
  }

  private String featureOf(Word word) {
    if (spec.kind() == Kind.POS) {
      return word.tag();
    }
    return spec.kind() == Kind.WORDS || !tagged ? stemmer.apply(word.form()) : word.lemma();
  }

  /** Each character has the offsets of its word, so that a chunk never starts inside one. */
  private FeatureSequence characters() {
    int[][] spellings = new int[cursor.words.size()][];
    for (int i = 0; i < spellings.length; i++) {
      Word word = cursor.words.get(i);
      spellings[i] =
          isKept(word)
              ? word.form().codePoints().map(c -> items.idOf(Character.toString(c))).toArray()
              : new int[0];
    }
    int space = LEFT_OUT;
    int previousEnd = -1;
    while (cursor.advance()) {
      int[] spelling = spellings[cursor.word];
      if (spelling.length == 0) {
        continue;
      }
      // A CJK bigram repeats the last character of the one before it.
      boolean overlaps = cursor.start < previousEnd && isBigram(cursor.words.get(cursor.word));
      if (previousEnd >= 0 && !overlaps) {
        space = space == LEFT_OUT ? items.idOf(" ") : space;
        items.add(space, cursor.start, cursor.start);
      }
      for (int i = overlaps ? 1 : 0; i < spelling.length; i++) {
        items.add(spelling[i], cursor.start, cursor.end);
      }
      previousEnd = cursor.end;
    }
    return items.build();
  }

  private boolean isBigram(Word word) {
    return !tagged && WordBreaks.isWrittenAsBigrams(word.form().codePointAt(0));
  }
}
