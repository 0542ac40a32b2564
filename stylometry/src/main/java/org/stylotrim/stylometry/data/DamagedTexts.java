package org.stylotrim.stylometry.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.result.Reason;
import org.stylotrim.stylometry.data.Confusions.Confusion;
import org.stylotrim.stylometry.data.Confusions.Reading;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.warning.ScreeningWarning;

/**
 * Finds bad OCR, wrong encodings, lost spaces and broken words, with the corpus as its only
 * dictionary.
 *
 * <p>A word is suspect if few texts have it and one {@linkplain Confusions slip} makes it a word
 * that is common in the others. Sound texts have such words too ("hog", "how"), but by many
 * different slips, while a machine repeats its own. So a confusion counts only if it explains three
 * different words, and four times as many as in the sounder texts. A text's rate is the share of
 * its words that such confusions explain.
 */
public final class DamagedTexts {
  private static final int SAMPLES = 10;
  private static final int SAMPLE_TOKENS = 500;
  private static final double RARE_SHARE_OF_TEXTS = 0.2;
  private static final int TIMES_COMMONER = 5;
  private static final double SOUND_SHARE_OF_TEXTS = 0.6;
  private static final int TIMES_USUAL = 4;
  private static final int FEWEST_WORDS = 3;

  // So that a name which resembles a common word is not taken for damage.
  private static final int MOST_USES_COUNTED = 3;

  // Dialect and old spelling stay below this; one misread letter in fifty gives more.
  private static final double LEAST_RATE = 0.02;

  private static final int FEWEST_FAULTS = 12;
  private static final int EXAMPLES = 8;

  /**
   * How damaged one text is.
   *
   * @param score above 1 for a damaged text
   * @param rate the share of the sampled words that were recognised as damaged
   */
  public record Damage(double score, double rate, List<Reason.Misreading> examples) {
    public static final Damage NONE = new Damage(0, 0, List.of());
  }

  /**
   * Words from evenly spaced places in a text, as they stand between spaces and in lower case. In a
   * script without spaces, each character serves as a word.
   */
  public record Sample(int[] ids) {
    /** All samples that are to be compared share their {@code words}. */
    public static Sample of(TokenSequence tokens, WordNumbers words) {
      int parts = tokens.length() <= SAMPLES * SAMPLE_TOKENS ? 1 : SAMPLES;
      int size = parts == 1 ? tokens.length() : SAMPLE_TOKENS;
      StringJoiner joined = new StringJoiner(" ");
      for (int part = 0; part < parts; part++) {
        int from = (int) ((tokens.length() - size) * (2L * part + 1) / (2L * parts));
        joined.add(tokens.text(from, from + size));
      }
      String text = joined.toString().toLowerCase(Locale.ROOT).replace("--", " ");
      int[] bounds = new int[2 * text.length()];
      return new Sample(words.add(text, bounds, split(text, bounds)));
    }

    /** Fills in the start and the end of each word, and returns how many bounds those are. */
    private static int split(String text, int[] bounds) {
      int size = 0;
      int first = -1;
      int last = -1;
      for (int i = 0; i <= text.length(); i++) {
        char c = i < text.length() ? text.charAt(i) : ' ';
        boolean unspaced = Scripts.isUnspaced(c);
        if (c <= ' ' || unspaced) {
          if (first >= 0
              && !(Character.isDigit(text.charAt(first)) && Character.isDigit(text.charAt(last)))) {
            bounds[size++] = first;
            bounds[size++] = last + 1;
          }
          first = -1;
          if (unspaced && Character.isLetter(c)) {
            bounds[size++] = i;
            bounds[size++] = i + 1;
          }
        } else if ((c >= 'a' && c <= 'z')
            || Character.isAlphabetic(c)
            || Character.isDigit(c)
            || c == '\ufffd') {
          first = first < 0 ? i : first;
          last = i;
        }
      }
      return size;
    }
  }

  private record Suspect(String word, String meant, int uses) {}

  /** How many words of a text each confusion explains. The words would take too much room. */
  private record Tally(Confusion[] slips, int[] counts) {}

  private final WordNumbers words;
  private final WordFilter repeated = new WordFilter();

  // By the number of a word.
  private final int[] uses;
  private final int[] hashes;
  private final int[] shifts;
  private final boolean[] rare;
  private final boolean[] undecoded;
  private final @Nullable Reading[] readings;

