package org.stylotrim.stylometry.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Finds two spellings of one word: forms in complementary distribution that differ in accents, or
 * are common and one letter apart. With x and y their counts in each text, t = x + y and p = Σx /
 * Σt, the mixed pairs of uses within texts, as a share of what chance would give, are
 *
 * <pre>Σ x y  /  p (1 − p) Σ t (t − 1)</pre>
 *
 * and must be under a tenth. Both sides must use their form at about one rate, and nine in ten
 * texts that are long enough must have one of the two, as they have no word of a subject. If one
 * side lacks the letter that marks the other's form, as with u and v, it is folded in every word.
 */
final class SpellingVariants {
  // On each side. Unrelated words are often one letter apart, but seldom just an accent.
  private static final int FEWEST_USES = 25;
  private static final int FEWEST_USES_OF_ACCENT = 6;
  private static final int USES_OF_COMMON_WORD = 5;
  private static final int FEWEST_MIXED_BY_CHANCE = 20;
  private static final double NEXT_TO_NEVER = 0.1;
  // A text that should have a word this often lacks it by chance once in twenty times.
  private static final double EXPECTED_USES = 3;
  private static final double MOST_RATIO_OF_RATES = 2.5;
  // In the scripts from here on, a token is a pair of characters and no word.
  private static final char FIRST_CJK = '\u2e80';
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  /** Each folded word, with the form that it is counted as. */
  final Map<String, String> words = new TreeMap<>();

  /** Likewise each folded letter. */
  final Map<String, String> letters = new TreeMap<>();

  private final List<Orthography> texts;
  private final int[] lengths;
  private final int allWords;

  private record Form(String form, String bare, int total) {}

  SpellingVariants(List<Orthography> texts) {
    this.texts = texts;
    lengths = texts.stream().mapToInt(Orthography::words).toArray();
    allWords = IntStream.of(lengths).sum();
    List<Form> forms = forms();
    Map<String, Form> commonestByLetters = new HashMap<>();
    for (int f = 0; f < forms.size(); f++) {
      Form other = forms.get(f);
      Form alike = commonestByLetters.putIfAbsent(other.bare, other);
      if (alike != null) {
        compare(alike, other, FEWEST_USES_OF_ACCENT);
      }
      for (Form usual : forms.subList(0, other.total < FEWEST_USES ? 0 : f)) {
        if (usual.total + other.total < USES_OF_COMMON_WORD * texts.size()) {
          break;
        }
        if (areOneLetterApart(usual.form, other.form)) {
          compare(usual, other, FEWEST_USES);
        }
      }
    }
  }

  /** Those that are used enough to judge, the commonest first. */
  private List<Form> forms() {
    Map<String, Integer> totals = new HashMap<>(1 << 15);
    texts.forEach(text -> text.forms().forEach((form, n) -> totals.merge(form, n, Integer::sum)));
    List<Form> forms = new ArrayList<>();
    totals.forEach(
        (form, total) -> {
          if (total >= FEWEST_USES_OF_ACCENT && form.charAt(0) < FIRST_CJK) {
            forms.add(new Form(form, bare(form), total));
          }
        });
    forms.sort(Comparator.comparingInt((Form form) -> -form.total).thenComparing(Form::form));
    return forms;
  }

  private static String bare(String form) {
    String parted = Normalizer.normalize(form, Normalizer.Form.NFD);
    return parted.equals(form) ? form : MARKS.matcher(parted).replaceAll("");
  }

