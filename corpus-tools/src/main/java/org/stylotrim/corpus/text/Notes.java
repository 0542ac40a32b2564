package org.stylotrim.corpus.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stylotrim.corpus.io.Failures;

/** What the stages have to report about one document. */
public final class Notes {
  private static final int EXAMPLES = 3;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> unknownEntities = new LinkedHashSet<>();
  private int removed;

  public void warn(String warning) {
    warnings.add(warning);
  }

  public void removed(int characters) {
    removed += characters;
  }

  public void unknownEntity(String entity) {
    unknownEntities.add(entity);
  }

  public int removedCharacters() {
    return removed;
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (!unknownEntities.isEmpty()) {
      all.add(
          "unknown entities were left out: "
              + String.join(
                  ", ", unknownEntities.stream().limit(EXAMPLES).map(Failures::quote).toList())
              + (unknownEntities.size() > EXAMPLES ? " and others" : "")
              + ". Replace them with the characters that they stand for.");
    }
    return all;
  }
}
