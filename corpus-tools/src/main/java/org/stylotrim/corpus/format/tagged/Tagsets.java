package org.stylotrim.corpus.format.tagged;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Brings the tags of other programs to a set whose word classes we know. Penn Treebank and
 * Universal Dependencies tags stay. TreeTagger's sets for English, German (STTS), French, Italian
 * and Spanish, CLAWS, Brown, NUPOS, EAGLES, MULTEXT-East and the Perseus treebanks go by the
 * beginning of the tag.
 */
final class Tagsets {
  /** The tag of a word whose class is not given, or not understood. */
  static final String OTHER = "X";

  private static final Pattern KNOWN =
      Pattern.compile(
          "NOUN|VERB|AUX|ADV|ADJ|PROPN|PRON|DET|ADP|[CS]CONJ|NUM|PART|INTJ|PUNCT|SYM|X|NNP?S?|VB[DGNPZ]?|RB[RS]?|JJ[RS]?|PRP\\$?|WP\\$?|EX|[PW]?DT|IN|TO|CC|MD|CD|UH|RP|POS|WRB|FW");

  /** A letter for the class, and eight places for the inflection. */
  private static final Pattern PERSEUS = Pattern.compile("[a-z][-1-3][-a-z]{7}");

  private static final Map<Character, String> PERSEUS_CLASSES =
      Map.of(
          'n', "NOUN", 'v', "VERB", 't', "VERB", 'a', "ADJ", 'd', "ADV", 'l', "DET", 'p', "PRON",
          'r', "ADP", 'c', "CCONJ", 'm', "NUM");

  private record Rule(Pattern beginning, String tag) {
    Rule(String beginning, String tag) {
      this(Pattern.compile(beginning), tag);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("PUN|PON|SENT|\\$|\\W", "PUNCT"),
          new Rule("NUM|CARD|CRD|ORD|MC", "NUM"),
          new Rule("NEG|XX|PTK|INT|ITJ", OTHER),
          new Rule("NP|NE$|NAM|NR[1-9]|N[A-Z]?\\d?-NN", "PROPN"),
          new Rule("N|SUB", "NOUN"),
          new Rule("V|BE|HV|DO", "VERB"),
          new Rule("ADJ|A[JQFG]|J", "ADJ"),
          new Rule("ADV|AV|R[BRGLTN]|R$|PAV|PROAV", "ADV"),
          new Rule("ART|AT|D|P[DIW]AT|PPOSAT", "DET"),
          new Rule("APP[RO]|PRE(?![FL])|PRF|II|IO|IF|IW|ACP|SP", "ADP"),
          new Rule("KO|CJ|CON|C[SC]|C$", "CCONJ"),
          new Rule("P", "PRON"));

  private Tagsets() {}

  static String known(String given) {
    String tag = given.strip().replaceFirst("^#", "");
    if (PERSEUS.matcher(tag).matches() && tag.contains("-")) {
      return PERSEUS_CLASSES.getOrDefault(tag.charAt(0), OTHER);
    }
    String upper = tag.toUpperCase(Locale.ROOT);
    if (KNOWN.matcher(upper).matches()) {
      return upper;
    }
    return RULES.stream()
        .filter(rule -> rule.beginning().matcher(upper).lookingAt())
        .map(Rule::tag)
        .findFirst()
        .orElse(OTHER);
  }
}
