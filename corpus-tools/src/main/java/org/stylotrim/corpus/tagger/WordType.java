package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.Americanize;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * All that the model says about a word whatever its place. The ints and longs are what {@link
 * Model#multiply} takes. Threads share it without locks.
 */
final class WordType {
  /** The number of a token that has none yet. */
  static final int UNNUMBERED = -1;

  private static final int[] UNTAGGED = {0};
  private static final double[] NO_FACTORS = {};
  private static final long[] NO_ROWS = {};

  final String word;
  final int id;
  final Decoder.Role role;
  final int cluster;
  final boolean capitalised;
  final boolean endsCompanyName;
  final boolean rare;
  final int[] candidates;

  /** For each candidate, the caller's number for that token. Whoever asks gets the same one. */
  final int[] numbers;

  /** Each tag's factor at this word: that of its spelling if it is rare, and otherwise 1. */
  final double[] base;

  /** The factors at this word, at the one that follows it, and at the one that precedes it. */
  final int own;

  final int onNext;
  final int onPrevious;

  /** The same three as rows of {@link Bounds}. */
  final long[] rows;

  /** Further factors at a rare neighbour. */
  final long onRareNext;

  final long onRarePrevious;

  /** Further factors at this word if it is rare, by whether it opens the sentence. */
  final long opening;

  final long notOpening;

  /** Without a model, the only token is an untagged one. */
  WordType(String word, int id, @Nullable Model model) {
    this.word = word;
    this.id = id;
    role = Decoder.Role.of(word);
    if (model == null) {
      opening = notOpening = onRareNext = onRarePrevious = cluster = own = onNext = onPrevious = 0;
      capitalised = endsCompanyName = rare = false;
      candidates = UNTAGGED;
      numbers = new int[] {UNNUMBERED};
      base = NO_FACTORS;
      rows = NO_ROWS;
      return;
    }
    String spelling = Americanize.americanize(word);
    Model.Entry entry = model.entry(spelling);
    candidates = entry.candidates();
    numbers = new int[candidates.length];
    Arrays.fill(numbers, UNNUMBERED);
    rows = model.rowsOf(entry);
    rare = entry.rare();
    base = rare ? model.ones.clone() : model.ones;
    String lowerCase = spelling.toLowerCase(Locale.ROOT);
    cluster = model.cluster(lowerCase);
    capitalised = !spelling.isEmpty() && Character.isUpperCase(spelling.charAt(0));
    endsCompanyName = model.companyNameEnds.contains(spelling);
    own = entry.own();
    onNext = entry.onNext();
    onPrevious = entry.onPrevious();
    RareFeature.Word asked =
        new RareFeature.Word(
            spelling,
            model.clusterName(cluster),
            rare && capitalised ? model.entry(lowerCase).firstTag() : null);
    onRareNext = Model.lists(model.beforeRareWord, asked, false);
    onRarePrevious = Model.lists(model.afterRareWord, asked, false);
    opening = rare ? Model.lists(model.rareWordByPlace, asked, true) : 0;
    notOpening = rare ? Model.lists(model.rareWordByPlace, asked, false) : 0;
    if (rare) {
      model.multiplyBySpelling(base, asked);
    }
  }
}
