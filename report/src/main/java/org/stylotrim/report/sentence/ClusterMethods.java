package org.stylotrim.report.sentence;

import static java.util.Objects.requireNonNullElse;
import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.result.ClusterFindings;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.result.CurvesResult;
import org.stylotrim.result.Recipe;

/** The methods paragraphs of a clustering, from the record of its steps, and of cost curves. */
public final class ClusterMethods {
  private static final String STYLE_MODEL =
      "Each source was represented by its rates of %s: the z-scores of their square roots, with less weight on rare and overdispersed features,"
          + " after within-class covariance normalisation (%s) estimated from the chunks of each source, and scaled to unit length."
          + " For each pair of sources, a likelihood ratio of one author against two was calculated from the standardised differences of their counts of the commonest features,"
          + " with weights fitted beforehand on other corpora. Sources were joined by average linkage on its logarithm and on the partial correlations of their vectors.";
  private static final String SCREENING =
      "Without regard to labels, damaged and repeated texts, other languages, and the texts and passages that trimmed Poisson k-means with one centre (%s) found to be of another kind were first set aside.";
  private static final String AUTHORS =
      "A conditional logit, also fitted beforehand, gave each cut of the tree, from one group to a group for each source, a probability from the likelihood ratios within its groups"
          + " and from how much nearer the sources were to their own groups than to the next. The cut with the highest expected B-cubed F was chosen.";
  private static final String PROBABILITIES =
      "A logistic model gave the probability of each source's having an author of its own. The probability of its sharing the author of its group followed from that and from those of the cuts.";

  private ClusterMethods() {}

  public static MethodsParagraph of(ClusterResult result) {
    Recipe.OfClusters recipe = (Recipe.OfClusters) result.provenance().settings().study();
    Recipe.Steps steps = recipe.steps();
    MethodsParagraph text = new MethodsParagraph(result.provenance()).counting(recipe.table());
    if (result.hands() != null) {
      return HandSentences.method(text, result, result.hands(), columns(steps.columns()));
    }
    if (!steps.columns().isEmpty()) {
      text.say(SCREENING, Reference.BRECHETEAU_2021);
      text.say(STYLE_MODEL, columns(steps.columns()), Reference.HATCH_2006);
    }
    boolean modelled = steps.partitioning() == Recipe.Partitioning.STYLE_MODEL;
    if (modelled || steps.selection() == Recipe.Selection.STYLE_MODEL) {
      text.say(AUTHORS);
      if (recipe.k() != null) {
        text.say("The same tree was then cut into the number of groups that was specified.");
      }
    }
    if (steps.referenceTexts() > 0) {
      text.say(
          "The likelihood ratios were replaced by those against a reference of %s by other writers; beyond 40 sources, by those of a sample and otherwise shifted to their mean.",
          count(steps.referenceTexts(), "text"));
    }
    text.say("%s", (modelled ? PROBABILITIES + " " : "") + partitioning(text, recipe));
    if (!recipe.table().counting().families().isEmpty()) {
      text.say("Chunks were compared by the first kind of feature alone.");
    }
    String found =
        recipe.readOffCurves()
            ? "read off the cost curves"
            : "chosen by the model of whole sources";
    String left = recipe.readOffCurves() ? found : "what the outliers and foreign passages left";
    text.say(
        "The number of clusters (k = %s) was %s, and the number of chunks to keep (q = %,d) was %s.",
        result.k(),
        recipe.k() == null ? found : "specified",
        result.kept(),
        recipe.keep() == null ? left : "specified");
    if (result.choice().weak()) {
      text.say("The evidence for this number of clusters was weak.");
    }
    int outliers = ClusterFindings.of(result).outliers().size();
    text.say(
        "A source counts as an outlier when %s, which held for %s.",
        modelled
            ? "it is set apart from every group"
                + (recipe.keep() == null ? "" : " or mostly trimmed")
            : "most of its chunks are trimmed",
        outliers == 0 ? "none" : count(outliers, "source"));
    Scores scores = result.scores();
    String noise = String.join(", ", recipe.fit().noise());
    return scores == null
        ? text
        : text.say(
            "The stated authors played no part in the clustering; it agrees with them at a normalised mutual information of %.3f over chunks, with the trimmed ones as one class%s, and an adjusted Rand index (%s) of %.3f over sources.",
            scores.nmi(),
            noise.isEmpty() ? "" : " and the labels " + noise + " as one",
            Reference.HUBERT_1985,
            scores.sourceAri());
  }

