package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.process.WordShapeClassifier;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that the model asks about a rare word or its neighbour. CoreNLP's own
 * extractors would need its whole model in memory, and lower case by the default locale.
 *
 * @param argument the length of an affix, or the number of a shape classifier
 */
record RareFeature(Question question, int argument) {
  /** The value of an affix that is longer than its word. */
  private static final String TOO_SHORT = "######";

  /** The questions, by the names that the model's extractors have after "Extractor". */
  enum Question {
    WORD_SHAPE_CLASSIFIER,
    DISTSIM,
    WORD_PREF,
    WORD_SUFF,
    U_CASE,
    C_NUMBER,
    DASH,
    LETTER_DIGIT_DASH,
    ALL_CAPITALIZED,
    UPPER_DIGIT_DASH,
    NON_ALPHANUMERIC,
    START_SENTENCE_CAP,
    MID_SENTENCE_CAP_C,
    MID_SENTENCE_CAP
  }

  /** A word that is asked about, for as long as its {@link WordType} is being made. */
  static final class Word {
    private static final int LONGEST_PLAIN = 32;

    /** By classifier and pattern. Two threads may both make one, which is harmless. */
    private static final @Nullable String[] SHAPES =
        new String[2 * LONGEST_PLAIN * (WordShapeClassifier.WORDSHAPECHRIS4 + 1)];

    /** By their initials, the names that have a shape of their own within any word. */
    private static final String[][] GREEK = new String[26][0];

    static {
      for (String name :
          "alpha beta gamma delta epsilon zeta theta iota kappa lambda omicron rho sigma tau upsilon omega"
              .split(" ", 0)) {
        String[] alike = GREEK[name.charAt(0) - 'a'];
        alike = Arrays.copyOf(alike, alike.length + 1);
        alike[alike.length - 1] = name;
        GREEK[name.charAt(0) - 'a'] = alike;
      }
    }

    private final String spelling;
    private final String cluster;
    private final @Nullable String tagInLowerCase;

    /** Its length and whether it has a capital, if these decide its shapes; and else 0. */
    private final int pattern;

    /** The tag is the commonest in training; null if there is none, or no capital to lower. */
    Word(String spelling, String cluster, @Nullable String tagInLowerCase) {
      this.spelling = spelling;
      this.cluster = cluster;
      this.tagInLowerCase = tagInLowerCase;
      boolean plain = spelling.length() < LONGEST_PLAIN;
      int capitals = 0;
      for (int i = 0; plain && i < spelling.length(); i++) {
        char c = spelling.charAt(i);
        capitals += i == 0 && c >= 'A' && c <= 'Z' ? 1 : 0;
        plain = i < capitals || (c >= 'a' && c <= 'z' && !namesGreekLetter(spelling, i));
      }
      pattern = plain ? 2 * spelling.length() + capitals : 0;
    }

    private static boolean namesGreekLetter(String word, int at) {
      for (String name : GREEK[word.charAt(at) - 'a']) {
        if (word.startsWith(name, at)) {
          return true;
        }
      }
      return false;
    }

    private String shape(int classifier) {
      int slot = 2 * LONGEST_PLAIN * classifier + pattern;
      String shape = pattern == 0 ? null : SHAPES[slot];
      if (shape == null) {
        shape = WordShapeClassifier.wordShape(spelling, classifier);
        SHAPES[slot] = shape;
      }
      return shape;
    }
  }

  boolean isAffixOf(Word word) {
    return (question == Question.WORD_PREF || question == Question.WORD_SUFF)
        && argument <= word.spelling.length();
  }

  /** Whether the value depends on the word's place. */
  boolean isByPlace() {
    return question.name().contains("SENTENCE");
  }

  /** The feature of an extractor such as "ExtractorWordSuff(len3,w0)". */
  static RareFeature named(String name) {
    String kind = name.substring("Extractor".length(), name.indexOf('('));
    for (Question question : Question.values()) {
      if (question.name().replace("_", "").equalsIgnoreCase(kind)) {
        int comma = name.indexOf(',');
        return new RareFeature(
            question,
            switch (question) {
              case WORD_PREF, WORD_SUFF ->
                  Integer.parseInt(name.substring(name.indexOf("(len") + "(len".length(), comma));
              case WORD_SHAPE_CLASSIFIER ->
                  WordShapeClassifier.lookupShaper(name.substring(comma + 1, name.length() - 1));
              default -> 0;
            });
      }
    }
    throw new IllegalStateException("The fast tagger does not know " + name);
  }

  /** The value for a word that opens its sentence or not; null if the feature does not hold. */
  @Nullable String valueOf(Word type, boolean opens) {
    String word = type.spelling;
    int rest = word.length() - argument;
    return switch (question) {
      case WORD_SHAPE_CLASSIFIER -> type.shape(argument);
      case DISTSIM -> type.cluster;
      case WORD_PREF -> rest < 0 ? TOO_SHORT : word.substring(0, argument);
      case WORD_SUFF -> rest < 0 ? TOO_SHORT : word.substring(rest);
      case U_CASE -> holds(has(word, Character::isUpperCase));
      case C_NUMBER -> holds(has(word, Character::isDigit));
      case DASH -> holds(word.contains("-"));
      case LETTER_DIGIT_DASH -> holds(hasDigitAndDash(word) && has(word, Character::isLetter));
      case UPPER_DIGIT_DASH -> holds(hasDigitAndDash(word) && has(word, Character::isUpperCase));
      case ALL_CAPITALIZED -> holds(!has(word, c -> !Character.isUpperCase(c)));
      case NON_ALPHANUMERIC -> holds(!has(word, Character::isLetterOrDigit));
      case START_SENTENCE_CAP -> opens ? type.tagInLowerCase : null;
      case MID_SENTENCE_CAP_C -> !opens ? type.tagInLowerCase : null;
      // Whatever its name says, the model was trained with this holding at the start.
      case MID_SENTENCE_CAP -> holds(opens && has(word, Character::isUpperCase));
    };
  }

  private static @Nullable String holds(boolean condition) {
    return condition ? Model.TRUE : null;
  }

  private static boolean hasDigitAndDash(String word) {
    return word.contains("-") && has(word, Character::isDigit);
  }

  private static boolean has(String word, IntPredicate test) {
    for (int i = 0; i < word.length(); i++) {
      if (test.test(word.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
