package org.stylotrim.corpus.format.html;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Tag;
import org.jsoup.select.Elements;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.clean.AngleBrackets;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.Omission;

/** Reads the running text of a page: no navigation, notes, captions or page numbers. */
public final class HtmlText implements NodeFilter {
  private static final Set<String> BLOCKS =
      Set.of(
          ("p div h1 h2 h3 h4 h5 h6 blockquote pre li dt dd ul ol td th caption section "
                  + "article aside header footer address center hr body main details summary figure "
                  + "fieldset legend hgroup dl table tr option form dialog hd line linegroup poem "
                  + "sidebar")
              .split(" ", -1));

  private static final Pattern CDATA = Pattern.compile("(?s)<!\\[CDATA\\[(?:(.*?)\\]\\]>|.*+)");

  /** An element that is closed at once, but for those that never have content. */
  private static final Pattern SELF_CLOSED =
      Pattern.compile(
          "(?i)<(?!(?:br|hr|img|meta|link|col|input|wbr|area|base)[\\s/])([a-z][\\w:.-]*+)((?:\\s++[^\\s\"'<>/=]++(?:\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+'|[^\\s\"'<>]++))?+)*+)\\s*+/>");

  private static final Map<Omission, String> MAIL_MARKUP =
      new TreeMap<>(
          Map.of(
              Omission.QUOTED_MAIL,
              "blockquote, .gmail_quote, .yahoo_quoted, .moz-cite-prefix, #divRplyFwdMsg, #divRplyFwdMsg ~ *",
              Omission.SIGNATURES,
              ".gmail_signature, .moz-signature, #Signature"));

  /** In characters. A novel that styles a few names as speakers has far more between them. */
  private static final int LONGEST_MEAN_SPEECH = 1500;

  private final Prose prose;
  private final ElementChoice choice;
  private final Notes notes;
  private final int length;
  private final boolean play;
  private int preformatted;
  private boolean afterBreak;
  private boolean afterSpeaker;

  private HtmlText(Element root, Prose prose, ElementChoice choice, Notes notes) {

    this.prose = prose;
    this.choice = choice;
    this.notes = notes;
    long speakers = root.stream().filter(HtmlRoles::isSpeaker).count();
    length = speakers == 0 ? 0 : root.text().length();
    play = speakers * LONGEST_MEAN_SPEECH > length;
  }

  /** The text of a whole page. */
  public static String extract(String html, ElementChoice choice, Notes notes) {
    Prose prose = new Prose();
    append(html, prose, choice, notes);
    return prose.toString();
  }

  /** The text of a message, without what mail programs mark as quoted or as a signature. */
  public static String extractMail(String html, ElementChoice choice, Notes notes) {
    return extract(TreeBudget.within(html, "<", () -> ownWords(html, notes)), choice, notes);
  }

  private static String ownWords(String html, Notes notes) {
    org.jsoup.nodes.Document page = Jsoup.parse(html);
    page.outputSettings().prettyPrint(false);
    MAIL_MARKUP.forEach(
        (why, selector) -> {
          for (Element element : page.select(selector)) {
            // One that lay within another has gone with it.
            if (element.ownerDocument() != null) {
              notes.leftOut(why, element.text());
              // An empty quoted line, so that the line which introduces it is known as such.
              element.replaceWith(new Element("p").text(element.nameIs("blockquote") ? ">" : ""));
            }
          }
        });
    return page.outerHtml();
  }

  static void append(String html, Prose prose, ElementChoice choice, Notes notes) {
    TreeBudget.within(
        html,
        "<",
        () -> {
          // XHTML may close any element at once; to an HTML parser, it would swallow what follows.
          String paired = SELF_CLOSED.matcher(withoutCdata(html)).replaceAll("<$1$2></$1>");
          Element body = Jsoup.parse(AngleBrackets.escapeWords(paired, Tag::isKnownTag)).body();
          Elements main = body.getElementsByTag("main");
          Element root = main.size() == 1 ? main.get(0) : body;
          if (main.size() == 1) {
            notes.leftOut(Omission.NAVIGATION, body.text().length() - root.text().length());
          }
          GutenbergPlays.markSpeeches(root);
          MitPlays.markDirections(root);
          return root.filter(new HtmlText(root, prose, choice, notes));
        });
  }

  /** XHTML has a CDATA section as text, and an HTML parser as a comment. */
  private static String withoutCdata(String html) {
    return CDATA
        .matcher(html)
        .replaceAll(
            section ->
                section.group(1) == null
                    ? "$0"
                    : Matcher.quoteReplacement(
                        section.group(1).replace("&", "&amp;").replace("<", "&lt;")));
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      afterBreak &= text.isBlank();
      // The stop after a speaker's name often stands outside its element.
      String characters =
          afterSpeaker ? text.getWholeText().replaceFirst("^\\s*[.:]", "") : text.getWholeText();
      afterSpeaker &= text.isBlank();
      if (preformatted > 0) {
        prose.appendPreformatted(characters);
      } else {
        prose.append(characters);
      }

    } else if (node instanceof Element element) {
      if (leavesOut(element)) {
        return FilterResult.SKIP_ENTIRELY;
      }
      String name = element.normalName();
      preformatted += name.equals("pre") ? 1 : 0;
      if (BLOCKS.contains(name) || (name.equals("br") && afterBreak)) {
        prose.paragraph();
      } else if (name.equals("br")) {
        prose.line();
        afterBreak = true;
      } else if (name.equals("q")) {
        prose.openQuote();
      }
    }
    return FilterResult.CONTINUE;
  }

  /** Whether an element is left out, which is then accounted for. */
  private boolean leavesOut(Element element) {
    Omission why = HtmlRoles.omission(element);
    if (why != null) {
      notes.leftOut(why, element.text());
    } else {
      why = unspoken(element);
      if (why == null) {
        return false;
      }
      choice.leftOutOfPlay(why, element.text(), notes);
      afterSpeaker = why == Omission.SPEAKERS;
      prose.space();
    }
    if (BLOCKS.contains(element.normalName())) {
      prose.line();
    }
    return true;
  }

  private @Nullable Omission unspoken(Element element) {
    if (!play && !element.attr("epub:type").contains("z3998:stage-direction")) {
      return null;
    }
    if (HtmlRoles.isSpeaker(element)) {
      return choice.readsSpeakers() ? null : Omission.SPEAKERS;
    }
    // A site may call the element around its whole text the stage.
    boolean direction =
        !choice.readsStageDirections()
            && HtmlRoles.isStageDirection(element)
            && (!play || element.text().length() < 0.8 * length);
    return direction || (choice.spokenOnly() && HtmlRoles.isHeading(element))
        ? Omission.STAGE_DIRECTIONS
        : null;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element && BLOCKS.contains(element.normalName())) {
      prose.paragraph();
      preformatted -= element.nameIs("pre") ? 1 : 0;
    } else if (node.nameIs("q")) {
      prose.closeQuote();
    }
    return FilterResult.CONTINUE;
  }
}