  /** As in "5,000 features (2,202 of that kind, 1,500 other words, ...)". */
  static String columns(Map<Family, Integer> columns) {
    StringJoiner families = new StringJoiner(", ", " (", ")");
    columns.forEach(
        (family, size) ->
            families.add(
                (family == Family.BACKBONE ? "the first kind" : family.inWords())
                    + ": "
                    + number(size)));
    int all = columns.values().stream().mapToInt(Integer::intValue).sum();
    return count(all, "feature") + (columns.size() > 1 ? families : "");
  }

  private static String partitioning(MethodsParagraph text, Recipe.OfClusters recipe) {
    Supplier<String> fitted =
        () ->
            "The clusters reported are those of " + method(text, recipe.fit()) + " over the chunks";
    String best =
        "; the best fit from %s %s starts was kept"
            .formatted(
                requireNonNullElse(recipe.starts(), "several"),
                recipe.start() == Recipe.Start.UNIFORM ? "uniform" : "k-means++");
    boolean warmToo =
        recipe.start() != Recipe.Start.UNIFORM
            && (recipe.readOffCurves() || !recipe.steps().columns().isEmpty());
    String warm = recipe.readOffCurves() ? "the cost curves" : "the groups of sources";
    return switch (recipe.steps().partitioning()) {
      case STYLE_MODEL ->
          "The groups of sources are the clusters reported. Only afterwards, with their centres held fixed, was each chunk assigned to another cluster if it was clearly nearer to that under %s."
              .formatted(divergence(recipe.fit()));
      case K_MEANS_FROM_GROUPS ->
          fitted.get() + ", started from the centres of these groups alone.";
      case LOWEST_COST ->
          fitted.get() + best + (warmToo ? ", unless a start from " + warm + " cost less." : ".");
      case COMPARISON_METHOD -> fitted.get() + best + ".";
      case HANDS -> throw new IllegalArgumentException("Hands have a paragraph of their own");
    };
  }

  public static MethodsParagraph of(CurvesResult result) {
    Recipe.OfCurves recipe = (Recipe.OfCurves) result.provenance().settings().study();
    CurvesResult.Candidate best = result.candidates().get(0);
    MethodsParagraph text = new MethodsParagraph(result.provenance());
    return text.counting(recipe.table())
        .say(
            "For each number of clusters k from 1 to %s we traced the lowest cost found by %s, against the number q of chunks kept.",
            result.curves().size(), method(text, recipe.fit()))
        .say("The best supported pair was k = %s and q = %,d.", best.k(), best.kept());
  }

  private static String method(MethodsParagraph text, Recipe.Fit fit) {
    return switch (fit.method()) {
      case BREGMAN ->
          "trimmed Bregman clustering ("
              + text.cite(Reference.BRECHETEAU_2021)
              + ") with "
              + divergence(fit);
      case KMEDIANS -> "trimmed k-medians";
      case TCLUST ->
          "tclust (a trimmed Gaussian mixture with a bound on the ratio of eigenvalues; "
              + text.cite(Reference.GARCIA_ESCUDERO_2008)
              + ")";
    };
  }

  private static String divergence(Recipe.Fit fit) {
    return switch (String.valueOf(fit.divergence())) {
      case "poisson" -> "the Poisson divergence";
      case "quasi-poisson" ->
          "a Poisson divergence (each feature weighted by the inverse of its variance-to-mean ratio)";
      case "gaussian" -> "the squared Euclidean distance";
      case "cosine" -> "Cosine Delta (the squared Euclidean distance between normalised z-scores)";
      default -> "the " + fit.divergence() + " divergence";
    };
  }
}
