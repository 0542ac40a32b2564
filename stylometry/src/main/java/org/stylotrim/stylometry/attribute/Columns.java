package org.stylotrim.stylometry.attribute;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;

/** The features that a study counts, from which each fold chooses its own vocabulary. */
final class Columns {
  private final List<String> features;
  private final Map<String, Integer> places = new HashMap<>();

  Columns(List<String> features) {
    this.features = List.copyOf(features);
    for (int j = 0; j < features.size(); j++) {
      places.putIfAbsent(features.get(j), j);
    }
  }

  List<String> features() {
    return features;
  }

  ProfiledText text(String name, FeatureSequence sequence) {
    int[] columnOf =
        sequence.types().stream()
            .mapToInt(t -> places.getOrDefault(t, ProfiledText.UNCOUNTED))
            .toArray();
    int[] columns = new int[sequence.length()];
    Arrays.setAll(columns, i -> columnOf[sequence.ids()[i]]);
    return ProfiledText.ofSequence(name, features.size(), columns);
  }
}
