package org.stylotrim.corpus.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a {@link FeatureSequence}. */
final class SequenceBuilder {
  private final List<String> types = new ArrayList<>();
  private final Map<String, Integer> idOfType = new HashMap<>();
  private int[] ids;
  private int[] starts;
  private int[] ends;
  private int length;

  SequenceBuilder(int expectedLength) {
    ids = new int[Math.max(1, expectedLength)];
    starts = new int[ids.length];
    ends = new int[ids.length];
  }

  int idOf(String type) {
    Integer known = idOfType.putIfAbsent(type, types.size());
    if (known != null) {
      return known;
    }
    types.add(type);
    return types.size() - 1;
  }

  void add(int id, int start, int end) {
    if (length == ids.length) {
      resize(2 * length + 1);
    }
    ids[length] = id;
    starts[length] = start;
    ends[length] = end;
    length++;
  }

  /** Adds a feature at each position whose token has an id; one that has none has a negative. */
  void addAll(int[] tokens, int[] idOfToken) {
    int end = length;
    for (int token : tokens) {
      end += ~idOfToken[token] >>> 31;
    }
    resize(end);
    int at = length;
    // A token with no id is written too, and then written over: no branch could be predicted.
    for (int i = 0; at < end; i++) {
      ids[at] = idOfToken[tokens[i]];
      starts[at] = i;
      ends[at] = i + 1;
      at += ~ids[at] >>> 31;
    }
    length = end;
  }

  FeatureSequence build() {
    if (length < ids.length) {
      resize(length);
    }
    return new FeatureSequence(Collections.unmodifiableList(types), ids, starts, ends);
  }

  private void resize(int capacity) {
    ids = Arrays.copyOf(ids, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
  }
}
