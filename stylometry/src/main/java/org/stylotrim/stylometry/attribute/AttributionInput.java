package org.stylotrim.stylometry.attribute;

import java.util.Comparator;
import java.util.List;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Recipe;

/**
 * The known and the disputed texts of a study, counted alike.
 *
 * @param features the name of each column
 * @param recipe how they were counted
 * @param fullLengths whether lengths include the features that have no column
 */
record AttributionInput(
    List<String> features,
    List<KnownAuthor> authors,
    List<DisputedText> disputed,
    CountRecipe recipe,
    boolean fullLengths) {
  AttributionInput {
    disputed = disputed.stream().sorted(Comparator.comparing(d -> d.text().name())).toList();
  }

  static AttributionInput read(AttributionTask task) {
    return task.known().isTable() ? KnownTable.read(task) : KnownTexts.read(task);
  }

  /** What lengths count, in the plural. */
  String unit() {
    return fullLengths && recipe.features() != null
        ? RecipeKeys.inWords(recipe.features())
        : "counted features";
  }

  Provenance provenance(AttributionTask task, int vocabulary) {
    AttributionSettings settings = task.settings();
    Recipe.Study applied =
        new Recipe.OfAttribution(
            NoneCalibration.PRIOR,
            settings.unknownLabels(),
            settings.candidates(),
            settings.window() > 0 ? settings.window() : null);
    return task.loader().provenance(recipe, vocabulary, applied, settings.seed());
  }
}
