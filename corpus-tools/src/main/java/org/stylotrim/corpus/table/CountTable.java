package org.stylotrim.corpus.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Chunks by features. Tables are large, so {@code values} is shared and must not be changed.
 *
 * @param values one row for each chunk; finite, though not always whole or positive
 * @param recipe the settings that made the table, or empty if another program made it
 */
public record CountTable(
    List<String> features, List<Chunk> chunks, double[][] values, Map<String, String> recipe) {
  public CountTable {
    features = List.copyOf(features);
    chunks = List.copyOf(chunks);
    recipe = Collections.unmodifiableMap(new TreeMap<>(recipe));
  }
}
