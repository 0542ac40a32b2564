package org.stylotrim.corpus.annotate;

import java.util.List;

/**
 * The features of one source in reading order. The arrays are shared and must not be changed.
 *
 * @param types the distinct features
 * @param ids for each position, an index into {@code types}
 * @param starts for each position, the offset of its first character in the source
 * @param ends for each position, the offset after its last character
 */
public record FeatureSequence(List<String> types, int[] ids, int[] starts, int[] ends) {
  public int length() {
    return ids.length;
  }
}
