package org.stylotrim.corpus.clean;

import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/**
 * Tells stray tags from words in angle brackets, which editors use for what they supply. Tags go;
 * of words only the brackets do. A bare {@code <small>} is a tag only if the text also closes it.
 */
public final class AngleBrackets {
  private static final Pattern BRACKETED = Pattern.compile("<([\\p{L}/!?][^<>]{0,2000}+)>");
  private static final Pattern CLOSING = Pattern.compile("</([A-Za-z][\\w:.-]{0,30}+)\\s*+>");
  private static final Pattern TAG = Pattern.compile("(?s)/?([A-Za-z][\\w:.-]{0,30}+)(\\s.*|/)?");
  private static final Pattern ATTRIBUTE = Pattern.compile("(?s)\\s[\\w:.-]++\\s?=\\s?[\"'\\w#]");
  private static final Pattern DECLARATION =
      Pattern.compile("(?is)!--.*--|!doctype\\s.*|\\?\\w.*\\?");

  /** Tags that are often left open, and are no words. */
  private static final Pattern UNPAIRED = Pattern.compile("p|br|hr|tb|pb|lb|li|dd|dt|wbr");

  private static final Pattern BLOCK =
      Pattern.compile("p|div|h[1-6]|blockquote|hr|tb|head|title|lg|sp");
  private static final Pattern INLINE =
      Pattern.compile("[ibuaq]|em|strong|sc|span|font|su[pb]|small|big|hi|emph|wbr");

  private final String text;
  private final Set<String> closed = new HashSet<>();

  private AngleBrackets(String text) {
    this.text = text;
    CLOSING.matcher(text).results().forEach(tag -> closed.add(lower(tag.group(1))));
  }

  static MappedText clear(MappedText source, Notes notes) {
    String text = source.text();
    if (text.indexOf('<') < 0) {
      return source;
    }
    AngleBrackets brackets = new AngleBrackets(text);
    MappedText.Editor editor = source.edit();
    Matcher found = BRACKETED.matcher(text);
    while (found.find()) {
      int from = found.start();
      int to = found.end();
      if (from > editor.position()
          && text.startsWith("<<", from - 1)
          && text.startsWith(">>", to - 1)) {
        editor.replace(from - 1, from + 1, "\"");
        editor.replace(to - 1, to + 1, "\"");
      } else if (brackets.isMarkup(found)) {
        notes.leftOut(Omission.STRAY_MARKUP, to - from);
        editor.replace(from, to, gapFor(found.group(1)));
      } else {
        // Letters are supplied within a word, as in "dom<in>us", but a phrase stands apart.
        String gap = found.group(1).indexOf(' ') < 0 ? "" : " ";
        editor.replace(from, from + 1, brackets.isLetter(from - 1) ? gap : "");
        editor.replace(to - 1, to, brackets.isLetter(to) ? gap : "");
      }
    }
    return editor.finish();
  }

  /**
   * Escapes words in angle brackets, which a parser of HTML or Markdown would take for a tag.
   *
   * @param isElement names that are tags even if they are never closed
   */
  public static String escapeWords(String markup, Predicate<String> isElement) {
    AngleBrackets brackets = new AngleBrackets(markup);
    return BRACKETED
        .matcher(markup)
        .replaceAll(
            found -> {
              Matcher tag = TAG.matcher(found.group(1));
              boolean kept =
                  !Character.isLetter(found.group(1).charAt(0))
                      || brackets.isMarkup(found)
                      || found.group(1).contains("://")
                      || (tag.matches() && isElement.test(lower(tag.group(1))));
              return kept ? "$0" : "&lt;$1&gt;";
            });
  }

  private boolean isMarkup(MatchResult found) {
    String inside = found.group(1);
    Matcher tag = TAG.matcher(inside);
    if (!tag.matches()) {
      return DECLARATION.matcher(inside).matches();
    }
    String name = lower(tag.group(1));
    String rest = Objects.requireNonNullElse(tag.group(2), "");
    if (inside.startsWith("/") || rest.endsWith("/") || ATTRIBUTE.matcher(rest).find()) {
      return true;
    }
    boolean inWord = isLetter(found.start() - 1) && isLetter(found.end()) && !name.endsWith("br");
    if (inside.matches("[ib]|em|sc") && !isLetter(found.start() - 1)) {
      return true;
    }
    // An attribute may go without a value, but no tag has several such.
    return (closed.contains(name) && rest.strip().indexOf(' ') < 0)
        || (rest.isBlank() && UNPAIRED.matcher(name).matches() && !inWord);
  }

  private static String gapFor(String inside) {
    Matcher tag = TAG.matcher(inside);
    String name = tag.matches() ? lower(tag.group(1)) : "";
    if (BLOCK.matcher(name).matches()) {
      return "\n\n";
    }
    return name.matches("br|lb") ? "\n" : INLINE.matcher(name).matches() ? "" : " ";
  }

  private boolean isLetter(int at) {
    return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
