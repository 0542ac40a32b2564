package org.stylotrim.corpus.tagger;

import java.util.Arrays;

/**
 * Finds the most probable tags of a sentence exactly, skipping paths that a greedy one already
 * beats. A state is a pair of tags with the best path that ends in it. Not thread-safe.
 */
final class Viterbi {
  /** Keeps rounding from cutting off the greedy path itself, or one that ties with it. */
  private static final double SLACK = 1 - 1e-9;

  /** Where the other tags may weigh more than this beside the best, they are worked out. */
  private static final double SURE = 0.2;

  private final Model model;
  private final Bounds bounds;
  private final WordType outside;
  private final WordType end;
  private final double[] histories;
  private final int noTag;

  /** The sentence and its end, between two positions outside it: position i is at i + 1. */
  private WordType[] words = new WordType[0];

  private int length;

  // By position. A step's probability may be understated, and a runner-up's overstated.
  private double[][] contexts = new double[0][];
  private int[] path = new int[0];
  private double[] greedyStep = new double[0];
  private double[] runnerUpStep = new double[0];
  private double[] greedyRest = new double[0];
  private int[] greedyHistory = new int[0];

  /** 0 until the context of the position is needed. */
  private double[] greedyNormaliser = new double[0];

  // By state, in order of position.
  private int states;
  private int[] candidate = new int[1024];
  private int[] tag = new int[1024];
  private int[] parent = new int[1024];
  private double[] score = new double[1024];

  /** For each pair of tags, the latest state that holds it. */
  private final int[] stateOfPair;

  Viterbi(Model model) {
    this.model = model;
    histories = model.histories;
    bounds = new Bounds(model.historyRows);
    outside = new WordType(Model.OUTSIDE, 0, model);
    end = new WordType(Model.END, 0, model);
    noTag = model.tagCount;
    stateOfPair = new int[(noTag + 1) * noTag];
  }

  /** For each word, an index into its candidates. The array is reused by the next call. */
  int[] bestCandidates(WordType[] block, int from, int to) {
    length = to - from + 1;
    if (path.length < length) {
      grow(2 * length);
    }
    words[0] = outside;
    System.arraycopy(block, from, words, 1, length - 1);
    words[length] = end;
    words[length + 1] = outside;
    walkGreedily();
    for (int i = doubtFrom(0); i < length; ) {
      i = doubtFrom(searchFrom(i));
    }
    return path;
  }

  private void grow(int capacity) {
    words = new WordType[capacity + 2];
    contexts = new double[capacity][noTag];
    path = new int[capacity];
    greedyStep = new double[capacity];
    runnerUpStep = new double[capacity];
    greedyRest = new double[capacity];
    greedyHistory = new int[capacity + 1];
    greedyNormaliser = new double[capacity];
  }

  /**
   * Takes the likeliest tag at each step; notes its probability and that of the rest from there.
   */
  private void walkGreedily() {
    int newer = noTag;
    greedyHistory[0] = model.history(noTag, noTag);
    for (int i = 0; i < length; i++) {
      WordType word = words[i + 1];
      double others =
          word.rare ? SURE : bounds.others(words[i], word, words[i + 2], greedyHistory[i]);
      if (others < SURE) {
        path[i] = bounds.best;
        greedyNormaliser[i] = 0;
        // No more than 1 / (1 + others), and spares a division.
        greedyStep[i] = 1 - others;
        runnerUpStep[i] = bounds.runnerUp;
      } else {
        stepExactly(i);
      }
      greedyHistory[i + 1] = model.history(newer, word.candidates[path[i]]);
      newer = word.candidates[path[i]];
    }
    double rest = SLACK;
    for (int i = length - 1; i >= 0; i--) {
      rest *= greedyStep[i];
      greedyRest[i] = rest;
    }
  }

  private void stepExactly(int i) {
    fill(i);
    int history = greedyHistory[i] * noTag;
    int[] tags = words[i + 1].candidates;
    double top = 0;
    double second = 0;
    for (int c = 0; c < tags.length; c++) {
      double weight = contexts[i][tags[c]] * histories[history + tags[c]];
      if (weight > top) {
        second = top;
        top = weight;
        path[i] = c;
      } else if (weight > second) {
        second = weight;
      }
    }
    greedyStep[i] = top / greedyNormaliser[i];
    runnerUpStep[i] = second / greedyNormaliser[i];
  }

