package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.Morphology;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.tagger.CoreNlpInternals.Window;

/**
 * All that the model says about a word whatever its place. Threads share it without locks: what is
 * filled in late has only final fields and is the same whoever computes it.
 */
final class WordType {
  final String word;
  final Decoder.Role role;
  final String spelling;
  final String cluster;
  final boolean capitalised;
  final boolean rare;
  final int[] candidates;

  /** Each tag's factor at this word, when it does not open the sentence. */
  final double[] own;

  /** Each tag's factor at the word that follows this one. */
  final double[] onNext;

  /** Each tag's factor at the word that precedes this one. */
  final double[] onPrevious;

  private final Model model;
  private final @Nullable Token[] tokens;
  private @Nullable Factors opening;
  private @Nullable Factors onRareNext;
  private @Nullable Factors onRarePrevious;

  private record Factors(double[] values) {}

  WordType(String word, Model model, Window window) {
    this.model = model;
    this.word = word;
    role = Decoder.Role.of(word);
    spelling = model.coreNlp.spelling(word);
    window.setWord(0, spelling);
    cluster = model.cluster.valueIn(window);
    capitalised = !spelling.isEmpty() && Character.isUpperCase(spelling.charAt(0));
    rare = model.coreNlp.isRare(spelling);
    candidates = model.candidates(spelling);
    tokens = new Token[candidates.length];
    onNext = model.previousWord.times(model.ones(), spelling);
    onPrevious = model.nextWord.times(model.ones(), spelling);
    own = ownAfter(model.tag(0), window);
  }

  /** Replaces {@link #own} for a rare word that opens the sentence. */
  double[] opening(Window window) {
    Factors known = opening;
    if (known == null) {
      known = new Factors(ownAfter(Model.OUTSIDE, window));
      opening = known;
    }
    return known.values();
  }

  /** Replaces {@link #onNext} when the next word is rare. */
  double[] onRareNext(Window window) {
    Factors known = onRareNext;
    if (known == null) {
      known = new Factors(extend(onNext, model.beforeRareWord, -1, window));
      onRareNext = known;
    }
    return known.values();
  }

  /** Replaces {@link #onPrevious} when the previous word is rare. */
  double[] onRarePrevious(Window window) {
    Factors known = onRarePrevious;
    if (known == null) {
      known = new Factors(extend(onPrevious, model.afterRareWord, 1, window));
      onRarePrevious = known;
    }
    return known.values();
  }

  /** This word with one of its {@link #candidates}. A lemma depends on nothing else. */
  Token token(int candidate, Morphology morphology) {
    Token token = tokens[candidate];
    if (token == null) {
      token = Token.lemmatize(word, model.tag(candidates[candidate]), morphology);
      tokens[candidate] = token;
    }
    return token;
  }

  private double[] ownAfter(String previousTag, Window window) {
    double[] factors = model.word.times(model.ones(), spelling);
    if (!rare) {
      return factors;
    }
    window.setPreviousTag(previousTag);
    return extend(factors, model.rareWord, 0, window);
  }

  private double[] extend(double[] base, List<Model.Template> more, int offset, Window window) {
    double[] product = base.clone();
    window.setWord(offset, spelling);
    Model.multiply(product, more, window);
    return product;
  }
}