  private DamagedTexts(List<Sample> texts, WordNumbers words, Parallelism workers) {
    this.words = words;
    uses = new int[words.size()];
    int[] holders = new int[uses.length];
    int[] lastHolder = new int[uses.length];
    for (int t = 0; t < texts.size(); t++) {
      countWords(texts.get(t).ids, t + 1, holders, lastHolder);
    }
    hashes = new int[uses.length];
    shifts = new int[uses.length];
    rare = new boolean[uses.length];
    undecoded = new boolean[uses.length];
    for (int w = 0; w < uses.length; w++) {
      String word = words.word(w);
      hashes[w] = word.hashCode();
      shifts[w] = WordFilter.join(1, 0, word.length());
      rare[w] = holders[w] <= Math.max(1, RARE_SHARE_OF_TEXTS * texts.size());
      undecoded[w] = word.indexOf('\ufffd') >= 0;
      if (uses[w] > 1) {
        repeated.add(hashes[w]);
      }
    }
    Confusions confusions = new Confusions(words, uses);
    readings = new Reading[uses.length];
    workers.forEach(uses.length, w -> readings[w] = rare[w] ? confusions.of(words.word(w)) : null);
  }

  private void countWords(int[] ids, int text, int[] holders, int[] lastHolder) {
    for (int w : ids) {
      uses[w]++;
      holders[w] += lastHolder[w] == text ? 0 : 1;
      lastHolder[w] = text;
    }
  }

  /** Warns of those that are damaged among the known texts of a study. */
  public static void warn(Corpus corpus, List<Source> known, TextLoader loader) {
    List<Source> texts =
        known.stream().filter(source -> source.language().equals(corpus.language())).toList();
    WordNumbers words = new WordNumbers();
    List<Sample> samples =
        loader
            .workers()
            .map(
                "Looking for damage",
                texts,
                text -> Sample.of(corpus.unchanged().tokens(text), words));
    List<Damage> found = among(samples, words, loader.workers());
    int[] damaged = IntStream.range(0, texts.size()).filter(t -> found.get(t).score > 1).toArray();
    if (damaged.length > 0) {
      loader.warn(
          new ScreeningWarning.DamagedKnownTexts(
              IntStream.of(damaged).mapToObj(t -> texts.get(t).name()).toList(),
              found.get(damaged[0]).examples.get(0).printed()));
    }
  }

  /** The damage in each of some texts of one language. */
  public static List<Damage> among(List<Sample> texts, WordNumbers words, Parallelism workers) {
    DamagedTexts corpus = new DamagedTexts(texts, words, workers);
    ThreadLocal<int[]> scratch = ThreadLocal.withInitial(() -> new int[words.size()]);
    IntFunction<Map<Confusion, List<Suspect>>> suspects =
        t -> corpus.suspects(texts.get(t).ids, scratch.get());
    List<Tally> tallies = workers.map(texts.size(), t -> tally(suspects.apply(t)));
    double[] crudeRates = new double[texts.size()];
    Arrays.setAll(
        crudeRates,
        t -> IntStream.of(tallies.get(t).counts).sum() / Math.max(1.0, texts.get(t).ids.length));
    int[] worstFirst = IndexSets.descending(crudeRates);
    int[] sound =
        Arrays.copyOfRange(
            worstFirst,
            texts.size() - (int) Math.round(SOUND_SHARE_OF_TEXTS * texts.size()),
            texts.size());
    Map<Confusion, Integer> usual = new HashMap<>();
    for (int t : sound) {
      Tally own = tallies.get(t);
      for (int i = 0; i < own.slips.length; i++) {
        usual.merge(own.slips[i], own.counts[i], Integer::sum);
      }
    }
    long length = 1 + IntStream.of(sound).mapToLong(t -> texts.get(t).ids.length).sum();
    return workers.map(
        texts.size(),
        t -> {
          Tally own = tallies.get(t);
          int size = texts.get(t).ids.length;
          List<Confusion> frequent = new ArrayList<>();
          for (int i = 0; i < own.slips.length; i++) {
            double expected = (usual.getOrDefault(own.slips[i], 0) + 0.5) / length * size;
            if (own.counts[i] >= FEWEST_WORDS + TIMES_USUAL * expected) {
              frequent.add(own.slips[i]);
            }
          }
          return frequent.isEmpty()
              ? Damage.NONE
              : judge(frequent.stream().map(suspects.apply(t)::get).toList(), size);
        });
  }

