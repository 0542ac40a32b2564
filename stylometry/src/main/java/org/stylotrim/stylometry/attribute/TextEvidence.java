package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.Census;
import org.stylotrim.corpus.count.RecipeKeys;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.stylometry.TextSettings;

/** The evidence of a study whose known set is texts. */
final class TextEvidence {
  private static final FeatureSpec WORDS =
      RecipeKeys.parse("words", RecipeKeys.DEFAULT_POS, Set.of());

  private final Shelves shelves;
  private final TextSettings settings;
  private final FeatureSpec features;
  private final Corpus corpus;
  private final Roster roster;

  private TextEvidence(Shelves shelves) {
    this.shelves = shelves;
    settings = shelves.settings.text();
    // Words by default: the function words that lemmas leave out say most in a short text.
    features = settings.featureSpec(false);
    corpus = shelves.known();
    roster = new Roster(shelves, corpus.sources().stream().map(Source::label));
  }

  static Evidence read(Shelves shelves) {
    return new TextEvidence(shelves).read();
  }

  private Evidence read() {
    boolean stem = settings.corpus().stem();
    List<Origin> questioned = new ArrayList<>(shelves.disputed(features, corpus.language(), stem));
    List<Source> labelled = new ArrayList<>();
    for (Source source : corpus.sources()) {
      if (!roster.isDisputed(source.label())) {
        labelled.add(source);
      } else if (questioned.stream().noneMatch(other -> other.isFile(source))) {
        boolean foreign = shelves.isForeign(source, corpus.language());
        questioned.add(new Origin(corpus, source, features, foreign));
      }
    }
    List<Source> known = withoutCopies(labelled, questioned);
    Columns columns = new Columns(pool(known));
    List<Text> texts =
        map(
            known.size(),
            "Counting",
            i -> columns.text(known.get(i).name(), sequence(known.get(i))));
    for (int i = 0; i < known.size(); i++) {
      roster.add(known.get(i).label(), texts.get(i));
    }
    Map<String, String> recipe = RecipeKeys.describe(features);
    recipe.put(RecipeKeys.LANGUAGE, corpus.language());
    if (stem) {
      recipe.put(RecipeKeys.STEM, "true");
    }
    List<Disputed> disputed =
        questioned.stream().map(text -> text.disputed(columns, false)).toList();
    return new Evidence(columns.features(), roster.authors(), disputed, recipe, true);
  }

  private FeatureSequence sequence(Source source) {
    return corpus.features(source, features);
  }

  /** Twice as many features as any fold will choose, so that each finds its own among them. */
  private List<String> pool(List<Source> known) {
    if (!settings.wordlist().isEmpty()) {
      return settings.wordlist().stream().distinct().toList();
    }
    Census census = new Census();
    map(
        known.size(),
        "Choosing features",
        i -> {
          census.add(sequence(known.get(i)));
          return i;
        });
    int size = (int) Math.min(Integer.MAX_VALUE, 2L * Math.max(Vocabulary.LARGEST, settings.top()));
    // In alphabetical order, so that a fold's ties do not follow the counts of held-out texts.
    return census.mostWidespread(size, 1).stream().sorted().toList();
  }

  /** Leaves out each known text that repeats a disputed one or a longer known one. */
  private List<Source> withoutCopies(List<Source> labelled, List<Origin> questioned) {
    List<Origin> all = new ArrayList<>(questioned);
    labelled.stream()
        .sorted(
            Comparator.comparing((Source source) -> source.label() == null)
                .thenComparingInt(source -> -source.words())
                .thenComparing(Source::sha256))
        .forEach(source -> all.add(new Origin(corpus, source, features, false)));
    List<long[]> fingerprints =
        map(
            all.size(),
            "Looking for copies",
            i -> Overlaps.fingerprint(all.get(i).corpus().features(all.get(i).source(), WORDS)));
    List<Overlaps.Pair> pairs = new ArrayList<>();
    // A text of a few words has too few phrases to be found by them.
    for (int first = 0; first < questioned.size(); first++) {
      for (int second = questioned.size(); second < all.size(); second++) {
        if (all.get(first).isFile(all.get(second).source())) {
          pairs.add(new Overlaps.Pair(first, second));
        }
      }
    }
    pairs.addAll(Overlaps.find(fingerprints));
    Set<Source> copies = new HashSet<>();
    for (Overlaps.Pair pair : pairs) {
      Source first = all.get(pair.first()).source();
      Source second = all.get(pair.second()).source();
      boolean disputed = pair.first() < questioned.size();
      if (pair.second() >= questioned.size()
          && (disputed || !copies.contains(first))
          && copies.add(second)) {
        shelves.warnings.accept(leftOut(second, first, disputed));
      }
    }
    return labelled.stream().filter(source -> !copies.contains(source)).toList();
  }

  private static String leftOut(Source copy, Source other, boolean disputed) {
    if (disputed) {
      return copy.name().equals(other.name())
          ? copy.name() + " is disputed, so it is left out of the known texts."
          : "%s shares its wording with the disputed %s, so it is left out of the known texts."
              .formatted(copy.name(), other.name());
    }
    return "%s repeats the known text %s, so it is left out.%s"
        .formatted(
            copy.name(),
            other.name(),
            Objects.equals(copy.label(), other.label()) ? "" : " Their labels differ: check them.");
  }

  private <T> List<T> map(int count, String stage, IntFunction<T> task) {
    return Parallel.map(count, settings.corpus().threads(), stage, shelves.progress, task);
  }
}
