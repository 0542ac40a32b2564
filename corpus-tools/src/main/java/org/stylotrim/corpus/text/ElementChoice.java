package org.stylotrim.corpus.text;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/**
 * The elements that the user wants read, and those that the user wants left out.
 *
 * @param chosen empty for the whole body
 */
public record ElementChoice(Set<String> chosen, Set<String> excluded) {
  private static final String NOT = "no-";

  public static ElementChoice of(InputOptions options) {
    Set<String> chosen = new LinkedHashSet<>();
    Set<String> excluded = new HashSet<>();
    for (String element : options.teiElements()) {
      if (element.startsWith(NOT)) {
        excluded.add(element.substring(NOT.length()));
      } else {
        chosen.add(element);
      }
    }
    return new ElementChoice(chosen, excluded);
  }

  /**
   * Whether a play is read without all that is not spoken. It is, unless the user names the whole
   * body or says which of speakers and stage directions to leave out.
   */
  public boolean spokenOnly() {
    return !chosen.contains("body")
        && !chosen.contains("text")
        && excluded.contains("speaker") == excluded.contains("stage");
  }

  public boolean readsSpeakers() {
    return reads("speaker");
  }

  public boolean readsStageDirections() {
    return reads("stage");
  }

  /** Accounts for something unspoken, and says so unless the user asked for that. */
  public void leftOutOfPlay(Omission why, String text, Notes notes) {
    notes.leftOut(why, text);
    if (!text.isBlank()
        && chosen.isEmpty()
        && !excluded.contains("speaker")
        && !excluded.contains("stage")) {
      notes.warn(new TextWarning.SpokenTextOnly());
    }
  }

  private boolean reads(String element) {
    return !excluded.contains(element) && (chosen.contains(element) || !spokenOnly());
  }
}
