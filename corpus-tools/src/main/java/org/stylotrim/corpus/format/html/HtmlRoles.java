package org.stylotrim.corpus.format.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.warning.Omission;

/** What the elements of a page are, going by their names, roles and classes. */
final class HtmlRoles {
  private static final Map<String, Omission> BY_NAME = new HashMap<>();

  /** Values of role, epub:type and class, as EPUB, pandoc, LibreOffice and Gutenberg have them. */
  private static final Map<String, Omission> BY_KIND = new HashMap<>();

  static {
    put(BY_NAME, Omission.METADATA, "script style noscript template title");
    put(BY_NAME, Omission.NAVIGATION, "nav button select textarea iframe");
    put(BY_NAME, Omission.CAPTIONS, "svg math figcaption");
    put(BY_NAME, Omission.ANNOTATION, "rt rp");
    // These are DTBook's.
    put(BY_NAME, Omission.FRONT_AND_BACK_MATTER, "frontmatter rearmatter");
    put(BY_NAME, Omission.NOTES, "note noteref prodnote annotation annoref");
    put(BY_NAME, Omission.RUNNING_HEADS, "pagenum linenum");

    put(
        BY_KIND,
        Omission.NOTES,
        "footnote footnotes endnote endnotes rearnote rearnotes noteref footnote-ref fnanchor sdfootnoteanc sdendnoteanc");
    put(BY_KIND, Omission.RUNNING_HEADS, "pagenum pagebreak");
    put(BY_KIND, Omission.NAVIGATION, "toc landmarks navigation banner contentinfo");
    put(
        BY_KIND,
        Omission.FRONT_AND_BACK_MATTER,
        "titlepage title-block-header colophon imprint copyright-page");
    put(
        BY_KIND,
        Omission.BOILERPLATE,
        "pg-boilerplate pg-header pg-footer bibliographical_information notation_notes");
  }

  private static final Pattern SPEAKER =
      Pattern.compile(
          "(?i)z3998:persona|(?:tei-)?speaker|speaker-?name|spkr|charname|character|persona|speech\\d+");
  private static final Pattern STAGE =
      Pattern.compile(
          "(?i)z3998:stage-direction|(?:tei-)?stage|stage[-_]?dir(?:ection)?s?|direction|scenedesc|didascali[ae]");

  /** In characters: a page number or a name is no longer, and an element that is holds text. */
  private static final int LONGEST_LABEL = 60;

  private HtmlRoles() {}

  /** Why an element is not running text, or null if it is. */
  static @Nullable Omission omission(Element element) {
    Omission byName = BY_NAME.get(element.normalName());
    if (byName != null) {
      return byName;
    }
    if (element.nameIs("footer") && element.parentNameIs("body")) {
      return Omission.NAVIGATION;
    }
    if (element.attributesSize() == 0) {
      return null;
    }
    if (element.hasAttr("hidden")
        || element.attr("style").replace(" ", "").contains("display:none")) {
      return Omission.HIDDEN;
    }
    if (element.nameIs("div") && element.attr("title").matches("header|footer")) {
      return Omission.RUNNING_HEADS;
    }
    if (element.id().matches("sd(foot|end)note\\d+")) {
      return Omission.NOTES;
    }
    Omission role =
        byKind(element, element.attr("epub:type") + " " + element.attr("role").replace("doc-", ""));
    // A site may style its whole page by such a class.
    if (role != null || element.nameIs("body")) {
      return role;
    }
    Omission styled = byKind(element, element.className());
    if (styled != null) {
      return styled != Omission.NAVIGATION || element.hasClass("toc") || isMostlyLinks(element)
          ? styled
          : null;
    }
    // An id means nothing by itself, and is often made from a chapter's heading.
    Omission named = byKind(element, element.id());
    return named == null
            || (named == Omission.NAVIGATION ? isMostlyLinks(element) : !isChapter(element))
        ? named
        : null;
  }

  private static @Nullable Omission byKind(Element element, String kinds) {
    for (String kind : kinds.split("\\s+", -1)) {
      Omission why = BY_KIND.get(kind);
      // A page break may be the element around the page.
      if (why != null && (why != Omission.RUNNING_HEADS || isLabel(element))) {
        return why;
      }
    }
    return null;
  }

  private static boolean isMostlyLinks(Element element) {
    return 2L * element.select("a[href]").text().length() >= element.text().length();
  }

  /** Whether an element opens with a heading that its id was made from. */
  private static boolean isChapter(Element element) {
    return element.stream()
        .filter(HtmlRoles::isHeading)
        .findFirst()
        .map(Element::text)
        .filter(heading -> element.text().startsWith(heading))
        .map(heading -> heading.replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT))
        .filter(heading -> heading.contains(element.id().replace("-", "")))
        .isPresent();
  }

  static boolean isHeading(Element element) {
    String name = element.normalName();
    return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
  }

  static boolean isSpeaker(Element element) {
    return hasKind(element, SPEAKER) && isLabel(element) && element.hasText();
  }

  static boolean isStageDirection(Element element) {
    return hasKind(element, STAGE);
  }

  private static boolean hasKind(Element element, Pattern kind) {
    return element.attributesSize() > 0
        && Arrays.stream(
                String.join(
                        " ", element.attr("epub:type"), element.className(), element.attr("name"))
                    .split(" ", -1))
            .anyMatch(each -> kind.matcher(each).matches());
  }

  private static boolean isLabel(Element element) {
    return element.text().length() <= LONGEST_LABEL;
  }

  private static void put(Map<String, Omission> table, Omission why, String keys) {
    Arrays.stream(keys.split(" ", -1)).forEach(key -> table.put(key, why));
  }
}
