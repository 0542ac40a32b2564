package org.stylotrim.report.sentence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.stylometry.warning.SettingIgnored;

/** The sentences of the warnings of one type, in the order in which they arose. */
public record RepeatedWarnings(List<String> sentences) {
  /** Up to this many are each worth their line. */
  private static final int MOST_SAID = 2;

  /** One entry for each type of warning, in the order of its first. */
  public static List<RepeatedWarnings> of(List<Warning> warnings, Function<Setting, String> names) {
    Map<Object, List<String>> byType = new LinkedHashMap<>();
    for (Warning warning : warnings) {
      // Each ignored setting is a mistake of its own, and there cannot be many.
      Object type = warning instanceof SettingIgnored ? warning : warning.getClass();
      byType
          .computeIfAbsent(type, key -> new ArrayList<>())
          .add(WarningSentences.of(warning).spell(names));
    }
    return byType.values().stream().map(RepeatedWarnings::new).toList();
  }

  public boolean isRepeated() {
    return sentences.size() > MOST_SAID;
  }

  /** The sentences to show. */
  public List<String> said() {
    return isRepeated() ? sentences.subList(0, 1) : sentences;
  }

  /** Those that {@link #others} stands for. */
  public List<String> unsaid() {
    return sentences.subList(said().size(), sentences.size());
  }

  public String others() {
    return Wording.number(unsaid().size()) + " more like it";
  }
}
