package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.count.Census;
import org.stylotrim.corpus.count.CountRecipe;
import org.stylotrim.corpus.count.CountWarning;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.Vocabulary;
import org.stylotrim.stylometry.data.Duplicates;
import org.stylotrim.stylometry.data.TextSettings;
import org.stylotrim.stylometry.warning.AttributionWarning;

/** The evidence of a study whose known set is texts. */
final class KnownTexts {

  private final AttributionTask task;
  private final TextSettings settings;
  private final FeatureSpec features;
  private final Corpus corpus;
  private final AuthorLabels roster;

  private KnownTexts(AttributionTask task) {
    this.task = task;
    settings = task.loader().settings();
    // Words by default: the function words that lemmas leave out say most in a short text.
    features = settings.featureSpec(false);
    corpus = task.loader().texts(task.known());
    roster = new AuthorLabels(task, corpus.sources().stream().map(Source::label));
  }

  static AttributionInput read(AttributionTask task) {
    return new KnownTexts(task).read();
  }

  private AttributionInput read() {
    boolean stem = settings.corpus().stem();
    List<CorpusText> questioned =
        new ArrayList<>(task.readDisputed(features, corpus.language(), stem));
    List<Source> labelled = new ArrayList<>();
    for (Source source : corpus.sources()) {
      if (!roster.isDisputed(source.label())) {
        labelled.add(source);
      } else if (questioned.stream().noneMatch(other -> other.isFile(source))) {
        boolean foreign = task.isForeign(source, corpus.language());
        questioned.add(new CorpusText(corpus, source, features, foreign));
      }
    }
    List<Source> known = withoutCopies(labelled, questioned);
    Columns columns = new Columns(pool(known));
    List<ProfiledText> texts =
        map(
            known.size(),
            "Counting",
            i -> columns.text(known.get(i).name(), sequence(known.get(i))));
    for (int i = 0; i < known.size(); i++) {
      roster.add(known.get(i).label(), texts.get(i));
    }
    CountRecipe recipe = new CountRecipe(features, stem, corpus.language(), 0, false);
    List<DisputedText> disputed =
        questioned.stream().map(text -> text.disputed(columns, false)).toList();
    return new AttributionInput(columns.features(), roster.authors(), disputed, recipe, true);
  }

  private FeatureSequence sequence(Source source) {
    return corpus.features(source, features);
  }

  /** Twice as many features as any fold will choose, so that each finds its own among them. */
  private List<String> pool(List<Source> known) {

    Census census = new Census();
    map(
        known.size(),
        "Choosing features",
        i -> {
          census.add(sequence(known.get(i)));
          return i;
        });
    if (!settings.wordlist().isEmpty()) {
      List<String> listed = settings.wordlist().stream().distinct().toList();
      CountWarning.UnmatchedWordList.report(census.unseen(listed), task::warn);
      return listed;
    }
    int size = (int) Math.min(Integer.MAX_VALUE, 2L * Math.max(Vocabulary.LARGEST, settings.top()));
    // In alphabetical order, so that a fold's ties do not follow the counts of held-out texts.
    return census.mostWidespread(size, 1).stream().sorted().toList();
  }

  /** Leaves out each known text that repeats a disputed one or a longer known one. */
  private List<Source> withoutCopies(List<Source> labelled, List<CorpusText> questioned) {
    List<CorpusText> all = new ArrayList<>(questioned);
    labelled.stream()
        .sorted(
            Comparator.comparing((Source source) -> source.label() == null)
                .thenComparingInt(source -> -source.words())
                .thenComparing(Source::sha256))
        .forEach(source -> all.add(new CorpusText(corpus, source, features, false)));
    Set<Source> copies = new HashSet<>();
    for (Duplicates.Pair pair :
        Duplicates.amongTexts(
            all.size(),
            questioned.size(),
            i -> Duplicates.wording(all.get(i).corpus(), all.get(i).source()),
            settings.corpus().threads(),
            task.loader().progress())) {
      Source original = all.get(pair.original()).source();
      Source copy = all.get(pair.copy()).source();
      copies.add(copy);
      task.warn(
          pair.original() < questioned.size()
              ? new AttributionWarning.KnownIsDisputed(copy.name(), original.name())
              : new AttributionWarning.KnownRepeats(
                  copy.name(), original.name(), Objects.equals(copy.label(), original.label())));
    }
    return labelled.stream().filter(source -> !copies.contains(source)).toList();
  }

  private <T> List<T> map(int count, String stage, IntFunction<T> step) {
    return Parallel.map(count, settings.corpus().threads(), stage, task.loader().progress(), step);
  }
}
