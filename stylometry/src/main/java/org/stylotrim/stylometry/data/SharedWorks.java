package org.stylotrim.stylometry.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;

/**
 * Finds sources that are parts of one work, by the names and other rare words that they share.
 *
 * <p>A source's keywords are the 40 with the highest √count · ln(sources / sources that have it) /
 * (1 + sources of other authors that have it), among the words that at most half of the sources
 * have: a cast belongs to one work, while a subject is open to all. A word that is nearly always
 * capitalised counts four times. Sources are joined by average linkage (Sokal and Michener 1958) on
 * the cosines of those weights. An author's texts on one subject may be joined too; they flatter a
 * validation just as much.
 */
public final class SharedWorks {
  private static final int KEYWORDS = 40;
  private static final double NAME_FACTOR = 4;
  private static final double NAME_CAPITALS = 0.9;
  // Neither "I" nor "I'm", but "O'Neill".
  private static final Pattern NAME = Pattern.compile("\\p{Lu}([\\p{L}\\p{M}]|.\\p{Lu})");

  private static final TypeCodes NAMES =
      new TypeCodes(text -> type -> NAME.matcher(type.text()).lookingAt() ? 1 : 0);

  // Weak keywords are shared by chance, so a source is scaled as if it had so many own names.
  private static final int FEWEST_NAMES = 10;
  // Parts of one novel or play mostly lie above this mean cosine, and other works below.
  private static final double LEAST_COSINE = 0.02;
  // To make all of an author's texts one work leaves nothing to test, so it takes plain evidence.
  private static final double LEAST_COSINE_OF_LAST = 0.15;

  // Folders, Roman numerals, and all that is no letter.
  private static final Pattern NO_TITLE =
      Pattern.compile(".*/|(?<!\\p{L})([IVXL]+|[ivx]+)(?!\\p{L})|\\P{L}");

  private SharedWorks() {}

  /**
   * The words of one source.
   *
   * @param hashes of each distinct word, in ascending order
   * @param capitals how many of each word's occurrences are written as a name is
   */
  public record Words(int[] hashes, int[] counts, int[] capitals) {
    public static Words of(TokenSequence tokens) {
      int[] occurrences = tokens.typeCounts();
      int[] ofType = PhraseFingerprints.WORD_HASHES.of(tokens);
      int[] isName = NAMES.of(tokens);
      int[] hashes = IntStream.of(ofType).filter(hash -> hash != 0).sorted().distinct().toArray();
      Words words = new Words(hashes, new int[hashes.length], new int[hashes.length]);
      for (int id = 0; id < occurrences.length; id++) {
        if (ofType[id] != 0) {
          int place = Arrays.binarySearch(hashes, ofType[id]);
          words.counts[place] += occurrences[id];
          words.capitals[place] += isName[id] * occurrences[id];
        }
      }
      return words;
    }
  }

  /** Sources taken for one work so far, and the sum of their unit vectors. */
  private record Group(List<Integer> members, Map<Integer, Double> sum) {}

  /**
   * For each source, the first source of its work. Only ties depend on the sources' order.
   *
   * @param authors a number for each source; only those with the same can be one work. A source
   *     with a negative number stays alone.
   * @param names of the sources. Only those whose names differ in nothing but numbers are joined:
   *     plays with titles of their own can share a cast.
   */
  public static int[] find(List<Words> sources, int[] authors, List<String> names) {
    int[] works = IntStream.range(0, authors.length).toArray();
    for (List<Group> ofAuthor : singles(sources, authors).values()) {
      Map<String, List<Group>> titles =
          ofAuthor.stream().collect(Collectors.groupingBy(g -> title(names.get(g.members.get(0)))));
      for (List<Group> parts : titles.values()) {
        for (Group work : join(parts, leastCosine(sources.size()), titles.size() == 1)) {
          int first = Collections.min(work.members);
          work.members.forEach(member -> works[member] = first);
        }
      }
    }
    return works;
  }

  /** The same by the words alone, whatever the names. */
  public static int[] find(List<Words> sources, int[] authors) {
    return find(sources, authors, Collections.nCopies(authors.length, ""));
  }

