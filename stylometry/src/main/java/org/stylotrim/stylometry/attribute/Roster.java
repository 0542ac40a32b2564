package org.stylotrim.stylometry.attribute;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.stylometry.Wording;

/** Sorts the texts of the known set, by their labels, into candidates, foils and disputed. */
final class Roster {
  private static final Comparator<Text> BY_CONTENT = Comparator.comparingLong(Text::contentKey);

  private final Shelves shelves;
  private final Set<String> unknown;
  private final Set<String> candidates;
  private final Map<String, List<Text>> byLabel = new TreeMap<>();
  private final List<Text> unlabelled = new ArrayList<>();

  Roster(Shelves shelves, Stream<@Nullable String> labels) {
    this.shelves = shelves;
    Set<String> present = new TreeSet<>();
    labels.filter(Objects::nonNull).forEach(present::add);
    unknown = resolve("--unknown", shelves.settings.unknownLabels(), present);
    present.removeAll(unknown);
    candidates = resolve("--candidate", shelves.settings.candidates(), present);
  }

  private static Set<String> resolve(String option, List<String> wanted, Set<String> present) {
    Set<String> found = new TreeSet<>();
    for (String label : wanted) {
      String composed = Normalizer.normalize(label.strip(), Normalizer.Form.NFC);
      List<String> matches =
          present.contains(label)
              ? List.of(label)
              : present.stream().filter(composed::equalsIgnoreCase).toList();
      if (matches.isEmpty()) {
        throw new InputException(
            "%s %s: no known text has that label. %s"
                .formatted(
                    option,
                    label,
                    present.isEmpty()
                        ? "Name the files Author_Title.txt, or give --metadata."
                        : "Choose from " + Caveats.some(List.copyOf(present)) + "."));
      }
      found.addAll(matches);
    }
    return found;
  }

  boolean isDisputed(@Nullable String label) {
    return label != null && unknown.contains(label);
  }

  void add(@Nullable String label, Text text) {
    if (text.passages().stream().allMatch(passage -> passage.columns().length == 0)) {
      shelves.warnings.accept(text.name() + " has none of the counted features and is left out.");
    } else if (label == null) {
      unlabelled.add(text);
    } else {
      byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(text);
    }
  }

  /** Two or more authors, in an order that follows their texts and not their names. */
  List<KnownAuthor> authors() {
    List<KnownAuthor> authors = new ArrayList<>();
    byLabel.forEach(
        (label, texts) -> {
          boolean foil = !candidates.isEmpty() && !candidates.contains(label);
          authors.add(new KnownAuthor(label, foil, texts.stream().sorted(BY_CONTENT).toList()));
        });
    if (authors.stream().allMatch(KnownAuthor::foil)) {
      throw new InputException(
          byLabel.isEmpty() && !unlabelled.isEmpty()
              ? "No known text has an author. Name the files Author_Title.txt, put them in a folder"
                  + " for each author, or give --metadata. A table needs a label column."
              : "No candidate has a known text left. Give --known texts other than the disputed.");
    }
    addUnlabelled(authors);
    if (authors.size() < 2) {
      throw new InputException(
          "All known texts are by %s, and a style shows only against others. Add texts of the same"
                  .formatted(authors.get(0).label())
              + " kind by a few other authors, and name the one in question with --candidate.");
    }
    authors.sort(Comparator.comparing(author -> author.texts().get(0), BY_CONTENT));
    return authors;
  }

  /** They may be by a candidate, so they serve as foils only where the question calls for foils. */
  private void addUnlabelled(List<KnownAuthor> authors) {
    if (unlabelled.isEmpty()) {
      return;
    }
    boolean foils = !candidates.isEmpty() || authors.size() == 1;
    shelves.warnings.accept(
        "%s without a label %s: %s. To attribute a text, name it after all options, or after --."
            .formatted(
                Wording.count(unlabelled.size(), "known text"),
                foils
                    ? "will serve as foils, by authors other than the candidate"
                    : "will be left out",
                Caveats.some(unlabelled.stream().map(Text::name).toList())));
    if (foils) {
      for (Text text : unlabelled) {
        String label = text.name() + (byLabel.containsKey(text.name()) ? " (foil)" : "");
        authors.add(new KnownAuthor(label, true, List.of(text)));
      }
    }
  }
}
