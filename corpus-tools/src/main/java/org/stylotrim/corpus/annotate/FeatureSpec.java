package org.stylotrim.corpus.annotate;

import java.util.Set;

/**
 * What counts as a feature of a text.
 *
 * @param n the length of an n-gram; 1 for single items
 * @param partsOfSpeech the classes kept by {@link Kind#LEMMAS}
 * @param stopWords words or lemmas to leave out, in any case
 */
public record FeatureSpec(
    Kind kind, int n, Set<PartOfSpeech> partsOfSpeech, Set<String> stopWords) {
  public FeatureSpec {
    partsOfSpeech = Set.copyOf(partsOfSpeech);
    stopWords = Set.copyOf(stopWords);
  }

  /** The unit that is counted. */
  public enum Kind {
    /** Lower-case lemmas of the chosen parts of speech. */
    LEMMAS,
    /** Lower-case lemmas of every word. */
    ALL_LEMMAS,
    /** Lower-case word forms. */
    WORDS,
    /** Part-of-speech tags. */
    POS,
    /** Characters of the lower-case words, with one space between words. */
    CHARS
  }

  /** Word classes. {@code NOUN} leaves out proper nouns. */
  public enum PartOfSpeech {
    NOUN,
    VERB,
    ADVERB,
    ADJECTIVE,
    PROPER_NOUN,
    PRONOUN,
    DETERMINER,
    PREPOSITION,
    CONJUNCTION,
    MODAL,
    OTHER
  }
}
