package org.stylotrim.corpus;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.stylotrim.corpus.support.InputException;

/** Codes and names of languages, and the language of a corpus. */
final class Languages {
  static final String ENGLISH = "en";
  static final String UNKNOWN = "und";

  private Languages() {}

  /** The code for what a user wrote: "de", "DE", "de-AT", "deu" or "German". */
  static String code(String given) {
    String wanted = given.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    List<String> codes = List.of(Locale.getISOLanguages());
    if (wanted.equals(UNKNOWN) || codes.contains(wanted)) {
      return wanted;
    }
    for (String code : codes) {
      if (Locale.forLanguageTag(code).getISO3Language().equals(wanted)
          || name(code).equalsIgnoreCase(wanted)) {
        return code;
      }
    }
    throw new InputException(
        "Unknown language '%s'. Give a two-letter ISO 639-1 code such as en, de or zh, or und for a language that has none."
            .formatted(given));
  }

  static String name(String code) {
    return code.equals(UNKNOWN)
        ? "an unrecognised language"
        : Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
  }

  /** The language of most sources, then of most words. English if no source shows one. */
  static String of(List<Member> members) {
    Map<String, Integer> sources = new TreeMap<>();
    Map<String, Long> words = new TreeMap<>();
    for (Member member : members) {
      sources.merge(member.source().language(), 1, Integer::sum);
      words.merge(member.source().language(), (long) member.source().words(), Long::sum);
    }
    return sources.keySet().stream()
        .max(
            Comparator.<String>comparingInt(code -> sources.getOrDefault(code, 0))
                .thenComparingLong(code -> words.getOrDefault(code, 0L)))
        .orElse(ENGLISH);
  }
}
