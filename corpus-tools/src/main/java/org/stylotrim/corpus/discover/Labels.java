package org.stylotrim.corpus.discover;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.ListingWarning;

/** Keeps a slip of the shift key from making one author two. */
public final class Labels {
  private Labels() {}

  /** Maps each label to the commonest spelling among those that differ only in case. */
  public static Map<String, String> unify(
      List<? extends @Nullable String> labels, Consumer<Warning> warnings) {
    Map<String, Map<String, Integer>> groups = new TreeMap<>();
    for (String label : labels) {
      if (label != null) {
        groups
            .computeIfAbsent(label.toLowerCase(Locale.ROOT), key -> new TreeMap<>())
            .merge(label, 1, Integer::sum);
      }
    }
    Map<String, String> spelling = new HashMap<>();
    for (Map<String, Integer> group : groups.values()) {
      String chosen =
          group.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
      group.keySet().forEach(label -> spelling.put(label, chosen));
      if (group.size() > 1) {
        warnings.accept(new ListingWarning.LabelsDifferInCase(List.copyOf(group.keySet()), chosen));
      }
    }
    return spelling;
  }
}
