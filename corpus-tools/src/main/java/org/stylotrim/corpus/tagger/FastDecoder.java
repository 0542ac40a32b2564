package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.Morphology;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Builds each position's context from cached word types and hands it to the search. */
final class FastDecoder extends Decoder {
  private final Model model;
  private final ToIntFunction<Token> numbering;
  private final RunTokenizer tokenizer = new RunTokenizer();
  private final Viterbi search;
  private final Morphology morphology = new Morphology();
  private final WordType outside;
  private final WordType end;

  private double[][] contexts = new double[0][];
  private int[][] candidates = new int[0][];

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private double fetched;

  FastDecoder(Model model, ToIntFunction<Token> numbering) {
    this.model = model;
    this.numbering = numbering;
    search = new Viterbi(model);
    outside = new WordType(Model.OUTSIDE, 0, model);
    end = new WordType(Model.END, 0, model);
  }

  @Override
  Tokens tokenize(String block, Lexicon lexicon) {
    Tokens tokens = tokenizer.tokenize(block, lexicon);
    fetch(tokens.words, tokens.count);
    return tokens;
  }

  /**
   * Reads what decoding will need of a block's words. Here the processor waits for many at once;
   * there it would wait for each in turn, for longer than the arithmetic takes.
   */
  private void fetch(WordType[] words, int count) {
    double[] factors = model.factors;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      WordType word = words[i];
      double[] base = word.base;
      sum +=
          (factors[word.own] + factors[word.onNext] + factors[word.onPrevious])
              + (word.candidates.length + word.numbers.length)
              + (base[7] + base[15] + base[23] + base[31] + base[39] + base[base.length - 1]);
    }
    fetched = sum;
  }

  @Override
  void decode(WordType[] words, int from, int to, int[] numbers) {
    int length = to - from;
    if (length >= contexts.length) {
      grow(length + 1);
    }
    WordType previous = outside;
    for (int i = 0; i < length; i++) {
      WordType word = words[from + i];
      WordType next = i + 1 < length ? words[from + i + 1] : end;
      fill(i, previous, word, next);
      if (word.rare && word.capitalised && isNearCompany(words, from + i, to)) {
        model.multiply(contexts[i], model.company);
      }
      previous = word;
    }
    fill(length, previous, end, outside);
    int[] best = search.bestCandidates(contexts, candidates, length + 1);
    for (int i = from; i < to; i++) {
      int number = words[i].numbers[best[i - from]];
      numbers[i] = number != WordType.UNNUMBERED ? number : number(words[i], best[i - from]);
    }
  }

  private void fill(int i, WordType previous, WordType word, WordType next) {
    double[] context = contexts[i];
    candidates[i] = word.candidates;
    System.arraycopy(word.base, 0, context, 0, context.length);
    model.multiply(context, word.own);
    model.multiply(context, previous.onNext);
    model.multiply(context, next.onPrevious);
    if (word.rare) {
      model.multiplyAll(context, i == 0 ? word.opening : word.notOpening);
      model.multiplyAll(context, previous.onRareNext);
      model.multiplyAll(context, next.onRarePrevious);
      model.multiplyAll(context, model.ofClusters(previous.cluster, word.cluster, next.cluster));
    }
  }

  private static boolean isNearCompany(WordType[] words, int at, int to) {
    for (int i = at; i < to && i <= at + Model.COMPANY_REACH; i++) {
      if (words[i].endsCompanyName) {
        return true;
      }
    }
    return false;
  }

  /** Numbers a word with one of its candidates. A lemma depends on nothing else. */
  private int number(WordType word, int candidate) {
    // The lemmatizer ignores case, and would lower it by the default locale.
    String lowerCase = word.word.toLowerCase(Locale.ROOT);
    String tag = model.tag(word.candidates[candidate]);
    String lemma = morphology.lemma(lowerCase, tag);
    lemma = lemma == null ? lowerCase : lemma.toLowerCase(Locale.ROOT);
    word.numbers[candidate] = numbering.applyAsInt(new Token(word.word, tag, lemma));
    return word.numbers[candidate];
  }

  private void grow(int length) {
    int old = contexts.length;
    candidates = new int[Math.max(length, 2 * old)][];
    contexts = Arrays.copyOf(contexts, candidates.length);
    for (int i = old; i < contexts.length; i++) {
      contexts[i] = new double[model.tagCount];
    }
  }
}
