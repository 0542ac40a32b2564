package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import org.stylotrim.corpus.annotate.FeatureSpec.PartOfSpeech;

/** A distinct word of an annotation. Form and lemma are in lower case. */
record Word(String form, String lemma, String tag) {
  /** The tag of a word that no tagger has seen. */
  static final String UNTAGGED = "X";

  /** Whether a token is a word: letters, perhaps joined by a mark, but no digit or symbol. */
  static boolean isWord(String token) {
    boolean letter = false;
    for (int i = 0; i < token.length(); ) {
      int c = token.codePointAt(i);
      i += Character.charCount(c);
      if (Character.isLetter(c)) {
        letter = true;
      } else if (!isInsideWords(c) && !(letter && (c == ':' || c == ' '))) {
        // Finnish inflects "EU:n" with a colon, and a Vietnamese treebank's words hold spaces.
        return false;
      }
    }
    return letter;
  }

  private static boolean isInsideWords(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.FORMAT -> true;
      default -> "'’-.·׳״".indexOf(c) >= 0;
    };
  }

  /** The class of a Penn Treebank or Universal Dependencies tag; the two sets do not clash. */
  PartOfSpeech partOfSpeech() {
    return switch (tag) {
      case "NN", "NNS", "NOUN" -> PartOfSpeech.NOUN;
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "VERB", "AUX" -> PartOfSpeech.VERB;
      case "RB", "RBR", "RBS", "ADV" -> PartOfSpeech.ADVERB;
      case "JJ", "JJR", "JJS", "ADJ" -> PartOfSpeech.ADJECTIVE;
      case "NNP", "NNPS", "PROPN" -> PartOfSpeech.PROPER_NOUN;
      case "PRP", "PRP$", "WP", "WP$", "EX", "PRON" -> PartOfSpeech.PRONOUN;
      case "DT", "PDT", "WDT", "DET" -> PartOfSpeech.DETERMINER;
      case "IN", "TO", "ADP" -> PartOfSpeech.PREPOSITION;
      case "CC", "CCONJ", "SCONJ" -> PartOfSpeech.CONJUNCTION;
      case "MD" -> PartOfSpeech.MODAL;
      default -> PartOfSpeech.OTHER;
    };
  }

  void pack(Packer out) {
    out.putString(form);
    out.putString(lemma.equals(form) ? "" : lemma);
    out.putString(tag);
  }

  static Word unpack(ByteBuffer in) {
    String form = Packer.getString(in);
    String lemma = Packer.getString(in);
    return new Word(form, lemma.isEmpty() ? form : lemma, Packer.getString(in));
  }
}
