package org.stylotrim.stylometry.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.stylometry.warning.EditionWarning.Habit;

/**
 * How one text is written out, by an even sample of its tokens.
 *
 * @param forms how often each word occurs
 * @param names the words that are mostly written as names are
 * @param capitalised the words with a capital letter
 * @param lowerCase the words with a small letter
 */
public record Orthography(
    String name,
    Map<String, Integer> forms,
    Set<String> names,
    int words,
    int capitalised,
    int lowerCase,
    int marks) {
  private static final int TOKENS = 12_000;
  private static final int MOST_TEXTS = 100;
  // Fewer words can lack capitals or marks by chance. Prose and verse have ten times this share.
  private static final int FEWEST_WORDS = 60;
  private static final double NEXT_TO_NONE = 0.004;

  public static Orthography of(String name, TokenSequence tokens) {
    int[] counts = new int[tokens.types().size()];
    for (int i = 0; i < tokens.length(); i += 1 + tokens.length() / TOKENS) {
      counts[tokens.ids()[i]]++;
    }
    Map<String, Integer> forms = new HashMap<>();
    Map<String, Integer> named = new HashMap<>();
    int words = 0;
    int capitalised = 0;
    int lowerCase = 0;
    int marks = 0;
    for (int id = 0; id < counts.length; id++) {
      if (counts[id] == 0) {
        continue;
      }
      TokenType type = tokens.types().get(id);
      if (type.kind() == TokenType.Kind.PUNCTUATION) {
        marks += counts[id];
      } else if (type.kind() == TokenType.Kind.WORD) {
        boolean capital = Character.isUpperCase(type.text().charAt(0));
        boolean small = Character.isLowerCase(type.text().charAt(type.text().length() - 1));
        words += counts[id];
        capitalised += capital ? counts[id] : 0;
        lowerCase += small ? counts[id] : 0;
        forms.merge(type.form(), counts[id], Integer::sum);
        named.merge(type.form(), capital && small ? counts[id] : -counts[id], Integer::sum);
      }
    }
    named.values().removeIf(lead -> lead <= 0);
    return new Orthography(name, forms, named.keySet(), words, capitalised, lowerCase, marks);
  }

  /** At most 100 texts, chosen by their content. */
  public static <T> List<T> some(Stream<T> texts, Function<T, Source> source) {
    return texts
        .sorted(Comparator.comparing(source.andThen(Source::sha256)))
        .limit(MOST_TEXTS)
        .toList();
  }

  /** Those of {@link #some} of the sources that are in the corpus's language. */
  public static List<Orthography> sample(Corpus corpus, List<Source> sources, Parallelism workers) {
    List<Source> some =
        some(sources.stream().filter(s -> s.language().equals(corpus.language())), s -> s);
    return workers.map(some.size(), i -> of(some.get(i).name(), corpus.tokens(some.get(i))));
  }

  /** Whether a script with two cases is written in one alone. */
  public boolean hasOneCase() {
    return words >= FEWEST_WORDS
        && 2 * (capitalised + lowerCase) > words
        && Math.min(capitalised, lowerCase) < NEXT_TO_NONE * words;
  }

  public boolean lacksPunctuation() {
    return words >= FEWEST_WORDS && marks < NEXT_TO_NONE * words;
  }

  /** The habits that it has none of. */
  public List<Habit> lacking() {
    return Stream.of(Habit.values()).filter(habit -> kind(habit) != 0).toList();
  }

  /** Which of a habit's kinds the text shows, as a number that is 0 for the usual. */
  int kind(Habit habit) {
    return switch (habit) {
      case LETTER_CASE -> hasOneCase() ? Integer.signum(capitalised - lowerCase) : 0;
      case PUNCTUATION -> lacksPunctuation() ? 1 : 0;
    };
  }

  boolean isLongEnough() {
    return words >= FEWEST_WORDS;
  }
}
