package org.stylotrim.report.sentence;

import static org.stylotrim.corpus.support.Wording.count;

import java.util.ArrayList;
import java.util.List;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.result.AttributionResult;
import org.stylotrim.result.AttributionResult.Validation;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Choice;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.CurvesResult.Candidate;
import org.stylotrim.result.Hands;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Recipe;
import org.stylotrim.result.TableSummary;

/** The methods paragraph: what was done in this run, in the words of a paper. */
public final class MethodsParagraph {
  private static final String PAPER =
      "Brécheteau, Fischer and Levrard, “Robust Bregman Clustering”";

  private static final String STYLE_MODEL =
      "Each source was represented by the z-scores of the square roots of its rates, with less weight on rare and overdispersed features,"
          + " after within-class covariance normalisation estimated from the chunks of each source, and scaled to unit length."
          + " Sources were grouped by Ward's method on these vectors, refined by k-means."
          + " Logistic models, fitted beforehand on other corpora, gave the probability of each number of authors,"
          + " of each source's having an author of its own, and of its sharing the author of its group.";

  private MethodsParagraph() {}

  public static String ofClusters(ClusterResult result) {
    Provenance provenance = result.provenance();
    Recipe.OfClusters recipe = (Recipe.OfClusters) provenance.settings().study();
    List<String> text = counting(recipe.table(), provenance);
    Hands hands = result.hands();
    if (hands != null) {
      text.add(HandSentences.method(result, hands));
      return String.join(" ", text);
    }
    boolean modelled = ClusterSentences.isModelled(result.sources());
    if (modelled) {
      text.add(STYLE_MODEL);
      text.add(chunksByModel(recipe.fit()));
    } else {
      text.add("The chunks were grouped by " + method(recipe.fit()) + ".");
      text.add(start(recipe));
    }
    text.add(choice(result, recipe.readOffCurves()));
    if (result.choice().weak()) {
      text.add("The evidence for this number of clusters was weak.");
    }
    long outliers = result.sources().stream().filter(SourceVerdict::outlier).count();
    text.add(
        "A source counts as an outlier when %s, which held for %s."
            .formatted(
                modelled ? "it is set apart from every group" : "most of its chunks are trimmed",
                outliers == 0 ? "none" : count(outliers, "source")));
    Scores scores = result.scores();
    if (scores != null) {
      text.add(
          ("The stated authors played no part in the clustering; it agrees with them at a normalised"
                  + " mutual information of %s over chunks, with the trimmed ones as one class%s, and an"
                  + " adjusted Rand index of %s over sources.")
              .formatted(
                  Digits.fixed(scores.nmi(), 3),
                  recipe.fit().noise().isEmpty()
                      ? ""
                      : " and the labels " + String.join(", ", recipe.fit().noise()) + " as one",
                  Digits.fixed(scores.sourceAri(), 3)));
    }
    return String.join(" ", text);
  }

  public static String ofCurves(CurvesResult result) {
    Recipe.OfCurves recipe = (Recipe.OfCurves) result.provenance().settings().study();
    List<String> text = counting(recipe.table(), result.provenance());
    text.add(
        "For each number of clusters k from 1 to %s we traced the lowest cost found by %s, against the number q of chunks kept."
            .formatted(result.curves().size(), method(recipe.fit())));
    Candidate best = result.candidates().get(0);
    text.add(
        "The best supported pair was k = %s and q = %s."
            .formatted(best.k(), Digits.fixed(best.kept(), 0)));
    return String.join(" ", text);
  }

  public static String ofAttribution(AttributionResult result) {
    List<String> text = new ArrayList<>();
    Validation validation = result.validation();
    text.add(
        "We compared %s with %s, learnt from %s, using %s."
            .formatted(
                result.texts().isEmpty()
                    ? "held-out texts"
                    : count(result.texts().size(), "disputed text"),
                count(result.authors().size(), "author"),
                count(validation.sources().size(), "known text"),
                program(result.provenance())));
    text.add(
        "Known passages that are unlike the rest of their author's were trimmed (%s)."
            .formatted(PAPER));
    text.add(
        "Authors were scored by ridge regression on the rates of %s, normalised by how they vary within texts%s."
            .formatted(
                count(result.vocabulary(), "feature") + selection(result.provenance().settings()),
                AttributionSentences.usesNgrams(result)
                    ? "; on character 2- to 5-grams with single and paired tokens; and on character 5-grams with letters masked"
                    : " (lengths count " + result.unit() + ")"));
    if (validation.total() > 0) {
      text.add(
          "Scores were %sturned into probabilities at each length of text by holding out %s. %s"
              .formatted(
                  AttributionSentences.usesNgrams(result) ? "weighted and " : "",
                  count(validation.works(), "known work")
                      + (validation.folds() < validation.works()
                          ? " in " + count(validation.folds(), "group")
                          : " in turn"),
                  result.closed()
                      ? "Any author outside the known ones was ruled out beforehand."
                      : "The probability of an author outside the known ones, "
                          + Wording.percent(
                              ((Recipe.OfAttribution) result.provenance().settings().study())
                                  .nonePrior())
                          + " beforehand, was "
                          + (validation.strangers() > 0
                              ? "learnt by holding out whole authors."
                              : "estimated from simulated strangers.")));
      text.add(
          "%s of %s were led by their own author; the regressions were refitted without them, while the counted features and their normalisation, which use no labels, came from all known texts."
              .formatted(
                  Digits.fixed(validation.correct(), 0),
                  count(validation.total(), "held-out text")));
    }
    if (result.texts().stream().anyMatch(verdict -> verdict.rolling() != null)) {
      text.add(
          "Each disputed text was also scored in overlapping windows, to find changes of hand.");
    }
    return String.join(" ", text);
  }

