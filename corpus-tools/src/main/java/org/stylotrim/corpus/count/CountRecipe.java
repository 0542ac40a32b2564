package org.stylotrim.corpus.count;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.Stemmers;
import org.stylotrim.corpus.table.Family;

/**
 * How counts were really made from texts.
 *
 * @param features null for the table of another program, which does not say
 * @param families those that were counted beside {@code features}, which are the backbone
 * @param stem whether stems stood in for word forms
 * @param language an ISO 639-1 code, or null if it is not known
 * @param chunk the features in a full chunk, or 0 if that is not known or nothing was cut
 * @param paper whether chunks were cut and features ranked as in the paper
 */
public record CountRecipe(
    @Nullable FeatureSpec features,
    Set<Family> families,
    boolean stem,
    @Nullable String language,
    int chunk,
    boolean paper) {
  /** Stemming is recorded only where it can have changed a feature. */
  public CountRecipe {
    families = Set.copyOf(families);
    stem &=
        features != null
            && features.kind() == FeatureSpec.Kind.WORDS
            && (language == null || Stemmers.has(language));
  }

  /** A recipe for the backbone alone. */
  public CountRecipe(
      @Nullable FeatureSpec features,
      boolean stem,
      @Nullable String language,
      int chunk,
      boolean paper) {
    this(features, Set.of(), stem, language, chunk, paper);
  }
}
