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
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** Sorts the texts of the known set, by their labels, into candidates, foils and disputed. */
final class AuthorLabels {
  private static final Comparator<ProfiledText> BY_CONTENT =
      Comparator.comparingLong(ProfiledText::contentKey);

  private final AttributionTask task;
  private final Set<String> unknown;
  private final Set<String> candidates;
  private final Map<String, List<ProfiledText>> byLabel = new TreeMap<>();
  private final List<ProfiledText> unlabelled = new ArrayList<>();

  AuthorLabels(AttributionTask task, Stream<@Nullable String> labels) {
    this.task = task;
    Set<String> present = new TreeSet<>();
    labels.filter(Objects::nonNull).forEach(present::add);
    unknown = resolve(Setting.UNKNOWN, task.settings().unknownLabels(), present);
    present.removeAll(unknown);
    candidates = resolve(Setting.CANDIDATES, task.settings().candidates(), present);
  }

  private static Set<String> resolve(Setting setting, List<String> wanted, Set<String> present) {
    Set<String> found = new TreeSet<>();
    for (String label : wanted) {
      String composed = Normalizer.normalize(label.strip(), Normalizer.Form.NFC);
      List<String> matches =
          present.contains(label)
              ? List.of(label)
              : present.stream().filter(composed::equalsIgnoreCase).toList();
      if (matches.isEmpty()) {
        throw new InputException(
            Message.of(
                "%s %s: no known text has that label. %s",
                setting,
                label,
                present.isEmpty()
                    ? Message.of("Name the files Author_Title.txt, or give %s.", Setting.METADATA)
                    : "Choose from " + Wording.names(List.copyOf(present), 8) + "."));
      }
      found.addAll(matches);
    }
    return found;
  }

  boolean isDisputed(@Nullable String label) {
    return label != null && unknown.contains(label);
  }

  void add(@Nullable String label, ProfiledText text) {
    if (text.passages().stream().allMatch(passage -> passage.columns().length == 0)) {
      task.warn(new AttributionWarning.NothingCounted(text.name()));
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
              ? Message.of(
                  "No known text has an author. Name the files Author_Title.txt, put them in a folder for each author, or give %s. A table needs a label column.",
                  Setting.METADATA)
              : Message.of(
                  "No candidate has a known text left. Give %s texts other than the disputed.",
                  Setting.KNOWN));
    }
    addUnlabelled(authors);
    if (authors.size() < 2) {
      throw new InputException(
          Message.of(
              "All known texts are by %s, and a style shows only against others. Add texts of the same kind by a few other authors, and name the one in question with %s.",
              authors.get(0).label(), Setting.CANDIDATES));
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
    task.warn(
        new AttributionWarning.Unlabelled(
            unlabelled.stream().map(ProfiledText::name).toList(), foils));
    if (foils) {
      for (ProfiledText text : unlabelled) {
        String label = text.name() + (byLabel.containsKey(text.name()) ? " (foil)" : "");
        authors.add(new KnownAuthor(label, true, List.of(text)));
      }
    }
  }
}
