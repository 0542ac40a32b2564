package org.stylotrim.corpus.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names a text's language from a sample of fixed size: by its script where that suffices, and
 * otherwise by the language whose commonest words cover most of it. Latin, whose verse has few such
 * words, is also known by its endings.
 */
public final class LanguageDetector {

  private static final int WINDOWS = 12;
  private static final int WINDOW_LENGTH = 600;

  /** Each list covers 25 to 45 % of its language's prose, and under 15 % of an unrelated one's. */
  private static final double LEAST_COVER = 0.16;

  /** These end 22 to 64 % of the words of a Latin passage, and under 20 % in Western Europe's. */
  private static final List<String> LATIN_ENDINGS =
      List.of("um", "us", "is", "it", "nt", "ae", "æ", "que", "am", "em", "ur", "at", "et");

  private static final double LEAST_LATIN_ENDINGS = 0.2;

  /** Baltic and Finnic words end as Latin ones do, but a fifth of them hold one of these. */
  private static final String NOT_LATIN_LETTERS = "kwõäöüčšžė";

  private static final double MOST_NOT_LATIN = 0.05;

  /** Other languages in Arabic script add letters of their own. */
  private static final double MOST_NOT_ARABIC = 0.02;

  private static final int LEAST_HITS = 4;
  private static final int ENOUGH_WORDS = 60;

  private static final Map<UnicodeScript, String> BY_SCRIPT =
      Map.ofEntries(
          Map.entry(UnicodeScript.GREEK, "el"),
          Map.entry(UnicodeScript.HAN, "zh"),
          Map.entry(UnicodeScript.HANGUL, "ko"),
          Map.entry(UnicodeScript.HEBREW, "he"),
          Map.entry(UnicodeScript.ARABIC, "ar"),
          Map.entry(UnicodeScript.ARMENIAN, "hy"),
          Map.entry(UnicodeScript.GEORGIAN, "ka"),
          Map.entry(UnicodeScript.THAI, "th"),
          Map.entry(UnicodeScript.DEVANAGARI, "hi"),
          Map.entry(UnicodeScript.BENGALI, "bn"),
          Map.entry(UnicodeScript.TAMIL, "ta"),
          Map.entry(UnicodeScript.TELUGU, "te"));

  private static final Pattern MARKS = Pattern.compile("[\\p{Mn}\u0640&&[\u0300-\u08ff]]");
  private static final List<String> CODES = new ArrayList<>();

  /** For each common word, one bit for each of the {@link #CODES} that has it. */
  private static final Map<String, Long> COMMON_WORDS = new HashMap<>();

