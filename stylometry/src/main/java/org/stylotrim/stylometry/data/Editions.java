package org.stylotrim.stylometry.data;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.stylometry.warning.EditionWarning;
import org.stylotrim.stylometry.warning.EditionWarning.Habit;

/**
 * The habits that are all or nothing by text, and so an edition's more likely than an author's:
 * letter case, punctuation and {@linkplain SpellingVariants spellings}. They are found with no
 * labels, and levelled in every text.
 *
 * @param habits those that are left out
 * @param words each folded word, with the form that it is counted as
 * @param letters likewise each folded letter
 */
public record Editions(Set<Habit> habits, Map<String, String> words, Map<String, String> letters) {
  public static final Editions NONE = new Editions(Set.of(), Map.of(), Map.of());

  // The rest would lose too much evidence for the sake of fewer texts. Those are pointed out.
  private static final int ONE_TEXT_IN = 20;
  private static final String WORDS = "foldedWords";
  private static final String LETTERS = "foldedLetters";
  private static final String HABITS = "levelled";

  /**
   * Finds what sets some texts apart, and tells the user.
   *
   * @param groups of texts, such as the known and the disputed. A habit is left out if one text in
   *     20 of any group lacks it, unless there is one group and all its texts are alike.
   * @param counted the habits that the features would show
   */
  public static Editions among(
      List<List<Orthography>> groups, Set<Habit> counted, Consumer<Warning> warn) {
    List<Orthography> all = groups.stream().flatMap(List::stream).toList();
    Set<Habit> habits = EnumSet.noneOf(Habit.class);
    for (Habit habit : counted) {
      boolean differs =
          all.stream()
                  .filter(Orthography::isLongEnough)
                  .map(text -> text.kind(habit))
                  .distinct()
                  .count()
              > 1;
      boolean frequent =
          groups.stream()
              .anyMatch(
                  some -> ONE_TEXT_IN * lacking(some, habit).size() >= Math.max(1, some.size()));
      boolean levelled = frequent && (differs || groups.size() > 1);
      if (levelled) {
        habits.add(habit);
      }
      // A later text that stays apart is for the study to judge.
      List<String> names = lacking(levelled ? all : groups.get(0), habit);
      if (differs && !names.isEmpty()) {
        warn.accept(new EditionWarning.HabitDiffers(habit, names, levelled));
      }
    }
    SpellingVariants spellings = new SpellingVariants(all);
    Editions byLetters = new Editions(habits, Map.of(), spellings.letters);
    Map<String, String> words = new TreeMap<>(spellings.words);
    words.entrySet().removeIf(w -> byLetters.fold(w.getKey()).equals(byLetters.fold(w.getValue())));
    return new Editions(habits, words, spellings.letters).told(warn);
  }

  /** Tells the user of any spellings that are folded, and returns these. */
  public Editions told(Consumer<Warning> warn) {
    if (!words.isEmpty() || !letters.isEmpty()) {
      warn.accept(new EditionWarning.SpellingsFolded(words, letters));
    }

    return this;
  }

  private static List<String> lacking(List<Orthography> texts, Habit habit) {
    return texts.stream()
        .filter(text -> text.kind(habit) != 0)
        .map(Orthography::name)
        .sorted()
        .toList();
  }

  /** Those that the recipe of a table or a model records. */
  public static Editions of(Map<String, String> recipe) {
    Set<Habit> habits = EnumSet.allOf(Habit.class);
    habits.removeIf(habit -> !recipe.getOrDefault(HABITS, "").contains(habit.name()));
    return new Editions(habits, folds(recipe, WORDS), folds(recipe, LETTERS));
  }

  private static Map<String, String> folds(Map<String, String> recipe, String key) {
    Map<String, String> folds = new TreeMap<>();
    recipe
        .getOrDefault(key, "")
        .lines()
        .map(line -> line.split("\t", 2))
        .forEach(pair -> folds.put(pair[0], pair[pair.length - 1]));
    return folds;
  }

  /** The table with these in its recipe, so that later texts are levelled alike. */
  public CountTable recordedIn(CountTable table) {
    Map<String, String> recipe = new TreeMap<>(table.recipe());
    habits.forEach(habit -> recipe.merge(HABITS, habit.name(), (a, b) -> a + "," + b));
    words.forEach((from, to) -> recipe.merge(WORDS, from + "\t" + to, (a, b) -> a + "\n" + b));
    letters.forEach((from, to) -> recipe.merge(LETTERS, from + "\t" + to, (a, b) -> a + "\n" + b));
    return new CountTable(table.columns(), table.chunks(), table.rows(), recipe);
  }

  /** The corpus with every text levelled. */
  public Corpus level(Corpus corpus) {
    return equals(NONE) ? corpus : corpus.withTokens(this::level);
  }

  public TokenSequence level(TokenSequence tokens) {
    TokenSequence kept = habits.contains(Habit.PUNCTUATION) ? tokens.withoutPunctuation() : tokens;
    return equals(NONE) ? tokens : kept.respelt(this, this::level);
  }

  private TokenType level(TokenType type) {
    String form = fold(type.form());
    String text = type.text();
    if (habits.contains(Habit.LETTER_CASE) && type.kind() != TokenType.Kind.PUNCTUATION) {
      // The form, since capitals have no ß, no final sigma and often no accents.
      text = form;
    } else if (!form.equals(type.form())) {
      text =
          Character.isUpperCase(text.charAt(0))
              ? Character.toTitleCase(form.charAt(0)) + form.substring(1)
              : form;
    }
    return new TokenType(text, form, fold(type.lemma()), type.tag(), type.kind());
  }

  private String fold(String form) {
    String folded = words.getOrDefault(form, form);
    for (Map.Entry<String, String> letter : letters.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    return folded;
  }
}