  private static String title(String name) {
    return NO_TITLE.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /**
   * The numbers of the groups in which most pairs are as alike as parts of one work. The mean
   * cosine would be as high for the chapters of an author's three novels.
   */
  static Set<Integer> likeOneWork(List<Words> sources, int[] groups) {
    Set<Integer> found = new TreeSet<>();
    double least = leastCosine(sources.size());
    for (Map.Entry<Integer, List<Group>> group : singles(sources, groups).entrySet()) {
      List<Group> singles = group.getValue();
      int lead = 0;
      for (int i = 0; i < singles.size(); i++) {
        for (Group other : singles.subList(0, i)) {
          lead += dot(singles.get(i).sum, other.sum) >= least ? 1 : -1;
        }
      }
      if (lead > 0) {
        found.add(group.getKey());
      }
    }
    return found;
  }

  /** Among few sources, even an author's habits and the days of the week seem rare. */
  private static double leastCosine(int sources) {
    return Math.max(LEAST_COSINE, 1.0 / sources);
  }

  private static double dot(Map<Integer, Double> first, Map<Integer, Double> second) {
    return first.entrySet().stream()
        .mapToDouble(word -> word.getValue() * second.getOrDefault(word.getKey(), 0.0))
        .sum();
  }

  /** Each author's sources, each as a group by itself. */
  private static Map<Integer, List<Group>> singles(List<Words> sources, int[] authors) {
    Map<Integer, long[]> census = census(sources);
    Map<Integer, List<Group>> singles = new HashMap<>();
    for (int[] members : IndexSets.of(authors)) {
      Map<Integer, long[]> own = census(IntStream.of(members).mapToObj(sources::get).toList());
      for (int s : members) {
        Group single =
            new Group(
                new ArrayList<>(List.of(s)), keywords(sources.get(s), census, own, sources.size()));
        singles.computeIfAbsent(authors[s], author -> new ArrayList<>()).add(single);
      }
    }
    return singles;
  }

  /** For each word: the sources that have it, its occurrences, and those with a capital. */
  private static Map<Integer, long[]> census(List<Words> sources) {
    Map<Integer, long[]> census = new HashMap<>();
    for (Words words : sources) {
      for (int i = 0; i < words.hashes.length; i++) {
        long[] totals = census.computeIfAbsent(words.hashes[i], hash -> new long[3]);
        totals[0]++;
        totals[1] += words.counts[i];
        totals[2] += words.capitals[i];
      }
    }
    return census;
  }

  private static Map<Integer, Double> keywords(
      Words words, Map<Integer, long[]> census, Map<Integer, long[]> ofAuthor, int sources) {
    double[] weights = new double[words.hashes.length];
    for (int i = 0; i < weights.length; i++) {
      long[] totals = Objects.requireNonNull(census.get(words.hashes[i]));
      if (2 * totals[0] <= sources) {
        weights[i] =
            Math.sqrt(words.counts[i])
                * FastMath.log((double) sources / totals[0])
                * (totals[2] > NAME_CAPITALS * totals[1] ? NAME_FACTOR : 1)
                / (1 + totals[0] - Objects.requireNonNull(ofAuthor.get(words.hashes[i]))[0]);
      }
    }
    int[] chosen = IndexSets.largest(weights, KEYWORDS);
    double norm =
        Math.max(
            Math.sqrt(IntStream.of(chosen).mapToDouble(i -> weights[i] * weights[i]).sum()),
            Math.sqrt(FEWEST_NAMES) * NAME_FACTOR * FastMath.log(sources));
    Map<Integer, Double> vector = new HashMap<>();
    IntStream.of(chosen).forEach(i -> vector.put(words.hashes[i], weights[i] / norm));
    return vector;
  }

  /** Joins the groups that are each other's nearest, round by round, which is average linkage. */
  private static List<Group> join(List<Group> singles, double least, boolean wholeAuthor) {
    List<Group> finished = new ArrayList<>();
    List<Group> open = singles;
    while (!open.isEmpty()) {
      boolean last = wholeAuthor && open.size() == 2 && finished.isEmpty();
      int[] nearest = nearest(open, last ? Math.max(least, LEAST_COSINE_OF_LAST) : least);
      List<Group> next = new ArrayList<>();
      boolean joined = false;
      for (int g = 0; g < nearest.length; g++) {
        Group group = open.get(g);
        if (nearest[g] < 0) {
          finished.add(group);
        } else if (nearest[nearest[g]] != g) {
          next.add(group);
        } else if (g < nearest[g]) {
          Group other = open.get(nearest[g]);
          group.members.addAll(other.members);
          other.sum.forEach((word, weight) -> group.sum.merge(word, weight, Double::sum));
          next.add(group);
          joined = true;
        }
      }
      if (!joined) {
        finished.addAll(next);
        break;
      }
      open = next;
    }
    return finished;
  }

  /** For each group, the other with the highest mean cosine if that reaches the least, or -1. */
  private static int[] nearest(List<Group> groups, double least) {
    record Holder(int group, double mean) {}
    Map<Integer, List<Holder>> holders = new HashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      for (Map.Entry<Integer, Double> word : group.sum.entrySet()) {
        holders
            .computeIfAbsent(word.getKey(), key -> new ArrayList<>())
            .add(new Holder(g, word.getValue() / group.members.size()));
      }
    }
    int[] nearest = new int[groups.size()];
    double[] cosines = new double[groups.size()];
    for (int g = 0; g < nearest.length; g++) {
      Arrays.fill(cosines, 0);
      for (Map.Entry<Integer, Double> word : groups.get(g).sum.entrySet()) {
        double mean = word.getValue() / groups.get(g).members.size();
        for (Holder holder : Objects.requireNonNull(holders.get(word.getKey()))) {
          cosines[holder.group] += mean * holder.mean;
        }
      }
      cosines[g] = 0;
      int best = Vectors.indexOfGreatest(cosines);
      nearest[g] = cosines[best] >= least ? best : -1;
    }
    return nearest;
  }
}
