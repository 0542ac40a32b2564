package org.stylotrim.corpus.tagger;

import java.util.Arrays;

/**
 * Finds the most probable tags of a sentence exactly, skipping paths that a greedy one already
 * beats. A state is a pair of tags with the best path that ends in it. Not thread-safe.
 */
final class Viterbi {
  /** Keeps rounding from cutting off the greedy path itself, or one that ties with it. */
  private static final double SLACK = 1 - 1e-9;

  private final Model model;
  private final double[] histories;
  private final int noTag;

  // By position.
  private int[] path = new int[0];
  private double[] greedyStep = new double[0];
  private double[] runnerUpStep = new double[0];
  private double[] greedyRest = new double[0];
  private int[] greedyHistory = new int[0];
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
    noTag = model.tagCount;
    stateOfPair = new int[(noTag + 1) * noTag];
    tag[0] = noTag; // State 0 precedes the sentence and is its own parent.
  }

  /** For each position, an index into its candidates. The array is reused by the next call. */
  int[] bestCandidates(double[][] contexts, int[][] candidates, int length) {
    if (path.length < length) {
      path = new int[2 * length];
      greedyStep = new double[2 * length];
      runnerUpStep = new double[2 * length];
      greedyRest = new double[2 * length];
      greedyHistory = new int[2 * length];
      greedyNormaliser = new double[2 * length];
    }
    walkGreedily(contexts, candidates, length);

    states = 1;
    score[0] = 1;
    int from = 0;
    int best = 0;
    // Scores are relative to the best state of their position, which is this many times as probable
    // as the greedy path up to there. Underflow or overflow in a long sentence only prunes less.
    double lead = 1;
    for (int i = 0; i < length; i++) {
      int to = states;
      double floor = SLACK * greedyRest[i] / lead;
      reserve((to - from) * candidates[i].length);
      if (to - from == 1 && runnerUpStep[i] < floor && historyOf(from) == greedyHistory[i]) {
        // The usual case: one path is left, and only its greedy step passes the floor.
        best = states++;
        candidate[best] = path[i];
        tag[best] = candidates[i][path[i]];
        parent[best] = from;
        score[best] = 1;
        from = to;
        continue;
      }
      for (int state = from; state < to; state++) {
        extend(state, i, contexts[i], candidates[i], floor, to);
      }
      best = bestState(to);
      double top = score[best];
      for (int state = to; state < states; state++) {
        score[state] /= top;
      }
      lead *= top / greedyStep[i];
      from = to;
    }
    for (int i = length - 1; i >= 0; i--) {
      path[i] = candidate[best];
      best = parent[best];
    }
    return path;
  }

  /**
   * Takes the likeliest tag at each step; notes its probability and that of the rest from there.
   */
  private void walkGreedily(double[][] contexts, int[][] candidates, int length) {
    int older = noTag;
    int newer = noTag;
    for (int i = 0; i < length; i++) {
      double[] context = contexts[i];
      int history = model.history(older, newer);
      int[] tags = candidates[i];
      double top = 0;
      double second = 0;
      for (int c = 0; c < tags.length; c++) {
        double weight = context[tags[c]] * histories[history + tags[c]];
        if (weight > top) {
          second = top;
          top = weight;
          path[i] = c;
        } else if (weight > second) {
          second = weight;
        }
      }
      older = newer;
      newer = tags[path[i]];
      greedyHistory[i] = history;
      greedyNormaliser[i] = dot(context, history);
      greedyStep[i] = top / greedyNormaliser[i];
      runnerUpStep[i] = second / greedyNormaliser[i];
    }
    double rest = 1;
    for (int i = length - 1; i >= 0; i--) {
      rest *= greedyStep[i];
      greedyRest[i] = rest;
    }
  }

  /** Adds or improves the states that follow {@code state}; they start at {@code first}. */
  private void extend(
      int state, int i, double[] context, int[] candidates, double floor, int first) {
    int newer = tag[state];
    int history = historyOf(state);
    double scale =
        score[state] / (history == greedyHistory[i] ? greedyNormaliser[i] : dot(context, history));
    for (int c = 0; c < candidates.length; c++) {
      int next = candidates[c];
      double extended = scale * (context[next] * histories[history + next]);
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
