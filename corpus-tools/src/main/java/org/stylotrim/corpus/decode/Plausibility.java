package org.stylotrim.corpus.decode;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Scores how much a decoded sample is like writing, as a rough log-likelihood of its non-ASCII
 * characters: they should be the letters of one {@link Alphabet} and common signs, in words of one
 * script with capitals in front, and punctuation should stand where punctuation stands.
 *
 * <p>Letters and signs are each drawn from a {@link PolyaUrn}. With fixed frequencies a hundred
 * apostrophes would cost more than a hundred times "í", and "don’t" would be read as "donít". A
 * fault that recurs costs half as much as at first, since it may be a habit of the typist.
 */
final class Plausibility {
  /** Some of the commonest characters of Chinese in both its forms, and of Korean. */
  private static final String COMMON_IDEOGRAPHS =
      "的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于着著下自之年过過发後后作里裡"
          + "天小看好她没沒去都家道心，。、「」：？！이다는의에을고가하지한그은로서를도기나사어리있었자아니들";

  private static final String COMMON_SIGNS = "’“”—";
  private static final String PUNCTUATION = COMMON_SIGNS + "‘–…«»„\u00a0¿¡،؛؟־";
  private static final String SYMBOLS = "£€°§©®™•·½¼¾†‹›‚×´ºª²³\u00ad№";
  private static final String RARE_SYMBOLS = "‡±¢¥¶µ¹÷¨◊";

  /** Latin letters that are words by themselves. */
  private static final String WORDS = "àèéåáíóôúöøêãâ";

  private static final double RARE = -8;
  private static final double ODD = -3;
  private static final double OUT_OF_PLACE = -7;
  private static final double IMPOSSIBLE = -20;

  /** One kind of fault: a character, and what it costs where it stands. */
  private record Fault(char character, double cost) {}

  private final String text;
  private final Map<Character, Integer> letters = new HashMap<>();
  private final Map<Character, Integer> signs = new HashMap<>();
  private final Map<Fault, Integer> faults = new HashMap<>();
  private int initials;
  private double score;

  private Plausibility(String text) {
    this.text = text;
  }

