package org.stylotrim.stylometry.report;

import static org.stylotrim.stylometry.Wording.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.Provenance;
import org.stylotrim.stylometry.attribute.AttributionResult;
import org.stylotrim.stylometry.attribute.AttributionResult.Validation;
import org.stylotrim.stylometry.cluster.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterResult.Choice;
import org.stylotrim.stylometry.cluster.ClusterResult.Scores;
import org.stylotrim.stylometry.cluster.ClusterResult.SourceVerdict;
import org.stylotrim.stylometry.cluster.CurvesResult;
import org.stylotrim.stylometry.cluster.CurvesResult.Candidate;

/** The methods paragraph: what was done in this run, in the words of a paper. */
final class Methods {
  private static final String PAPER =
      "Brécheteau, Fischer and Levrard, “Robust Bregman Clustering”";

  private Methods() {}

  static String ofClusters(Dataset data, ClusterResult result, boolean readOffCurves) {
    Provenance provenance = result.provenance();
    List<String> text = counting(data, provenance);
    text.add("The chunks were grouped by " + method(provenance) + ".");
    text.add(start(result));
    text.add(choice(result, readOffCurves));
    if (result.choice().weak()) {
      text.add("The evidence for this number of clusters was weak.");
    }
    long outliers = result.sources().stream().filter(SourceVerdict::outlier).count();
    text.add(
        "A source counts as an outlier when most of its chunks are trimmed, which held for %s."
            .formatted(outliers == 0 ? "none" : count(outliers, "source")));
    Scores scores = result.scores();
    if (scores != null) {
      text.add(
          ("The stated authors played no part in the clustering; it agrees with them at a normalised"
                  + " mutual information of %s over chunks, with the trimmed ones as one class%s, and an"
                  + " adjusted Rand index of %s over sources.")
              .formatted(
                  Numbers.fixed(scores.nmi(), 3),
                  provenance.settings().containsKey("noise")
                      ? " and the labels "
                          + provenance.settings().get("noise").replace(",", ", ")
                          + " as one"
                      : "",
                  Numbers.fixed(scores.sourceAri(), 3)));
    }
    return String.join(" ", text);
  }

  static String ofCurves(Dataset data, CurvesResult result) {
    List<String> text = counting(data, result.provenance());
    text.add(
        "For each number of clusters k from 1 to %s we traced the lowest cost found by %s, against the number q of chunks kept."
            .formatted(result.curves().size(), method(result.provenance())));
    Candidate best = result.candidates().get(0);
    text.add(
        "The best supported pair was k = %s and q = %s."
            .formatted(best.k(), Numbers.fixed(best.kept(), 0)));
    return String.join(" ", text);
  }

  static String ofAttribution(AttributionResult result) {
    List<String> text = new ArrayList<>();
    Validation validation = result.validation();
    text.add(
        "We compared %s with profiles of %s, learnt from %s, using %s."
            .formatted(
                result.texts().isEmpty()
                    ? "held-out texts"
                    : count(result.texts().size(), "disputed text"),
                count(result.authors().size(), "author"),
                count(validation.sources().size(), "known text"),
                program(result.provenance())));
    text.add(
        ("A profile holds an author's rates of %s (%s), fitted after trimming passages that are unlike the rest (%s)."
                + " Texts were scored by the Poisson divergence, each feature weighted by the inverse of its variance at the text's length.")
            .formatted(count(result.vocabulary(), "feature"), result.unit(), PAPER));
    if (validation.total() > 0) {
      text.add(
          ("Scores were turned into probabilities, that of an author outside the known ones included, by holding out known texts and whole authors."
                  + " With vocabulary and weights learnt afresh in each of %s, %s of %s were led by their own author.")
              .formatted(
                  count(validation.folds(), "fold"),
                  Numbers.fixed(validation.correct(), 0),
                  count(validation.total(), "held-out text")));
    }
    if (result.texts().stream().anyMatch(verdict -> verdict.rolling() != null)) {
      text.add(
          "Each disputed text was also scored in overlapping windows, to find changes of hand.");
    }
    return String.join(" ", text);
  }

  static boolean isBySources(ClusterResult result) {
    return "sources".equals(result.provenance().settings().get("seeding"));
  }

  static boolean isBregman(Provenance provenance) {
    return provenance.settings().getOrDefault("method", "bregman").equals("bregman");
  }

