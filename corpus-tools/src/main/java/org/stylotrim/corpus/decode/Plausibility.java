package org.stylotrim.corpus.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores how much a decoded sample is like writing, as a rough log-likelihood of its non-ASCII
 * characters: they should be the common letters of one language, in words of one script with
 * capitals in front, and punctuation should stand where punctuation stands.
 */
final class Plausibility {
  /** The non-ASCII letters of each language, commonest first. */
  private static final List<String> ALPHABETS =
      List.of(
          "éèêàæïëâôçöüñäœîûáóíú", // loans in English
          "éàèêçôâîùûœëïü", // French
          "üäößéèà", // German
          "áíóéñúü", // Spanish
          "ãçáéíóêõúàâô", // Portuguese
          "àèùòìéó", // Italian
          "éàóèíòçúïü", // Catalan
          "äåöé", // Swedish and Finnish
          "åøæé", // Danish and Norwegian
          "ðáíþóæöéúý", // Icelandic
          "äõüöšž", // Estonian
          "łężąóśćńź", // Polish
          "íáěéžřýčšůňťúďó", // Czech
          "áíýčžéšľúťôňóäďĺŕ", // Slovak
          "éáöóőüíúű", // Hungarian
          "čšžćđ", // Croatian and Slovene
          "ăîşţâ", // Romanian
          "ıüşçğöİâî", // Turkish
          "ėšųįžąūčę", // Lithuanian
          "āēīšūņļžķčģ", // Latvian
          "оеаинтслвркмдпуяыьгзбчйхжшюцщэфёъ", // Russian
          "оаниівтерсклудмпязьбгчйхжшцюїєщфґ", // Ukrainian
          "аоеитнрсвклдпмзъягубчцжщхшйфјњљћђџю", // Bulgarian and Serbian
          "αοτειναρσκπμυηλςίόάέδγήύωχθφώβξζψϊΐϋ", // Greek
          "יוהלארתמבשנעםדכחקפןסצגטזךףץ", // Hebrew
          "اليمونرتبعهدفقةكأسحجإىصشخطذضزثغءئظآؤ"); // Arabic

  /** Some of the commonest characters of Chinese in both its forms, and of Korean. */
  private static final String COMMON_IDEOGRAPHS =
      "的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于着著下自之年过過发後后作里裡"
          + "天小看好她没沒去都家道心，。、「」：？！이다는의에을고가하지한그은로서를도기나사어리있었자아니들";

  private static final String PUNCTUATION = "’“”‘—–…«»„\u00a0";
  private static final String SYMBOLS = "£€°§©®™•·½¼¾†‡¿¡‹›‚×±´ºª²³¢¥\u00ad";
  private static final double FOREIGN_LETTER = -9;
  private static final double OUT_OF_PLACE = -7;
  private static final double IMPOSSIBLE = -20;

  private Plausibility() {}

  static double of(String text) {
    Map<Character, Integer> letters = new HashMap<>();
    double score = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < 0x80) {
        continue;
      }
      char before = at > 0 ? text.charAt(at - 1) : ' ';
      char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if ((c >= 0x3000 && c < 0xE000) || (c >= 0xFF00 && c < 0xFF60)) {
        score += ideograph(c, before, after);
      } else if (Character.isLetter(c) && SYMBOLS.indexOf(c) < 0) {
        letters.merge(c == 'İ' ? c : Character.toLowerCase(c), 1, Integer::sum);
        score += letterInWord(c, before, after);
      } else {
        score += sign(c, before, after);
      }
    }
    return score + ALPHABETS.stream().mapToDouble(a -> fit(letters, a)).max().orElseThrow();
  }

  /** Whether even the best reading is far below what any language scores. */
  static boolean isPoor(String text) {
    long bytes = text.chars().map(c -> c < 0x80 ? 0 : c < 0x3000 ? 1 : 2).sum();
    return of(text) < -5.5 * bytes - 10;
  }

  /** Letter frequencies fall off about geometrically with their rank. */
  private static double fit(Map<Character, Integer> letters, String alphabet) {
    double decay = 3.5 / Math.max(alphabet.length(), 6);
    double first = Math.log(1 - Math.exp(-decay));
    double score = 0;
    for (Map.Entry<Character, Integer> letter : letters.entrySet()) {
      int rank = alphabet.indexOf(letter.getKey());
      score += letter.getValue() * (rank < 0 ? FOREIGN_LETTER : first - decay * rank);
    }
    return score;
  }

  private static double letterInWord(char c, char before, char after) {
    double score = 0;
    boolean latin = isLatin(c);
    for (char neighbour : new char[] {before, after}) {
      if (Character.isLetter(neighbour) && isLatin(neighbour) != latin) {
        score += OUT_OF_PLACE;
      } else if (latin && neighbour >= 0x80 && Character.isLetter(neighbour)) {
        score -= 1;
      }
    }
    if (Character.isUpperCase(c)) {
      score += Character.isLowerCase(before) ? OUT_OF_PLACE : -1.5;
    } else if (Character.isUpperCase(after)) {
      score += OUT_OF_PLACE;
    }
    if ("ςםןךףץ".indexOf(c) >= 0 && Character.isLetter(after)) {
      score += OUT_OF_PLACE;
    }
    boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
    if (alone && (Character.isDigit(after) || (latin && "àèéÀÈÉåáíóô".indexOf(c) < 0))) {
      score += OUT_OF_PLACE / 2;
    }
    return score;
  }

  private static double sign(char c, char before, char after) {
    boolean inWord = Character.isLetter(before) && Character.isLetter(after);
    if (PUNCTUATION.indexOf(c) >= 0) {
      boolean fits =
          inWord
              ? "’—–…\u00a0".indexOf(c) >= 0
              : "„‘".indexOf(c) < 0 || !Character.isLetter(before);
      // Windows-1253 has Ά where ISO-8859-7 has the apostrophe, which opens no Greek word.
      boolean opensGreek = c == '’' && !Character.isLetter(before) && after >= 'α' && after <= 'ω';
      return fits && !opensGreek ? -2.5 : -2.5 + OUT_OF_PLACE;
    }
    if (c == 0xAD) {
      return inWord ? -3 : OUT_OF_PLACE;
    }
    if (SYMBOLS.indexOf(c) >= 0 || c == '№') {
      boolean touchesWord =
          Character.isLetter(before) || (Character.isLetter(after) && "¿¡‹›‚°".indexOf(c) < 0);
      return inWord ? -5 + OUT_OF_PLACE : touchesWord && "‹›´™®".indexOf(c) < 0 ? -8 : -4;
    }
    return c == 0xFFFD || Character.isISOControl(c) ? IMPOSSIBLE : inWord ? -14 : -10;
  }

  /** A character of two bytes, so its scores are about twice a letter's. */
  private static double ideograph(char c, char before, char after) {
    boolean kana = c >= 0x3041 && c <= 0x3093;
    double score = kana || COMMON_IDEOGRAPHS.indexOf(c) >= 0 ? -3 : -9;
    boolean amongLatin =
        (before < 0x80 && Character.isLetter(before))
            || (after < 0x80 && Character.isLetter(after));
    return amongLatin ? score + OUT_OF_PLACE : score;
  }

  private static boolean isLatin(char c) {
    return c < 0x370;
  }
}
