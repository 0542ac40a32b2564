package org.stylotrim.stylometry.attribute;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.stylometry.Provenance;

/**
 * The known and the disputed texts of a study, counted alike.
 *
 * @param features the name of each column
 * @param recipe how they were counted, in {@link RecipeKeys}
 * @param fullLengths whether lengths include the features that have no column
 */
record Evidence(
    List<String> features,
    List<KnownAuthor> authors,
    List<Disputed> disputed,
    Map<String, String> recipe,
    boolean fullLengths) {
  Evidence {
    disputed = disputed.stream().sorted(Comparator.comparing(d -> d.text().name())).toList();
  }

  static Evidence read(Shelves shelves) {
    boolean table = shelves.settings.known().stream().anyMatch(Shelves::isTable);
    return table ? TableEvidence.read(shelves) : TextEvidence.read(shelves);
  }

  /** What lengths count, in the plural. */
  String unit() {
    return fullLengths ? RecipeKeys.inWords(RecipeKeys.parse(recipe)) : "counted features";
  }

  Provenance provenance(Shelves shelves, int vocabulary) {
    AttributionSettings settings = shelves.settings;
    Map<String, String> all = new HashMap<>(recipe);
    all.put(RecipeKeys.TOP, Integer.toString(vocabulary));
    all.put("nonePrior", Double.toString(NoneCalibration.PRIOR));
    if (!settings.unknownLabels().isEmpty()) {
      all.put("unknown", String.join("\n", settings.unknownLabels()));
    }
    boolean readTexts = shelves.inputs.stream().anyMatch(input -> input.words() != null);
    return new Provenance(
        Provenance.currentVersions(readTexts),
        all,
        settings.seed(),
        shelves.inputs,
        shelves.skipped,
        shelves.warnings.all());
  }
}