  private static List<String> counting(Dataset data, Provenance provenance) {
    Map<String, String> recipe = data.table().recipe();
    String sources =
        count(data.table().chunks().stream().map(Chunk::source).distinct().count(), "source");
    String chunks = count(data.table().chunks().size(), "chunk");
    String columns = count(data.table().features().size(), "feature");
    List<String> text = new ArrayList<>();
    String size = recipe.get(RecipeKeys.CHUNK);
    if (size == null) {
      text.add(
          "We analysed a table of %s by %s, from %s, with %s."
              .formatted(chunks, columns, sources, program(provenance)));
      return text;
    }
    text.add("We analysed %s with %s.".formatted(sources, program(provenance)));
    boolean paper = "paper".equals(recipe.get(RecipeKeys.RECIPE));
    text.add(
        "Each text was reduced to its %s%s and cut into consecutive chunks of %s%s, which gave %s."
            .formatted(
                RecipeKeys.inWords(RecipeKeys.parse(recipe)),
                preparation(recipe, provenance),
                paper ? "" : "up to ",
                size
                    + (paper
                        ? " (dropping the remainder, and joining texts of one author that were shorter than a chunk)"
                        : ""),
                chunks));
    text.add("Each chunk was described by the counts of %s.".formatted(columns));
    return text;
  }

  private static String preparation(Map<String, String> recipe, Provenance provenance) {
    List<String> steps = new ArrayList<>();
    String tagger = provenance.versions().get("corenlp");
    boolean annotated = provenance.inputs().stream().anyMatch(in -> in.format().equals("CoNLL-U"));
    boolean tagged = !recipe.getOrDefault(RecipeKeys.FEATURES, "").matches("(words|chars).*");
    if (tagged && annotated) {
      steps.add("as annotated in CoNLL-U");
    } else if (tagged && tagger != null) {
      steps.add("tagged with the model of Stanford CoreNLP " + tagger);
    }
    if (recipe.containsKey(RecipeKeys.STEM)) {
      steps.add("stemmed");
    }
    if (recipe.containsKey(RecipeKeys.STOP_WORDS)) {
      steps.add("less a list of stop words");
    }
    return steps.isEmpty() ? "" : " (" + String.join(", ", steps) + ")";
  }

  private static String program(Provenance provenance) {
    return "stylotrim %s (seed %s)"
        .formatted(provenance.versions().get("stylotrim"), provenance.seed());
  }

  private static String method(Provenance provenance) {
    String method = provenance.settings().getOrDefault("method", "bregman");
    return switch (method) {
      case "bregman" ->
          "trimmed Bregman clustering (" + PAPER + "), with " + divergence(provenance);
      case "kmedians" -> "trimmed k-medians";
      case "tclust" ->
          "tclust, a trimmed Gaussian mixture with a bound on the ratio of eigenvalues";
      default -> method;
    };
  }

  private static String divergence(Provenance provenance) {
    String name = provenance.settings().getOrDefault("divergence", "");
    return switch (name) {
      case "poisson" -> "the Poisson divergence";
      case "quasi-poisson" ->
          "a Poisson divergence in which each feature is weighted by the inverse of its variance-to-mean ratio";
      case "gaussian" -> "the squared Euclidean distance";
      case "cosine" -> "Cosine Delta, the squared Euclidean distance between normalised z-scores";
      default -> "the " + name + " divergence";
    };
  }

  private static String start(ClusterResult result) {
    Map<String, String> settings = result.provenance().settings();
    if (isBySources(result)) {
      return "The fit started from a hierarchical grouping of whole sources (Ward's method on a variant of Cosine Delta), and sources that fitted no group were trimmed whole.";
    }
    return "The best fit from %s was kept."
        .formatted(
            (settings.getOrDefault("starts", "several")
                + " "
                + settings.getOrDefault("seeding", "random")
                + " starts"));
  }

  private static String choice(ClusterResult result, boolean readOffCurves) {
    Choice choice = result.choice();
    String found = readOffCurves ? "read off the cost curves" : "chosen from the data";
    return "The number of clusters (k = %s) was %s, and the number of chunks to keep (q = %s) was %s."
        .formatted(
            result.k(),
            choice.automaticK() ? found : "specified",
            Numbers.fixed(result.kept(), 0),
            choice.automaticKept() ? found : "specified");
  }
}
