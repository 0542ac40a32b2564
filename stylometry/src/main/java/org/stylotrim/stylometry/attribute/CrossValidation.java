package org.stylotrim.stylometry.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles;
import org.stylotrim.stylometry.attribute.profile.AuthorProfiles.Match;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.TrimmedAuthor;

/**
 * The known texts, each judged by profiles that were learnt without it.
 *
 * @param genuine texts whose author stayed among the candidates, by another text
 * @param strangers texts whose author was left out altogether
 * @param folds how many sets of profiles the genuine trials took
 */
record CrossValidation(List<Trial> genuine, List<Trial> strangers, int folds) {
  /** The lengths of excerpts. Each is twice the one before. */
  static final List<Integer> LENGTHS =
      IntStream.rangeClosed(0, 10).mapToObj(level -> 125 << level).toList();

  // Beyond these, several texts or authors leave together, so that the time stays linear.
  private static final int MOST_TEXT_FOLDS = 300;
  private static final int MOST_AUTHOR_FOLDS = 50;

  /**
   * One held-out text.
   *
   * @param excerpts for each of {@link #LENGTHS}, excerpts of it, or the whole if it is no longer
   */
  record Trial(ProfiledText text, int author, Match whole, List<List<Match>> excerpts) {}

  private record Held(ProfiledText text, int author) {}

  static CrossValidation run(
      List<TrimmedAuthor> known, int top, long seed, int threads, Progress progress) {
    List<List<Held>> testable = new ArrayList<>();
    List<List<Held>> authors = new ArrayList<>();
    for (TrimmedAuthor oeuvre : known) {
      List<Held> own = oeuvre.texts().stream().map(t -> new Held(t, oeuvre.author())).toList();
      authors.add(own);
      if (own.size() > 1) {
        own.forEach(held -> testable.add(List.of(held)));
      }
    }
    List<List<Held>> folds = deal(testable, MOST_TEXT_FOLDS);
    int textFolds = folds.size();
    folds.addAll(deal(authors, MOST_AUTHOR_FOLDS));
    List<List<Trial>> results =
        Parallel.map(
            folds.size(),
            threads,
            "Cross-validating",
            progress,
            fold -> hold(folds.get(fold), known, top, seed));
    return new CrossValidation(
        results.subList(0, textFolds).stream().flatMap(List::stream).toList(),
        results.subList(textFolds, folds.size()).stream().flatMap(List::stream).toList(),
        textFolds);
  }

  /** Neighbours go to different folds, so no fold of texts takes all of an author's. */
  private static List<List<Held>> deal(List<List<Held>> groups, int most) {
    List<List<Held>> folds = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      if (i < most) {
        folds.add(new ArrayList<>());
      }
      folds.get(i % most).addAll(groups.get(i));
    }
    return folds;
  }

  private static List<Trial> hold(List<Held> fold, List<TrimmedAuthor> known, int top, long seed) {
    List<ProfiledText> heldOut = fold.stream().map(Held::text).toList();
    List<TrimmedAuthor> rest = new ArrayList<>();
    for (TrimmedAuthor oeuvre : known) {
      List<ProfiledText> texts =
          oeuvre.texts().stream().filter(text -> !heldOut.contains(text)).toList();
      if (texts.size() == oeuvre.tallies().size()) {
        rest.add(oeuvre);
      } else if (!texts.isEmpty()) {
        rest.add(TrimmedAuthor.of(oeuvre.author(), texts));
      }
    }
    AuthorProfiles profiles = new AuthorProfiles(rest, known.size(), top);
    return fold.stream().map(held -> trial(held, profiles, seed)).toList();
  }

  private static Trial trial(Held held, AuthorProfiles profiles, long seed) {
    ProfiledText text = held.text();
    Match whole = profiles.match(text.whole());
    List<List<Match>> excerpts = new ArrayList<>();
    for (int length : LENGTHS) {
      excerpts.add(
          length >= text.length()
              ? List.of(whole)
              : text.excerpts(length, seed).stream().map(profiles::match).toList());
    }
    return new Trial(text, held.author(), whole, excerpts);
  }
}