  /** Works out the context of a position, and its normaliser on the greedy path. */
  private void fill(int i) {
    double[] context = contexts[i];
    WordType previous = words[i];
    WordType word = words[i + 1];
    WordType next = words[i + 2];
    System.arraycopy(word.base, 0, context, 0, context.length);
    model.multiply(context, word.own);
    model.multiply(context, previous.onNext);
    model.multiply(context, next.onPrevious);
    if (word.rare) {
      model.multiplyAll(context, i == 0 ? word.opening : word.notOpening);
      model.multiplyAll(context, previous.onRareNext);
      model.multiplyAll(context, next.onRarePrevious);
      model.multiplyAll(context, model.ofClusters(previous.cluster, word.cluster, next.cluster));
      model.multiplyAll(context, word.capitalised && isNearCompany(i) ? model.company : 0);
    }
    greedyNormaliser[i] = dot(context, greedyHistory[i] * noTag);
  }

  private boolean isNearCompany(int position) {
    for (int i = position; i < length && i <= position + Model.COMPANY_REACH; i++) {
      if (words[i + 1].endsCompanyName) {
        return true;
      }
    }
    return false;
  }

  /** The first position at which another step could beat all the rest of the greedy path. */
  private int doubtFrom(int from) {
    int i = from;
    while (i < length && runnerUpStep[i] < greedyRest[i]) {
      i++;
    }
    return i;
  }

  /**
   * Follows every path that leaves the greedy one at a position or later, until only one is left
   * and has rejoined it. Writes that into {@link #path}, and returns the position after it.
   */
  private int searchFrom(int start) {
    // State 1 precedes the start, and state 0 is its parent.
    tag[0] = greedyHistory[start] / (noTag + 1);
    tag[1] = greedyHistory[start] % (noTag + 1);
    candidate[0] = start < 2 ? 0 : path[start - 2];
    candidate[1] = start < 1 ? 0 : path[start - 1];
    score[1] = 1;
    states = 2;
    int from = 1;
    int best = 1;
    int i = start;
    do {
      int to = states;
      if (greedyNormaliser[i] == 0) {
        fill(i);
      }
      // The state that ends as the greedy path does can go on as it does. Scores are relative to
      // the best of their position, and underflow in a long sentence only prunes less.
      double floor = 0;
      for (int state = from; state < to; state++) {
        floor = historyOf(state) == greedyHistory[i] ? score[state] * greedyRest[i] : floor;
      }
      int[] candidates = words[i + 1].candidates;
      reserve((to - from) * candidates.length);
      for (int state = from; state < to; state++) {
        extend(state, i, contexts[i], candidates, floor, to);
      }
      best = bestState(to);
      double top = score[best];
      for (int state = to; state < states; state++) {
        score[state] /= top;
      }
      from = to;
    } while (++i < length && states - from > 1);
    for (int at = i - 1; at >= start; at--) {
      path[at] = candidate[best];
      best = parent[best];
    }
    return i;
  }

  /** Adds or improves the states that follow {@code state}; they start at {@code first}. */
  private void extend(
      int state, int i, double[] context, int[] candidates, double floor, int first) {
    int newer = tag[state];
    int history = historyOf(state);
    double scale =
        score[state]
            / (history == greedyHistory[i] ? greedyNormaliser[i] : dot(context, history * noTag));
    for (int c = 0; c < candidates.length; c++) {
      int next = candidates[c];
      double extended = scale * (context[next] * histories[history * noTag + next]);
      if (extended < floor) {
        continue;
      }
      int pair = newer * noTag + next;
      int target = stateOfPair[pair];
      if (target < first
          || target >= states
          || tag[target] != next
          || tag[parent[target]] != newer) {
        target = states++;
        stateOfPair[pair] = target;
        candidate[target] = c;
        tag[target] = next;
      } else if (!beats(extended, state, score[target], parent[target])) {
        continue;
      }
      score[target] = extended;
      parent[target] = state;
    }
  }

  private int historyOf(int state) {
    return model.history(tag[parent[state]], tag[state]);
  }

  private int bestState(int first) {
    int best = first;
    for (int state = first + 1; state < states; state++) {
      if (beats(score[state], state, score[best], best)) {
        best = state;
      }
    }
    return best;
  }

  /** As in CoreNLP, a tie goes to the state whose older tag comes first among its candidates. */
  private boolean beats(double value, int state, double rivalValue, int rival) {
    return value > rivalValue
        || (value == rivalValue && candidate[parent[state]] < candidate[parent[rival]]);
  }

  private void reserve(int more) {
    if (states + more > tag.length) {
      int capacity = 2 * (states + more);
      candidate = Arrays.copyOf(candidate, capacity);
      tag = Arrays.copyOf(tag, capacity);
      parent = Arrays.copyOf(parent, capacity);
      score = Arrays.copyOf(score, capacity);
    }
  }

  /** Four running sums, because the compiler may not reorder one and each addition would wait. */
  private double dot(double[] x, int history) {
    double[] y = histories;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      a += x[i] * y[history + i];
      b += x[i + 1] * y[history + i + 1];
      c += x[i + 2] * y[history + i + 2];
      d += x[i + 3] * y[history + i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i] * y[history + i];
    }
    return (a + b) + (c + d);
  }
}
