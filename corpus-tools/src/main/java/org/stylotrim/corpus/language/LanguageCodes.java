package org.stylotrim.corpus.language;

import java.util.List;
import java.util.Locale;
import org.stylotrim.corpus.support.InputException;

/** Codes and names of languages. */
public final class LanguageCodes {
  public static final String ENGLISH = "en";
  public static final String UNKNOWN = "und";

  private LanguageCodes() {}

  /** The code for what a user wrote: "de", "DE", "de-AT", "deu" or "German". */
  public static String code(String given) {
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

  public static String name(String code) {
    return code.equals(UNKNOWN)
        ? "an unrecognised language"
        : Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
  }
}