  static {
    try (InputStream in = LanguageDetector.class.getResourceAsStream("common-words.txt")) {
      String lists = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      for (String line : lists.split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          String[] words = plain(line).split(" ", -1);
          for (int i = 1; i < words.length; i++) {
            COMMON_WORDS.put(
                words[i], COMMON_WORDS.getOrDefault(words[i], 0L) | 1L << CODES.size());
          }
          CODES.add(words[0]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final Map<UnicodeScript, Integer> otherScripts = new EnumMap<>(UnicodeScript.class);
  private final int[] hits = new int[CODES.size()];
  private int latinLetters;
  private int words;
  private final List<String> found = new ArrayList<>();
  private int notArabic;

  private LanguageDetector() {}

  /**
   * What a text shows of its language.
   *
   * @param language an ISO 639-1 code, "und", or null for a text that is too short to tell
   * @param mixed whether long stretches are in English and others are not
   */
  public record Detected(@Nullable String language, boolean mixed) {}

  /** How many words of a short text are among the commonest of each language, by its code. */
  public static Map<String, Integer> commonWords(String text) {
    LanguageDetector detector = new LanguageDetector();
    detector.add(text);
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < CODES.size(); i++) {
      counts.merge(CODES.get(i), detector.hits[i], Math::max);
    }
    return counts;
  }

  public static Detected detect(String text) {
    if (text.length() <= WINDOWS * WINDOW_LENGTH) {
      LanguageDetector whole = new LanguageDetector();
      whole.add(text);
      return new Detected(whole.verdict(), false);
    }
    LanguageDetector sample = new LanguageDetector();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < WINDOWS; i++) {
      int from = (int) ((long) (text.length() - WINDOW_LENGTH) * (2 * i + 1) / (2 * WINDOWS));
      LanguageDetector window = new LanguageDetector();
      window.add(text.substring(from, from + WINDOW_LENGTH));
      parts.add(window.verdict());
      sample.add(window);
    }

    // Only English is told apart from the rest surely enough in so few words.
    long english = parts.stream().filter("en"::equals).count();
    long foreign =
        parts.stream().filter(p -> p != null && !p.equals(LanguageCodes.UNKNOWN)).count() - english;
    return new Detected(sample.verdict(), Math.min(english, foreign) >= WINDOWS / 4);
  }

  private void add(String written) {
    String text = plain(written).replace('ſ', 's');
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (!Character.isLetter(c)) {
        if (at > start) {
          addWord(text.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = at + 1;
      } else if (c < 0x370) {
        latinLetters++;
      } else {
        otherScripts.merge(UnicodeScript.of(c), 1, Integer::sum);
        notArabic += c > 0x671 && c <= 0x6D5 ? 1 : 0;
      }
    }
  }

  /** A text without the marks that editions add, and with Persian's kaf and yeh as Arabic's. */
  private static String plain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= 0x300 && (c < 0x900 || (c >= 0xFB00 && c < 0xFF00))) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return MARKS.matcher(composed).replaceAll("").replace('ک', 'ك').replace('ی', 'ي');
      }
    }
    return text;
  }

  private void addWord(String word) {
    words++;
    found.add(word);
    for (long bits = COMMON_WORDS.getOrDefault(word, 0L); bits != 0; bits &= bits - 1) {
      hits[Long.numberOfTrailingZeros(bits)]++;
    }
  }

  private static boolean hasLatinEnding(String word) {
    if (word.length() <= 3) {
      return false;
    }
    char last = word.charAt(word.length() - 1);
    for (String ending : LATIN_ENDINGS) {
      if (ending.charAt(ending.length() - 1) == last && word.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLetterNotLatin(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (NOT_LATIN_LETTERS.indexOf(word.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private boolean inflectsAsLatin() {
    long latinEndings = found.stream().filter(LanguageDetector::hasLatinEnding).count();
    long notLatin = found.stream().filter(LanguageDetector::hasLetterNotLatin).count();
    return latinEndings >= Math.max(2 * LEAST_HITS, LEAST_LATIN_ENDINGS * words)
        && notLatin <= MOST_NOT_LATIN * words;
  }

  private void add(LanguageDetector other) {
    other.otherScripts.forEach((script, count) -> otherScripts.merge(script, count, Integer::sum));
    latinLetters += other.latinLetters;
    words += other.words;
    found.addAll(other.found);
    notArabic += other.notArabic;
    for (int i = 0; i < hits.length; i++) {
      hits[i] += other.hits[i];
    }
  }

  private @Nullable String verdict() {
    int best = 0;
    for (int i = 1; i < hits.length; i++) {
      best = hits[i] > hits[best] ? i : best;
    }
    boolean covered = hits[best] >= LEAST_HITS && hits[best] >= LEAST_COVER * words;
    int others = otherScripts.values().stream().mapToInt(Integer::intValue).sum();
    // One Han character says as much as several letters.
    if (others + 2 * letters(UnicodeScript.HAN)
        <= latinLetters + 2 * letters(UnicodeScript.LATIN)) {
      if (covered) {
        return CODES.get(best);
      }
      return inflectsAsLatin() ? "la" : words >= ENOUGH_WORDS ? LanguageCodes.UNKNOWN : null;
    }
    if (10 * (letters(UnicodeScript.HIRAGANA) + letters(UnicodeScript.KATAKANA)) > others) {
      return "ja";
    }
    UnicodeScript script =
        otherScripts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
    boolean shared =
        Set.of(UnicodeScript.CYRILLIC, UnicodeScript.ARABIC, UnicodeScript.HEBREW).contains(script);
    String language =
        shared && hits[best] >= Math.max(2, LEAST_COVER / 2 * words)
            ? CODES.get(best)
            : BY_SCRIPT.get(script);
    if ("ar".equals(language) && notArabic > MOST_NOT_ARABIC * others) {
      language = null;
    }
    return Objects.requireNonNullElse(language, LanguageCodes.UNKNOWN);
  }

  private int letters(UnicodeScript script) {
    return otherScripts.getOrDefault(script, 0);
  }
}
