package org.stylotrim.corpus;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stylotrim.corpus.annotate.Annotation.Method;
import org.stylotrim.corpus.annotate.Stemmers;
import org.stylotrim.corpus.language.LanguageCodes;

/** What a user must know of how a corpus was read: one line for each cause, not for each file. */
final class CorpusChecks {
  private static final int NAMES_SHOWN = 10;

  private final List<Member> members;
  private final String language;
  private final List<String> lines = new ArrayList<>();

  private CorpusChecks(List<Member> members, String language) {
    this.members = members;
    this.language = language;
  }

  static List<String> about(List<Member> members, String language, CorpusOptions options) {
    CorpusChecks warnings = new CorpusChecks(members, language);
    warnings.nameGuessedEncodings();
    warnings.relayThoseOfFiles();
    warnings.nameForeignTexts(options.language() != null);
    warnings.nameUnlikeAnnotations();
    if (options.language() == null) {
      warnings.admitUnknownLanguage();
    }
    if (options.stem() && !Stemmers.has(language)) {
      warnings.add(
          "There is no stemmer for %s, so whole words are counted.", LanguageCodes.name(language));
    }
    return warnings.lines;
  }

  private void nameGuessedEncodings() {
    group(Member::encodingGuessed, member -> member.source().encoding())
        .forEach(
            (encoding, group) ->
                add(
                    "%s: not Unicode; the encoding was guessed to be %s. If it is another, pass --encoding.",
                    names(group), encoding));
  }

  private void relayThoseOfFiles() {
    Map<String, List<Member>> affected = new LinkedHashMap<>();
    for (Member member : members) {
      for (String warning : member.warnings()) {
        affected.computeIfAbsent(warning, w -> new ArrayList<>()).add(member);
      }
    }
    affected.forEach(
        (warning, group) ->
            add(
                "%s: %s",
                group.size() == 1 ? group.get(0).source().location() : names(group), warning));
  }

  private void nameForeignTexts(boolean stated) {
    // A user who states a language that we cannot detect knows better than we do.
    Predicate<Member> foreign =
        member ->
            !member.detectedLanguage().isEmpty()
                && !member.detectedLanguage().equals(language)
                && !(stated
                    && member.detectedLanguage().equals(LanguageCodes.UNKNOWN)
                    && !language.equals(LanguageCodes.ENGLISH));
    String message =
        stated
            ? "%s: the text seems to be in %s, but was read as %s because of --language."
            : "%s: the text is in %s, but the corpus is mostly in %s. Style cannot be compared across languages: leave such texts out or, if this is mistaken, pass --language %s.";
    group(foreign, Member::detectedLanguage)
        .forEach(
            (other, group) ->
                add(
                    message,
                    names(group),
                    LanguageCodes.name(other),
                    LanguageCodes.name(language),
                    language));
  }

  private void nameUnlikeAnnotations() {
    Map<Method, List<Member>> groups =
        group(member -> member.source().language().equals(language), Member::method);
    List<Member> given = groups.get(Method.CONLLU);
    if (given != null && groups.size() > 1) {
      add(
          "%s: words and lemmas come from CoNLL-U, but those of the other texts do not, and the difference can pass for style. Give all texts as CoNLL-U from one parser, or none.",
          names(given));
    }
  }

  private void admitUnknownLanguage() {
    if (members.stream().allMatch(member -> member.detectedLanguage().isEmpty())) {
      add(
          "The texts are too short to show their language and were read as %s. If that is wrong, pass --language.",
          LanguageCodes.name(language));
    } else if (language.equals(LanguageCodes.UNKNOWN)) {
      add(
          "The texts are in %s and were split into words by Unicode's general rules. Pass --language to name it.",
          LanguageCodes.name(language));
    }
  }

  private <K> Map<K, List<Member>> group(Predicate<Member> chosen, Function<Member, K> key) {
    return members.stream().filter(chosen).collect(groupingBy(key, TreeMap::new, toList()));
  }

  private static String names(List<Member> group) {
    String shown =
        group.stream().limit(NAMES_SHOWN).map(m -> m.source().name()).collect(joining(", "));
    int more = group.size() - NAMES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, String... values) {
    lines.add(format.formatted((Object[]) values));
  }
}