  /** Words of one letter are not, since any two would be. */
  private static boolean areOneLetterApart(String a, String b) {
    int longer = Math.max(a.length(), b.length());
    if (longer < 2 || Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int rest = longer - mismatch(a, b) - 1;
    return a.regionMatches(a.length() - rest, b, b.length() - rest, rest);
  }

  private static int mismatch(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    return at;
  }

  private void compare(Form usual, Form other, int fewest) {
    int[] x = new int[texts.size()];
    int[] y = new int[texts.size()];
    for (int t = 0; t < x.length; t++) {
      x[t] = texts.get(t).forms().getOrDefault(usual.form, 0);
      y[t] = texts.get(t).forms().getOrDefault(other.form, 0);
    }
    if (!areComplementary(x, y, usual.total, other.total) || isTaken(usual) || isTaken(other)) {
      return;
    }
    int[] first = IntStream.range(0, x.length).filter(t -> x[t] > y[t]).toArray();
    int[] second = IntStream.range(0, x.length).filter(t -> y[t] > x[t]).toArray();
    double ratio = sum(x, first) / sum(lengths, first) / (sum(y, second) / sum(lengths, second));
    if (Math.min(sum(x, first), sum(y, second)) >= fewest
        && Math.max(ratio, 1 / ratio) <= MOST_RATIO_OF_RATES) {
      words.put(other.form, usual.form);
      foldLetter(usual, other, first, second);
      foldLetter(other, usual, second, first);
    }
  }

  /** Whether it is folded already, or a name: Tom and Tim would pass for spellings. */
  private boolean isTaken(Form form) {
    int uses =
        texts.stream()
            .filter(text -> text.names().contains(form.form))
            .mapToInt(text -> text.forms().getOrDefault(form.form, 0))
            .sum();
    return words.containsKey(form.form) || 3 * uses > form.total;
  }

  private boolean areComplementary(int[] x, int[] y, double ofX, double ofY) {
    double share = ofX / (ofX + ofY);
    double rate = (ofX + ofY) / allWords;
    double mixed = 0;
    double byChance = 0;
    int longEnough = 0;
    int without = 0;
    for (int t = 0; t < x.length; t++) {
      int uses = x[t] + y[t];
      mixed += x[t] * y[t];
      byChance += share * (1 - share) * uses * (uses - 1);
      if (rate * lengths[t] >= EXPECTED_USES) {
        longEnough++;
        without += uses == 0 ? 1 : 0;
      }
    }
    return byChance >= FEWEST_MIXED_BY_CHANCE
        && mixed < NEXT_TO_NEVER * byChance
        && without <= NEXT_TO_NEVER * longEnough;
  }

  private static double sum(int[] values, int[] places) {
    return IntStream.of(IndexSets.pick(values, places)).sum();
  }

  /** Folds the letter by which {@code marked} differs, if the texts of {@code plain} lack it. */
  private void foldLetter(Form marked, Form plain, int[] markedTexts, int[] plainTexts) {
    int at = mismatch(marked.form, plain.form);
    if (marked.form.length() != plain.form.length()
        || marked.form.equals(plain.bare)
        || letters.containsKey(marked.form.substring(at, at + 1))
        || letters.containsKey(plain.form.substring(at, at + 1))) {
      return;
    }
    double[] has = letterRates(markedTexts);
    double[] lacks = letterRates(plainTexts);
    IntPredicate absent = letter -> lacks[letter] < NEXT_TO_NEVER * has[letter];
    char letter = marked.form.charAt(at);
    // Where the letter stands mostly in this word, to fold the word is enough.
    if (absent.test(letter) && has[letter] > 2 * marked.total / sum(lengths, markedTexts)) {
      letters.put(String.valueOf(letter), plain.form.substring(at, at + 1));
      // An accent that tells two words apart, as in French a and à, leaves no such pair.
      IntStream.range(0, marked.bare.equals(plain.bare) ? FIRST_CJK : 0)
          .filter(absent)
          .mapToObj(Character::toString)
          .filter(other -> !bare(other).equals(other))
          .forEach(other -> letters.put(other, bare(other)));
    }
  }

  /** How often each letter occurs in some texts, for each of their words. */
  private double[] letterRates(int[] side) {
    double[] rates = new double[Character.MAX_VALUE + 1];
    for (int t : side) {
      texts.get(t).forms().forEach((form, n) -> form.chars().forEach(c -> rates[c] += n));
    }
    Vectors.divide(rates, sum(lengths, side));
    return rates;
  }
}