  private static Tally tally(Map<Confusion, List<Suspect>> suspects) {
    return new Tally(
        suspects.keySet().toArray(Confusion[]::new),
        suspects.values().stream().mapToInt(DamagedTexts::count).toArray());
  }

  private static int count(List<Suspect> suspects) {
    int count = 0;
    for (Suspect suspect : suspects) {
      count += suspect.uses;
    }
    return count;
  }

  /** {@code places} is scratch space with a 0 for each word, and is left so. */
  private Map<Confusion, List<Suspect>> suspects(int[] ids, int[] places) {
    // The text's words count from 1 here, in their order; place 0 stands for those that it lacks.
    int[] distinct = new int[ids.length + 1];
    int[] own = new int[ids.length + 1];
    int size = 0;
    for (int w : ids) {
      if (places[w] == 0) {
        places[w] = ++size;
        distinct[size] = w;
      }
      own[places[w]]++;
    }
    Map<Confusion, List<Suspect>> found = new LinkedHashMap<>();
    int[] unexplained = own.clone();
    findBroken(ids, places, unexplained, found);
    for (int place = 1; place <= size; place++) {
      int w = distinct[place];
      Reading reading = unexplained[place] > 0 ? readings[w] : null;
      if (undecoded[w]) {
        add(
            found,
            Confusion.UNDECODED,
            new Suspect(words.word(w), reading == null ? "" : reading.meant(), own[place]));
      } else if (reading != null
          && uses[reading.common()] - own[places[reading.common()]]
              >= Math.max(FEWEST_WORDS, TIMES_COMMONER * (uses[w] - own[place]))) {
        int counted = Math.min(MOST_USES_COUNTED, unexplained[place]);
        add(found, reading.confusion(), new Suspect(words.word(w), reading.meant(), counted));
      }
    }
    for (int place = 1; place <= size; place++) {
      places[distinct[place]] = 0;
    }
    return found;
  }

  private void findBroken(
      int[] ids, int[] places, int[] unexplained, Map<Confusion, List<Suspect>> found) {
    for (int i = 1; i < ids.length; i++) {
      int left = ids[i - 1];
      int right = ids[i];
      if (repeated.mayHold(hashes[left] * shifts[right] + hashes[right])
          && (rare[left] || rare[right])) {
        int whole = words.find(words.word(left) + words.word(right));
        if (whole != WordNumbers.ABSENT
            && uses[whole] > Math.max(1, Math.min(uses[left], uses[right]))) {
          add(
              found,
              Confusion.BROKEN_WORD,
              new Suspect(words.word(left) + " " + words.word(right), words.word(whole), 1));
          unexplained[places[left]]--;
          unexplained[places[right]]--;
        }
      }
    }
  }

  private static void add(Map<Confusion, List<Suspect>> found, Confusion slip, Suspect suspect) {
    found.computeIfAbsent(slip, key -> new ArrayList<>()).add(suspect);
  }

  /** By the words of each confusion that is much more frequent in a text than usual. */
  private static Damage judge(List<List<Suspect>> frequent, int length) {
    List<List<Suspect>> systematic = new ArrayList<>(frequent);
    systematic.removeIf(
        found -> found.stream().map(Suspect::word).distinct().count() < FEWEST_WORDS);
    if (systematic.isEmpty()) {
      return Damage.NONE;
    }
    systematic.sort(Comparator.comparingInt(found -> -count(found)));
    // The first word of each confusion, then the second of each, and so on.
    Set<Reason.Misreading> examples = new LinkedHashSet<>();
    for (int rank = 0; rank < EXAMPLES; rank++) {
      for (List<Suspect> found : systematic) {
        if (rank < found.size() && examples.size() < EXAMPLES) {
          Suspect suspect = found.get(rank);
          examples.add(
              new Reason.Misreading(suspect.word, suspect.meant.isEmpty() ? null : suspect.meant));
        }
      }
    }
    double faults = systematic.stream().mapToInt(DamagedTexts::count).sum();
    double rate = faults / length;
    return new Damage(
        Math.min(rate / LEAST_RATE, faults / FEWEST_FAULTS), rate, List.copyOf(examples));
  }
}
