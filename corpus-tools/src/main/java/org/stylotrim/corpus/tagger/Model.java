package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edu.stanford.nlp.tagger.common.Tagger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * CoreNLP's weights, exponentiated and grouped by what they depend on. It reads what {@link
 * TablesWriter} wrote. Immutable.
 *
 * <p>A feature bears on few tags, so its factors are a list in {@link #factors}: the tags as the
 * bits of a number, then the factor of each. A list goes by its index, and the empty one by 0.
 */
final class Model {
  /** CoreNLP's word and tag for a position outside the sentence. */
  static final String OUTSIDE = "NA";

  /** The word that CoreNLP appends to every sentence and tags with it. */
  static final String END = Tagger.EOS_WORD;

  /** The value of a feature that holds. */
  static final String TRUE = "1";

  /** The cluster of a word that has none. Its number is 0. */
  static final String NO_CLUSTER = "null";

  /** How many words after a capitalised one may make it a company's name. */
  static final int COMPANY_REACH = 3;

  /** The bits of a list's index. */
  static final int LIST_BITS = 21;

  private static final String COMPANY = "CompanyNameDetector()";

  private static @Nullable Model shared;

  final int tagCount;
  final Set<String> companyNameEnds;
  final double[] factors;

  /** For each {@link #history} in turn, the factor of every tag; and its row of {@link Bounds}. */
  final double[] histories;

  final long[] historyRows;

  /** The factors of no feature at all. */
  final double[] ones;

  /** The list for a rare word that is capitalised, if it or one soon after is "Co." or the like. */
  final int company;

  /** Features of a rare word that depend on it alone. */
  private final List<Rule> rareWord = new ArrayList<>();

  /** Features of a rare word that depend on whether it opens the sentence. */
  final List<Rule> rareWordByPlace = new ArrayList<>();

  /** Features of a rare word that depend only on the word before it. */
  final List<Rule> beforeRareWord = new ArrayList<>();

  /** Features of a rare word that depend only on the word after it. */
  final List<Rule> afterRareWord = new ArrayList<>();

  private final List<String> tags;
  private final List<String> clusterNames;
  private final Entry unknown;
  private final long[] noRows;
  private final PackedMap spellings;
  private final PackedMap clusters;
  private final PackedMap threeClusters;

  /** One kind of feature, such as the last three letters, and the lists of its values. */
  record Rule(PackedMap lists, RareFeature feature) {
    int find(RareFeature.Word word, boolean opens) {
      String value = feature.valueOf(word, opens);
      return value == null ? 0 : lists.intOf(value);
    }
  }

  /**
   * What training saw of a spelling.
   *
   * @param firstTag its commonest tag; null if it is unknown
   * @param candidates the tags that it may take, in CoreNLP's order
   */
  record Entry(
      boolean rare,
      @Nullable String firstTag,
      int[] candidates,
      int onNext,
      int own,
      int onPrevious) {}

  private Model(ByteBuffer tables) {
    tags = readStrings(tables);
    tagCount = tags.size();
    ones = new double[tagCount];
    Arrays.fill(ones, 1);
    byte[] open = new byte[1 + tables.get(tables.position())];
    tables.get(open);
    unknown = new Entry(true, null, candidatesAt(open, 0), 0, 0, 0);
    clusterNames = readStrings(tables);
    companyNameEnds = Set.copyOf(readStrings(tables));
    spellings = new PackedMap(tables);
    clusters = new PackedMap(tables);
    threeClusters = new PackedMap(tables);
    int nearCompany = 0;
    for (String name : readStrings(tables)) {
      PackedMap lists = new PackedMap(tables);
      if (name.equals(COMPANY)) {
        nearCompany = lists.intOf(TRUE);
        continue;
      }
      RareFeature feature = RareFeature.named(name);
      List<Rule> own = feature.isByPlace() ? rareWordByPlace : rareWord;
      (name.contains("(-1,") ? beforeRareWord : name.contains("(1,") ? afterRareWord : own)
          .add(new Rule(lists, feature));
    }
    company = nearCompany;
    histories = readDoubles(tables);
    historyRows = new long[histories.length / tagCount * Bounds.ROW];
    tables.asLongBuffer().get(historyRows);
    tables.position(tables.position() + Long.BYTES * historyRows.length);
    factors = readDoubles(tables);
    noRows = rows(unknown);
  }

  static synchronized Model shared() {
    if (shared == null) {
      shared = new Model(TaggerTables.read());
    }
    return shared;
  }

  private static double[] readDoubles(ByteBuffer tables) {
    double[] values = new double[tables.getInt()];
    tables.asDoubleBuffer().get(values);
    tables.position(tables.position() + Double.BYTES * values.length);
    return values;
  }

  private static List<String> readStrings(ByteBuffer tables) {
    byte[] joined = new byte[tables.getInt()];
    tables.get(joined);
    return List.of(new String(joined, US_ASCII).split("\n", -1));
  }

  /** The number of a pair of tags; {@link #tagCount} stands for no tag. */
  int history(int older, int newer) {
    return older * (tagCount + 1) + newer;
  }

  /** A spelling's rows of {@link Bounds}: at the next word, at itself, and at the previous word. */
  long[] rowsOf(Entry entry) {
    return entry.onNext() + entry.own() + entry.onPrevious() == 0 ? noRows : rows(entry);
  }

  private long[] rows(Entry entry) {
    int[] lists = {entry.onNext(), entry.own(), entry.onPrevious()};
    long[] rows = new long[lists.length * Bounds.ROW];
    for (int row = 0; row < lists.length; row++) {
      double[] product = ones.clone();
      multiply(product, lists[row]);
      Bounds.write(product, 0, tagCount, rows, row);
    }
    return rows;
  }

  /** Multiplies in the features of a rare word that depend on it alone. */
  void multiplyBySpelling(double[] product, RareFeature.Word word) {
    RareFeature.Question unseen = null;
    for (Rule rule : rareWord) {
      // Training saw no longer affix than the first that it did not see.
      if (rule.feature().question() != unseen || !rule.feature().isAffixOf(word)) {
        int list = rule.find(word, false);
        multiply(product, list);
        unseen = list == 0 && rule.feature().isAffixOf(word) ? rule.feature().question() : null;
      }
    }
  }

  String tag(int index) {
    return tags.get(index);
  }

  Entry entry(String spelling) {
    int at = spellings.find(spelling);
    if (at == PackedMap.ABSENT) {
      return unknown;
    }
    int flags = at + 3 * Integer.BYTES;
    byte[] bytes = spellings.bytes;
    return new Entry(
        bytes[flags] == 1,
        bytes[flags + 1] < 0 ? null : tag(bytes[flags + 1]),
        candidatesAt(bytes, flags + 2),
        spellings.intAt(at),
        spellings.intAt(at + Integer.BYTES),
        spellings.intAt(at + 2 * Integer.BYTES));
  }

  private static int[] candidatesAt(byte[] bytes, int at) {
    int[] candidates = new int[bytes[at]];
    for (int i = 0; i < candidates.length; i++) {
      candidates[i] = bytes[at + 1 + i];
    }
    return candidates;
  }

  /** The number of a lower-case word's class by distributional similarity. */
  int cluster(String lowerCase) {
    return clusters.intOf(lowerCase);
  }

  String clusterName(int number) {
    return clusterNames.get(number);
  }

  /** The list for the clusters of a rare word and its two neighbours. */
  int ofClusters(int before, int own, int after) {
    return threeClusters.intOf(tripleKey(before, own, after));
  }

  static String tripleKey(int first, int second, int third) {
    return new String(new char[] {(char) first, (char) second, (char) third});
  }

  /** The lists that up to three rules find, side by side, for {@link #multiplyAll}. */
  static long lists(List<Rule> rules, RareFeature.Word word, boolean opens) {
    long lists = 0;
    for (Rule rule : rules) {
      int list = rule.find(word, opens);
      lists = list == 0 ? lists : lists << LIST_BITS | list;
    }
    return lists;
  }

  void multiplyAll(double[] product, long lists) {
    for (long rest = lists; rest != 0; rest >>>= LIST_BITS) {
      multiply(product, (int) rest & ((1 << LIST_BITS) - 1));
    }
  }

  void multiply(double[] product, int list) {
    int at = list;
    for (long rest = (long) factors[list]; rest != 0; rest &= rest - 1) {
      product[Long.numberOfTrailingZeros(rest)] *= factors[++at];
    }
  }
}
