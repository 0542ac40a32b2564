package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.tagger.common.Tagger;
import edu.stanford.nlp.tagger.maxent.Extractor;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.tagger.CoreNlpInternals.Window;

/** CoreNLP's weights, exponentiated and grouped by what they depend on. Immutable. */
final class Model {
  /** CoreNLP's word and tag for a position outside the sentence. */
  static final String OUTSIDE = "NA";

  /** The word that CoreNLP appends to every sentence and tags with it. */
  static final String END = Tagger.EOS_WORD;

  /** The extractors for all words, which come first and which this design takes for granted. */
  private static final List<String> COMMON =
      List.of(
          "Extractor(-1,word)",
          "Extractor(0,word)",
          "Extractor(1,word)",
          "ExtractorContinuousTagConj(-2 ... -1)",
          "Extractor(-1,tag)");

  final CoreNlpInternals coreNlp;
  final int tagCount;

  final Template previousWord;
  final Template word;
  final Template nextWord;

  /** Features of a rare word that depend on it alone, or on whether it opens the sentence. */
  final List<Template> rareWord = new ArrayList<>();

  /** Features of a rare word that depend only on the word before it. */
  final List<Template> beforeRareWord = new ArrayList<>();

  /** Features of a rare word that depend only on the word after it. */
  final List<Template> afterRareWord = new ArrayList<>();

  /** A word's class by distributional similarity; one of {@link #rareWord}. */
  final Template cluster;

  /** The clusters of a rare word and its two neighbours, joined by bars. */
  final Template threeClusters;

  /** Whether a rare word is capitalised and it or one of the next three is "Co." or the like. */
  final Template company;

  private final MaxentTagger tagger;
  private final double[] factors;
  private final double[][] histories;
  private final double[] ones;

  Model(MaxentTagger tagger) {
    this.tagger = tagger;
    coreNlp = new CoreNlpInternals(tagger);
    tagCount = tagger.numTags();
    ones = new double[tagCount];
    Arrays.fill(ones, 1);
    factors = coreNlp.weights().clone();
    // StrictMath: Math.exp may round differently from one CPU to the next.
    Arrays.setAll(factors, i -> StrictMath.exp(factors[i]));

    List<Template> templates = new ArrayList<>();
    for (Extractor extractor : coreNlp.extractors()) {
      templates.add(new Template(extractor, coreNlp.weightIndices().get(templates.size())));
    }
    if (!templates.stream().limit(COMMON.size()).map(Template::name).toList().equals(COMMON)) {
      throw new IllegalStateException("The fast tagger needs a left3words model");
    }
    previousWord = templates.get(0);
    word = templates.get(1);
    nextWord = templates.get(2);
    histories = tabulateHistories(templates.get(3), templates.get(4));
    cluster = named("ExtractorDistsim(0,word)", templates);
    threeClusters = named("ExtractorDistsimConjunction(-1,1)", templates);
    company = named("CompanyNameDetector()", templates);
    templates.removeAll(List.of(threeClusters, company));
    templates.stream().skip(COMMON.size()).forEach(rare -> groupOf(rare).add(rare));
  }

  private static Template named(String name, List<Template> templates) {
    return templates.stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
  }

  private List<Template> groupOf(Template rare) {
    // The only tag that rare-word features ask about is OUTSIDE, before the first word.
    if (rare.extractor.isLocal() || rare.extractor.isDynamic()) {
      return rareWord;
    }
    if (rare.name().matches("Extractor(Distsim|WordShapeClassifier)\\(.*")) {
      return rare.name().contains("(-1,") ? beforeRareWord : afterRareWord;
    }
    throw new IllegalStateException("The fast tagger does not know " + rare.name());
  }

  private double[][] tabulateHistories(Template twoTags, Template oneTag) {
    double[][] table = new double[(tagCount + 1) * (tagCount + 1)][];
    for (int older = 0; older <= tagCount; older++) {
      for (int newer = 0; newer <= tagCount; newer++) {
        double[] history = oneTag.times(ones, tag(newer));
        table[older * (tagCount + 1) + newer] =
            twoTags.times(history, tag(older) + '!' + tag(newer));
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
    return index == tagCount ? OUTSIDE : tagger.getTag(index);
  }

  int[] candidates(String spelling) {
    String[] names = coreNlp.candidates(spelling);
    int[] indices = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      indices[i] = tagger.getTagIndex(names[i]);
    }
    return indices;
  }

  /** Multiplies in the factors of what each template finds in the window. */
  static void multiply(double[] product, List<Template> templates, Window window) {
    for (Template template : templates) {
      template.multiply(product, template.valueIn(window));
    }
  }

  /** One kind of feature, such as the last three letters, and the factors of its values. */
  final class Template {
    private final Extractor extractor;
    private final Map<String, int[]> weightIndices;

    private Template(Extractor extractor, Map<String, int[]> weightIndices) {
      this.extractor = extractor;
      this.weightIndices = weightIndices;
    }

    private String name() {
      return extractor.toString();
    }

    /** Returns {@code base} times the factors of a value: {@code base} itself if it has none. */
    double[] times(double[] base, String value) {
      if (!weightIndices.containsKey(value)) {
        return base;
      }
      double[] product = base.clone();
      multiply(product, value);
      return product;
    }

    String valueIn(Window window) {
      return window.extract(extractor);
    }

    void multiply(double[] product, String value) {
      int[] indices = weightIndices.get(value);
      if (indices != null) {
        for (int tag = 0; tag < indices.length; tag++) {
          if (indices[tag] >= 0) {
            product[tag] *= factors[indices[tag]];
          }
        }
      }
    }
  }
}
