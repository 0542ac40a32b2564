package org.stylotrim.corpus.format.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Gives a class to the stage directions of MIT's Shakespeare. There each speaker and each spoken
 * line is a named anchor, and a direction is in italics outside these, or opens a line in square
 * brackets.
 */
final class MitPlays {
  private static final String LINE = "a[name~=^[\\d.]+$]";
  private static final Pattern BRACKETED = Pattern.compile("\\s*+\\[[^\\]]*+\\]");

  private MitPlays() {}

  static void markDirections(Element root) {
    if (root.selectFirst("a[name=speech1]") == null || root.selectFirst(LINE) == null) {
      return;
    }
    root.select("i:not(a[name] i)").addClass("stage");
    for (Element line : root.select(LINE)) {
      if (line.firstChild() instanceof TextNode first) {
        Matcher direction = BRACKETED.matcher(first.getWholeText());
        if (direction.lookingAt()) {
          first.text(first.getWholeText().substring(direction.end()));
          line.prependElement("span").addClass("stage").text(direction.group());
        }
      }
    }
  }
}
