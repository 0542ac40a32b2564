package org.stylotrim.corpus.format.html;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Gives classes to the speakers and stage directions of Project Gutenberg's plays. There a speech
 * is a paragraph of the class "drama" that opens with a name in capitals, and a direction is a
 * paragraph or italics in square brackets.
 */
final class GutenbergPlays {
  private static final Pattern NAME_IN_CAPITALS =
      Pattern.compile("\\s*+\\p{Lu}[\\p{Lu} ’'&-]{1,40}+(?:\\. ?\\p{Lu}{2}[\\p{Lu} ]{0,30}+)?\\.");

  private GutenbergPlays() {}

  static void markSpeeches(Element root) {
    boolean play = false;
    for (Element speech : root.getElementsByClass("drama")) {
      if (speech.nameIs("p") && speech.firstChild() instanceof TextNode first) {
        Matcher name = NAME_IN_CAPITALS.matcher(first.getWholeText());
        if (name.lookingAt()) {
          first.text(first.getWholeText().substring(name.end()));
          speech.prependElement("span").addClass("speaker").text(name.group());
          play = true;
        }
      }
    }
    for (Element element : play ? root.select("p, i") : List.<Element>of()) {
      if (element.nameIs("p")
          ? element.text().matches("\\[[^\\]]*+\\]?\\.?")
          : opensBracket(element)) {
        element.addClass("stage");
      }
    }
  }

  /** Whether a bracket opens just before an element; if so, the pair is moved into it. */
  private static boolean opensBracket(Element element) {
    if (element.previousSibling() instanceof TextNode before
        && before.getWholeText().endsWith("[")
        && element.nextSibling() instanceof TextNode after
        && after.getWholeText().startsWith("]")) {
      before.text(before.getWholeText().substring(0, before.getWholeText().length() - 1));
      after.text(after.getWholeText().substring(1));
      element.prependText("[").appendText("]");
      return true;
    }
    return false;
  }
}
