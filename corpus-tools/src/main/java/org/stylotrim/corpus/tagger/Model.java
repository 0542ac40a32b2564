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
 * TablesWriter} wrote, in place. Immutable.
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

  static final String THREE_CLUSTERS = "ExtractorDistsimConjunction(-1,1)";

  /** How many words after a capitalised one may make it a company's name. */
  static final int COMPANY_REACH = 3;

  /** The templates for all words, which come first and which this design takes for granted. */
  private static final List<String> COMMON =
      List.of(
          "Extractor(-1,word)",
          "Extractor(0,word)",
          "Extractor(1,word)",
          "ExtractorContinuousTagConj(-2 ... -1)",
          "Extractor(-1,tag)");

  private static final String COMPANY = "CompanyNameDetector()";

  final int tagCount;
  final Set<String> companyNameEnds;

  final Template previousWord;
  final Template word;
  final Template nextWord;

  /** Whether a rare word is capitalised and it or one soon after is "Co." or the like. */
  final Template company;

  /** Features of a rare word that depend on it alone, or on whether it opens the sentence. */
  final List<Rule> rareWord = new ArrayList<>();

  /** Features of a rare word that depend only on the word before it. */
  final List<Rule> beforeRareWord = new ArrayList<>();

  /** Features of a rare word that depend only on the word after it. */
  final List<Rule> afterRareWord = new ArrayList<>();

  private final ByteBuffer tables;
  private final List<String> tags;
  private final List<String> clusterNames;
  private final Entry unknown;
  private final PackedMap spellings;
  private final PackedMap clusters;
  private final Template threeClusters;
  private final double[][] histories;
  private final double[] ones;

  /** A template with the way to find its value for a word. */
  record Rule(Template template, RareFeature feature) {}

  /**
   * What training saw of a spelling.
   *
   * @param firstTag its commonest tag; null if it is unknown
   * @param candidates the tags that it may take, in CoreNLP's order
   */
  record Entry(boolean rare, @Nullable String firstTag, int[] candidates) {}

  Model(ByteBuffer tables) {
    this.tables = tables;
    tags = readStrings(tables);
    tagCount = tags.size();
    ones = new double[tagCount];
    Arrays.fill(ones, 1);
    unknown = new Entry(true, null, candidatesAt(tables.position()));
    tables.position(tables.position() + 1 + unknown.candidates().length);
    clusterNames = readStrings(tables);
    companyNameEnds = Set.copyOf(readStrings(tables));
    spellings = new PackedMap(tables);
    clusters = new PackedMap(tables);
    threeClusters = new Template(new PackedMap(tables));

    List<String> names = readStrings(tables);
    if (!names.subList(0, COMMON.size()).equals(COMMON)) {
      throw new IllegalStateException("The fast tagger needs a left3words model");
    }
    List<Template> templates = new ArrayList<>();
    for (String name : names) {
      Template template = new Template(new PackedMap(tables));
      templates.add(template);
      if (!COMMON.contains(name) && !name.equals(THREE_CLUSTERS) && !name.equals(COMPANY)) {
        (name.contains("(-1,") ? beforeRareWord : name.contains("(1,") ? afterRareWord : rareWord)
            .add(new Rule(template, RareFeature.named(name)));
      }
    }
    previousWord = templates.get(0);
    word = templates.get(1);
    nextWord = templates.get(2);
    histories = tabulateHistories(templates.get(3), templates.get(4));
    company = templates.get(names.indexOf(COMPANY));
  }

  private static List<String> readStrings(ByteBuffer tables) {
    byte[] joined = new byte[tables.getInt()];
    tables.get(joined);
    return List.of(new String(joined, US_ASCII).split("\n", -1));
  }

  private double[][] tabulateHistories(Template twoTags, Template oneTag) {
    double[][] table = new double[(tagCount + 1) * (tagCount + 1)][];
    for (int newer = 0; newer <= tagCount; newer++) {
      double[] history = oneTag.times(ones, tag(newer));
      String suffix = "!".concat(tag(newer));
      for (int older = 0; older <= tagCount; older++) {
        table[older * (tagCount + 1) + newer] = twoTags.times(history, tag(older).concat(suffix));
      }
    }
    return table;
  }

  /** The factor of each tag after two others; {@link #tagCount} stands for no tag. */
  double[] history(int older, int newer) {
    return histories[older * (tagCount + 1) + newer];
  }

  /** The factors of no feature at all. Shared: not to be changed. */
  double[] ones() {
    return ones;
  }

  String tag(int index) {
    return index == tagCount ? OUTSIDE : tags.get(index);
  }

  Entry entry(String spelling) {
    int at = spellings.find(spelling);
    return at == PackedMap.ABSENT
        ? unknown
        : new Entry(tables.get(at) == 1, tag(tables.get(at + 1)), candidatesAt(at + 2));
  }

  private int[] candidatesAt(int at) {
    int[] candidates = new int[tables.get(at)];
    for (int i = 0; i < candidates.length; i++) {
      candidates[i] = tables.get(at + 1 + i);
    }
    return candidates;
  }

  /** The number of a lower-case word's class by distributional similarity. */
  int cluster(String lowerCase) {
    int at = clusters.find(lowerCase);
    return at == PackedMap.ABSENT ? 0 : tables.getChar(at);
  }

  String clusterName(int number) {
    return clusterNames.get(number);
  }

  /** Multiplies in the factors of the clusters of a rare word and its two neighbours. */
  void multiplyByClusters(double[] product, int before, int own, int after) {
    threeClusters.multiply(product, tripleKey(before, own, after));
  }

  static String tripleKey(int first, int second, int third) {
    return new String(new char[] {(char) first, (char) second, (char) third});
  }

  /** One kind of feature, such as the last three letters, and the factors of its values. */
  final class Template {
    private final PackedMap factors;

    private Template(PackedMap factors) {
      this.factors = factors;
    }

    /** Returns {@code base} times the factors of a value: {@code base} itself if it has none. */
    double[] times(double[] base, String value) {
      int at = factors.find(value);
      if (at == PackedMap.ABSENT) {
        return base;
      }
      double[] product = base.clone();
      multiply(product, at);
      return product;
    }

    void multiply(double[] product, String value) {
      int at = factors.find(value);
      if (at != PackedMap.ABSENT) {
        multiply(product, at);
      }
    }

    private void multiply(double[] product, int entry) {
      for (int left = tables.get(entry), at = entry + 1; left > 0; left--) {
        product[tables.get(at)] *= tables.getDouble(at + 1);
        at += 1 + Double.BYTES;
      }
    }
  }
}
