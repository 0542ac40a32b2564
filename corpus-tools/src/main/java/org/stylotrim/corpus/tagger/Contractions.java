package org.stylotrim.corpus.tagger;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the negations "don't" and "warn't" from the older "on't" and "given't", in which 't is
 * "it". A stem is what precedes "n't". Dialect has any number of spellings for the auxiliaries, but
 * they are short; so short stems are negated unless listed, and long ones only if listed.
 */
final class Contractions {
  private static final int LONGEST_SHORT_STEM = 4;

  private static final Set<String> SHORT_BEFORE_IT =
      Set.of(
          ("o i upo apo whe the tha eve dow see bee gi wi ru ow ope give take know draw show grow "
                  + "blow bor tor swor scor tur bur ear lear mea joi gai agai stai sig rui bega begu")
              .split(" ", 0));

  private static final Pattern LONG_AUXILIARY =
      Pattern.compile(
          "'?t?(?:(?:c|w|sh).*[dl](?:st)?|might|ough?t|were|d[aeu]r.*|.*st|shall|ha.*)");

  /** "An't" is "if it" before these, and otherwise "ain't". */
  private static final Set<String> AFTER_IF_IT =
      Set.of("please", "like", "be", "were", "shall", "had", "may", "will", "would", "should");

  private Contractions() {}

  /** Whether the n of "n't" belongs to the stem, given the token that follows. */
  static boolean endsInIt(String stem, String next) {
    String lower = stem.toLowerCase(Locale.ROOT);
    if (lower.equals("a")) {
      return AFTER_IF_IT.contains(next.toLowerCase(Locale.ROOT));
    }
    return lower.length() <= LONGEST_SHORT_STEM
        ? SHORT_BEFORE_IT.contains(lower)
        : !LONG_AUXILIARY.matcher(lower).matches();
  }
}