  /** The score under the alphabet that suits best, each having the given log-probability. */
  static double of(String text, ToDoubleFunction<Alphabet> prior) {
    Plausibility reading = new Plausibility(text);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        reading.add(at);
      }
    }
    return reading.total(prior);
  }

  /** Whether a reading is far below what any language scores. */
  static boolean isPoor(String text) {
    long bytes = text.chars().map(c -> c < 0x80 ? 0 : c < 0x3000 ? 1 : 2).sum();
    return of(text, alphabet -> 0) < -4.5 * bytes - 25;
  }

  private void add(int at) {
    char c = text.charAt(at);
    if ((c >= 0x3000 && c < 0xE000) || (c >= 0xFF00 && c < 0xFF60)) {
      score += ideograph(c, charAt(at - 1), charAt(at + 1));
      return;
    }
    if (c == 0xFFFD || Character.isISOControl(c)) {
      score += IMPOSSIBLE;
      return;
    }
    double cost;
    if (isLetter(c)) {
      letters.merge(c == 'İ' ? c : Character.toLowerCase(c), 1, Integer::sum);
      initials += isInitial(c, charAt(at - 1), charAt(at + 1)) ? 1 : 0;
      cost = placeOfLetter(c, charAt(at - 1), charAt(at + 1));
    } else {
      signs.merge(c, 1, Integer::sum);
      cost = placeOfSign(at) + (logFrequency(c) < RARE ? ODD : 0);
    }
    if (cost < 0) {
      faults.merge(new Fault(c, cost), 1, Integer::sum);
    }
  }

  private double total(ToDoubleFunction<Alphabet> prior) {
    PolyaUrn urn = new PolyaUrn(3);
    signs.forEach((sign, count) -> urn.draw(logFrequency(sign), count));
    faults.forEach((fault, count) -> score += fault.cost() * (1 + count) / 2);
    double best = Double.NEGATIVE_INFINITY;
    for (Alphabet alphabet : Alphabet.ALL) {
      double letterShare = alphabet.hasOnlyLoans() ? 0.35 : 0.8;
      PolyaUrn mix =
          new PolyaUrn(alphabet.hasOnlyLoans() ? 1 : 4)
              .draw(Math.log(letterShare), sum(letters))
              .draw(Math.log(1 - letterShare), sum(signs));
      double fit = alphabet.logLikelihood(letters) + mix.logLikelihood();
      best = Math.max(best, prior.applyAsDouble(alphabet) + fit);
    }
    // Capitals are few in prose and many in a list of names.
    PolyaUrn cases =
        new PolyaUrn(3)
            .draw(Math.log(0.12), initials)
            .draw(Math.log(0.88), sum(letters) - initials);
    return score + urn.logLikelihood() + best + cases.logLikelihood() + unpairedQuotes();
  }

  private static double logFrequency(char sign) {
    if (PUNCTUATION.indexOf(sign) >= 0) {
      return COMMON_SIGNS.indexOf(sign) >= 0 ? -2 : -3;
    }
    if (Character.getType(sign) == Character.NON_SPACING_MARK) {
      return -5;
    }
    return SYMBOLS.indexOf(sign) >= 0 ? -5 : RARE_SYMBOLS.indexOf(sign) >= 0 ? RARE : RARE - 2;
  }

  /** Quotations that open and never close are more likely capitals of another page. */
  private double unpairedQuotes() {
    int opened = 0;
    int closed = 0;
    for (int at = 0; at < text.length(); at++) {
      if ("“”„«»".indexOf(text.charAt(at)) >= 0) {
        boolean opens = !isLetter(charAt(at - 1)) && isLetter(charAt(at + 1));
        opened += opens ? 1 : 0;
        closed += opens ? 0 : 1;
      }
    }
    return closed == 0 && opened > 1 ? ODD * opened : 0;
  }

  private static double placeOfLetter(char c, char before, char after) {
    double cost = 0;
    boolean latin = isLatin(c);
    for (char neighbour : new char[] {before, after}) {
      if (isLetter(neighbour) && isLatin(neighbour) != latin) {
        cost += OUT_OF_PLACE;
      } else if (latin && neighbour >= 0x80 && isLetter(neighbour)) {
        cost -= 1;
      }
    }
    if (Character.isUpperCase(c)) {
      boolean afterWord =
          Character.isLowerCase(before) || (".,;!?".indexOf(before) >= 0 && !isLetter(after));
      boolean twoCapitals = Character.isUpperCase(before) && Character.isLowerCase(after);
      cost += afterWord || twoCapitals ? OUT_OF_PLACE : isInitial(c, before, after) ? 0 : ODD / 2;
    } else if (Character.isUpperCase(after) && c != 'ß') {
      cost += OUT_OF_PLACE;
    }
    // Only Portuguese has ã, and there a word ends soon after it; elsewhere it is Romanian's ă.
    if (c == 'ã' && isLetter(after) && "oeisz".indexOf(after) < 0) {
      cost += ODD;
    }
    // A diaeresis parts two vowels, and no other accent does.
    if ("âãàêô".indexOf(c) >= 0 && "ae".indexOf(before) >= 0) {
      cost += ODD;
    }
    if ("ςםןךףץ".indexOf(c) >= 0 && isLetter(after)) {
      cost += OUT_OF_PLACE;
    }
    if (!isLetter(before) && !isLetter(after)) {
      boolean word = !latin || WORDS.indexOf(Character.toLowerCase(c)) >= 0;
      cost += word ? 0 : ODD;
    }
    return Character.isDigit(after) || Character.isDigit(before) ? cost + ODD : cost;
  }

  private static boolean isInitial(char c, char before, char after) {
    return Character.isUpperCase(c) && !isLetter(before) && Character.isLowerCase(after);
  }

  private double placeOfSign(int at) {
    char c = text.charAt(at);
    char before = charAt(at - 1);
    char after = charAt(at + 1);
    boolean follows = isLetter(before);
    boolean precedes = isLetter(after);
    boolean inWord = follows && precedes;
    return switch (c) {
      case '’', '´' -> placeOfApostrophe(at, follows, precedes);
      case '—', '־', '\u00a0' -> 0;
      case '–', '…' -> inWord ? ODD : 0;
      case '½', '¼', '¾' -> follows || precedes ? OUT_OF_PLACE : 0;
      case '‘' -> inWord ? OUT_OF_PLACE : follows ? ODD : 0;
      case '„', '‚', '¿', '¡' -> follows ? OUT_OF_PLACE : precedes ? 0 : ODD / 2;
      case '“', '”', '«', '»', '‹', '›', '،', '؛', '؟' -> inWord ? OUT_OF_PLACE : 0;
      case '\u00ad' -> inWord ? 0 : ODD;
      case '·' -> inWord && Character.toLowerCase(before) != 'l' ? ODD : 0;
      case '™', '®', 'º', 'ª', '°', '²', '³', '¹', '†' ->
          inWord ? OUT_OF_PLACE : precedes ? ODD : follows ? ODD / 2 : 0;
      default -> {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
          yield isLatin(before) ? OUT_OF_PLACE : 0;
        }
        yield inWord ? OUT_OF_PLACE : follows || precedes ? ODD : 0;
      }
    };
  }

  /** It stands for an elision, so one side of it is short: "don’t", "l’heure", "dell’arte". */
  private double placeOfApostrophe(int at, boolean follows, boolean precedes) {
    if (!follows) {
      // Windows-1253 has Ά where ISO-8859-7 has the apostrophe, which opens no Greek word.
      return precedes && !isLatin(charAt(at + 1)) ? OUT_OF_PLACE : 0;
    }
    return lettersFrom(at, -1) > 5 && lettersFrom(at, 1) > 3 ? ODD : 0;
  }

  private int lettersFrom(int at, int step) {
    int count = 0;
    while (count < 6 && isLetter(charAt(at + step * (count + 1)))) {
      count++;
    }
    return count;
  }

  /** A character of two bytes, so its scores are about twice a letter's. */
  private static double ideograph(char c, char before, char after) {
    boolean kana = c >= 0x3041 && c <= 0x30FC;
    double score = kana || COMMON_IDEOGRAPHS.indexOf(c) >= 0 ? -3 : -9;
    boolean amongLatin = (before < 0x80 && isLetter(before)) || (after < 0x80 && isLetter(after));
    return amongLatin ? score + OUT_OF_PLACE : score;
  }

  private char charAt(int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }

  private static int sum(Map<Character, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static boolean isLetter(char c) {
    return (Character.isUpperCase(c) || Character.isLowerCase(c) || c >= 0x5D0)
        && Character.isLetter(c)
        && "ºªµ".indexOf(c) < 0;
  }

  private static boolean isLatin(char c) {
    return c < 0x370;
  }
}