  private static List<String> counting(TableSummary table, Provenance provenance) {
    CountRecipe recipe = table.counting();
    String sources = count(table.sources(), "source");
    String chunks = count(table.chunks(), "chunk");
    String columns = count(table.features(), "feature") + selection(provenance.settings());
    List<String> text = new ArrayList<>();
    if (recipe.features() == null) {
      text.add(
          "We analysed a table of %s by %s, from %s, with %s."
              .formatted(chunks, columns, sources, program(provenance)));
      return text;
    }
    text.add("We analysed %s with %s.".formatted(sources, program(provenance)));
    text.add(
        "Each text was reduced to its %s%s and cut into consecutive chunks of %s%s, which gave %s."
            .formatted(
                RecipeKeys.inWords(recipe.features()),
                preparation(recipe.features(), recipe.stem(), provenance),
                recipe.paper() ? "" : "up to ",
                recipe.chunk()
                    + (recipe.paper()
                        ? " (dropping the remainder, and joining texts of one author that were shorter than a chunk)"
                        : ""),
                chunks));
    text.add("Each chunk was described by the counts of %s.".formatted(columns));
    return text;
  }

  /** How the user narrowed the features after any counting. */
  private static String selection(Recipe recipe) {
    FeatureSpec counted = recipe.counting().features();
    boolean dropped =
        recipe.columns().stopWords().size() > (counted == null ? 0 : counted.stopWords().size());
    return (recipe.columns().wordList().isEmpty() ? "" : " from a given list")
        + (dropped ? " (stop words having been dropped from the table)" : "");
  }

  private static String preparation(FeatureSpec features, boolean stem, Provenance provenance) {
    List<String> steps = new ArrayList<>();
    String tagger = provenance.versions().get("corenlp");
    boolean annotated = provenance.inputs().stream().anyMatch(in -> in.format().equals("CoNLL-U"));
    boolean tagged =
        features.kind() != FeatureSpec.Kind.WORDS && features.kind() != FeatureSpec.Kind.CHARS;
    if (tagged && annotated) {
      steps.add("as annotated in CoNLL-U");
    } else if (tagged && tagger != null) {
      steps.add("tagged with the model of Stanford CoreNLP " + tagger);
    }
    if (stem) {
      steps.add("stemmed");
    }
    if (!features.stopWords().isEmpty()) {
      steps.add("less a list of stop words");
    }
    return steps.isEmpty() ? "" : " (" + String.join(", ", steps) + ")";
  }

  private static String program(Provenance provenance) {
    return "stylotrim %s (seed %s)"
        .formatted(provenance.versions().get("stylotrim"), provenance.seed());
  }

  private static String method(Recipe.Fit fit) {
    return switch (fit.method()) {
      case BREGMAN ->
          "trimmed Bregman clustering ("
              + PAPER
              + "), with "
              + divergence(String.valueOf(fit.divergence()));
      case KMEDIANS -> "trimmed k-medians";
      case TCLUST -> "tclust, a trimmed Gaussian mixture with a bound on the ratio of eigenvalues";
    };
  }

  private static String divergence(String name) {
    return switch (name) {
      case "poisson" -> "the Poisson divergence";
      case "quasi-poisson" ->
          "a Poisson divergence in which each feature is weighted by the inverse of its variance-to-mean ratio";
      case "gaussian" -> "the squared Euclidean distance";
      case "cosine" -> "Cosine Delta, the squared Euclidean distance between normalised z-scores";
      default -> "the " + name + " divergence";
    };
  }

  private static String chunksByModel(Recipe.Fit fit) {
    return "With the groups' centres held fixed, each chunk was then assigned to the nearest under %s, and any far from all were trimmed (%s)."
        .formatted(divergence(String.valueOf(fit.divergence())), PAPER);
  }

  private static String start(Recipe.OfClusters recipe) {
    if (recipe.start() == Recipe.Start.SOURCES) {
      return "The fit started from the centres of a grouping of whole sources (Ward's method on their z-scores, after within-class covariance normalisation).";
    }
    return "The best fit from %s %s starts was kept."
        .formatted(
            recipe.starts() == null ? "several" : recipe.starts(),
            recipe.start() == Recipe.Start.UNIFORM ? "uniform" : "k-means++");
  }

  private static String choice(ClusterResult result, boolean readOffCurves) {
    Choice choice = result.choice();
    String found = readOffCurves ? "read off the cost curves" : "chosen from the data";
    return "The number of clusters (k = %s) was %s, and the number of chunks to keep (q = %s) was %s."
        .formatted(
            result.k(),
            choice.automaticK() ? found : "specified",
            Digits.fixed(result.kept(), 0),
            choice.automaticKept() ? found : "specified");
  }
}
