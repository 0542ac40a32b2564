package org.stylotrim.corpus.format.tagged;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.clean.Cleaner;
import org.stylotrim.corpus.clean.DamagedWords;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.corpus.language.LanguageDetector;
import org.stylotrim.corpus.text.Document.Token;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/**
 * The lemmas and tags that a file gives to stretches of its text. They are used if most words have
 * them. English with tags alone is tagged again, which gives it lemmas too.
 */
public final class TokenSpans {
  /** Cuts up what lies between the file's own tokens, which is mostly punctuation. */
  private static final Pattern UNTAGGED = Pattern.compile("[\\p{L}\\p{M}\\p{N}]++|[-.]++|\\S");

  private static final Pattern NO_LEMMA = Pattern.compile("|<unknown>|@card@|@ord@|_|--");

  private record TaggedSpan(int from, int to, String lemma, String tag) {}

  private final List<TaggedSpan> spans = new ArrayList<>();
  private final Map<String, String> interned = new HashMap<>();
  private final Map<String, String> tags = new HashMap<>();

  /** Adds a token after the others. Its lemma and tag may be empty. */
  public void add(int from, int to, String lemma, String tag) {
    if (!lemma.isEmpty() || !tag.isEmpty()) {
      // TreeTagger lists the lemmas that it cannot choose between, and Perseus numbers homonyms.
      String first =
          interned.computeIfAbsent(
              lemma,
              all ->
                  NO_LEMMA.matcher(all).matches()
                      ? ""
                      : Cleaner.cleanToken(
                          all.replaceFirst("(?s)(?<=.)\\|.*|(?<=\\p{L})#?\\d$|^#", "")));
      spans.add(
          new TaggedSpan(
              from, to, first, tag.isEmpty() ? "" : tags.computeIfAbsent(tag, Tagsets::known)));
    }
  }

  /** The text that the spans refer to, with them if they are of use. */
  public Extracted annotate(String text) {
    long letters = spans.isEmpty() ? 0 : letters(text, 0, text.length());
    long withLemma = 0;
    long withTag = 0;
    for (TaggedSpan span : spans) {
      long covered = letters(text, span.from(), span.to());
      withLemma += span.lemma().isEmpty() ? 0 : covered;
      withTag += span.tag().isEmpty() || span.tag().equals(Tagsets.OTHER) ? 0 : covered;
    }
    boolean useful =
        2 * withLemma > letters
            || (2 * withTag > letters
                && !LanguageCodes.ENGLISH.equals(
                    Objects.requireNonNullElse(
                        LanguageDetector.detect(text).language(), LanguageCodes.ENGLISH)));
    if (!useful) {
      return Extracted.marked(text);
    }
    Extracted annotated = new Rebuilt(text).from(spans);
    if (2 * withTag <= letters) {
      annotated.notes().warn(new TextWarning.LemmasWithoutTags());
    }
    return annotated;
  }

  private static long letters(String text, int from, int to) {
    long letters = 0;
    for (int at = from; at < Math.min(to, text.length()); at++) {
      letters += Character.isLetter(text.charAt(at)) ? 1 : 0;
    }
    return letters;
  }

  /** The text again, token by token, each in clean typography. */
  private static final class Rebuilt {
    private final String source;
    private final StringBuilder text = new StringBuilder();
    private final List<Token> tokens = new ArrayList<>();
    private final Map<String, String> forms = new HashMap<>();
    private final Notes notes = new Notes();
    private int done;
    private String gap = "";
    private boolean startsSentence = true;
    private int damaged;

    Rebuilt(String source) {
      this.source = source;
    }

    Extracted from(List<TaggedSpan> spans) {
      for (TaggedSpan span : spans) {
        int to = Math.min(span.to(), source.length());
        int from = Math.max(done, span.from());
        while (from < to && source.charAt(from) <= ' ') {
          from++;
        }
        if (from < to) {
          addUntagged(from);
          add(from, to, span.lemma(), span.tag());
        }
      }
      addUntagged(source.length());
      if (damaged > 0) {
        notes.warn(new TextWarning.DamagedWords(damaged));
      }
      return Extracted.annotated(text.toString(), tokens).noting(notes);
    }

    private void addUntagged(int until) {
      Matcher token = UNTAGGED.matcher(source).region(done, until);
      while (token.find()) {
        add(token.start(), token.end(), "", "");
      }
    }

    private void add(int from, int to, String lemma, String tag) {
      if (from > done && gap.length() < 2) {
        gap = source.substring(done, from).contains("\n\n") ? "\n\n" : " ";
      }
      done = to;
      String raw = source.substring(from, to);
      if (DamagedWords.isDamaged(raw)) {
        if (raw.chars().anyMatch(Character::isLetter)) {
          damaged++;
          notes.leftOut(Omission.DAMAGED_WORDS, raw);
        }
        return;
      }
      // By itself a hyphen would be levelled to a dash.
      boolean hyphen = raw.equals("-") && gap.isEmpty() && !text.isEmpty();
      String form = hyphen ? raw : forms.computeIfAbsent(raw, Cleaner::cleanToken);
      if (form.isEmpty()) {
        return;
      }
      int start = text.append(text.isEmpty() ? "" : gap).length();
      text.append(form);
      String known = tag.isEmpty() ? Tagsets.OTHER : tag;
      tokens.add(
          new Token(
              start,
              text.length(),
              form,
              lemma.isEmpty() ? form : lemma,
              known,
              "_",
              startsSentence || gap.length() == 2));
      startsSentence = ".!?".contains(form);
      gap = "";
    }
  }
}
