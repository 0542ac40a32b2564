package org.stylotrim.corpus.clean;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** Clears what conversions and transcribers leave in text: entities and picture captions. */
final class StrayMarkup {
  /** "&amp;c;" is no entity but "etc." before a semicolon. */
  private static final Pattern ENTITY =
      Pattern.compile("&(?:amp;)?([A-Za-z][A-Za-z0-9]{1,31}|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});");

  private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}m");

  private static final Pattern TRANSCRIBER_NOTE =
      Pattern.compile(
          "\\[(?:(?i:illustration|picture|sidenote|transcriber.?s.? notes?"
              + "|project gutenberg editor.s note)"
              + "(?:[:.][^\\[\\]]{0,2000})?|(?:Pg|Page)\\.? ?[\\divxlc]{1,6})\\]");

  private StrayMarkup() {}

  static MappedText clear(MappedText source, Notes notes) {
    MappedText text = replace(source, '\033', TERMINAL_COLOUR, m -> "");
    text = replace(text, '&', ENTITY, m -> entity(m, notes));
    return replace(
        text,
        '[',
        TRANSCRIBER_NOTE,
        m -> {
          notes.leftOut(omission(m.group()), m.group());
          return "";
        });
  }

  private static Omission omission(String note) {
    if (note.matches("(?is)\\[(?:illustration|picture).*")) {
      return Omission.CAPTIONS;
    }
    return note.matches("(?s)\\[P(?:g|age).*") ? Omission.RUNNING_HEADS : Omission.NOTES;
  }

  /** The characters of an HTML or ISO entity; if it is unknown, nothing and a note. */
  static String resolve(String name, Notes notes) {
    String entity = "&" + name + ";";
    String resolved = name.equals("amp") ? "&" : Parser.unescapeEntities(entity, true);
    if (resolved.length() > 1 && resolved.endsWith(";")) {
      notes.unknownEntity(entity);
      return "";
    }
    return resolved;
  }

  private static String entity(Matcher entity, Notes notes) {
    String name = entity.group(1);
    // "Smith &Co;" and "AT&TS;" are prose.
    boolean prose = name.equals("Co") || name.matches("[A-Z]{2,3}(?<!LT|GT|AMP|ETH)");
    return prose ? "&" + name + ";" : resolve(name, notes);
  }

  private static MappedText replace(
      MappedText source, char first, Pattern pattern, Function<Matcher, String> replacement) {
    String text = source.text();
    MappedText.Editor editor = source.edit();
    Matcher matcher = pattern.matcher(text);
    int at = text.indexOf(first);
    while (at >= 0) {
      if (matcher.region(at, text.length()).lookingAt()) {
        editor.replace(at, matcher.end(), replacement.apply(matcher));
      }
      at = text.indexOf(first, Math.max(at + 1, editor.position()));
    }
    return editor.finish();
  }
}
