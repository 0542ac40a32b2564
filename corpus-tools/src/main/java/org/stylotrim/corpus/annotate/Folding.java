package org.stylotrim.corpus.annotate;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * How a word as written becomes its form. The default locale plays no part.
 *
 * @param firstRules whether to fold as for tables and models that record no version of the {@link
 *     Normalizers}; their columns mean the forms that these rules give
 */
record Folding(Tokenization tokenization, String language, boolean firstRules) {
  String apply(String word) {
    if (!firstRules) {
      return Normalizers.form(word, language);
    }
    if (tokenization != Tokenization.WORD_BREAKS) {
      return Normalizers.lowerCase(Elision.withGreekApostrophe(word), language);
    }
    String form = Normalizers.lowerCase(word, language);
    return switch (language) {
      case "ru" -> form.replace('ё', 'е');
      case "da", "no", "is" -> form.replace("ß", "ss");
      case "el" -> Normalizers.letters("άέήίόύώϊΐϋΰς", "αεηιουωιιυυσ").apply(form);
      case "ar" ->
          Normalizers.letters("آأإىة", "ااايه").apply(form).replaceAll("[\u0640\u064b-\u0652]", "");
      case "zh", "ja", "ko" -> Normalizers.form(word, language);
      default -> form.replace("ß", "ss").replace("æ", "ae");
    };
  }

  // The generated two go through method handles, which are slow to set up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Folding folding
        && tokenization == folding.tokenization
        && language.equals(folding.language)
        && firstRules == folding.firstRules;
  }

  @Override
  public int hashCode() {
    return language.hashCode();
  }

  /** The forms of some words, and the words as lemmas are spelt. */
  Set<String> all(Collection<String> words) {
    Set<String> folded = new HashSet<>();
    for (String word : words) {
      folded.add(apply(word));
      folded.add(Normalizers.lowerCase(word, language));
    }
    return folded;
  }
}
