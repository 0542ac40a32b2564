package org.stylotrim.corpus.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.TextWarning;

/** Reads the body of a TEI file (P4 or P5) as its editor would have it read. */
final class TeiText implements Xml.Handler {
  private static final Set<String> NOT_TEXT =
      Set.of(
          "teiHeader",
          "facsimile",
          "standOff",
          "sourceDoc",
          "note",
          "fw",
          "figure",
          "figDesc",
          "del",
          "gap",
          "index",
          "rdg",
          "rdgGrp",
          "wit",
          "witDetail",
          "interpGrp",
          "spanGrp",
          "castList",
          "binaryObject",
          "formula");
  private static final Set<String> AROUND_BODY = Set.of("front", "back");

  /** Within a choice, these yield to their corrected, expanded or regular twin. */
  private static final Set<String> UNEDITED = Set.of("sic", "abbr", "orig", "am");

  private static final Set<String> QUOTATIONS = Set.of("q", "quote", "said");

  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "ab",
          "head",
          "div",
          "lg",
          "sp",
          "speaker",
          "stage",
          "item",
          "label",
          "cell",
          "body",
          "front",
          "back",
          "note",
          "opener",
          "closer",
          "salute",
          "signed",
          "dateline",
          "byline",
          "trailer",
          "epigraph",
          "argument",
          "postscript",
          "u",
          "para",
          "paragraph",
          "chapter");

  private final Set<String> chosen = new HashSet<>();
  private final Set<String> excluded = new HashSet<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Prose prose = new Prose();
  private final Notes notes;
  private final boolean tei;
  private int withinChosen;
  private boolean choiceMade;
  private boolean afterToken;

  private TeiText(List<String> elements, boolean tei, Notes notes) {
    for (String element : elements) {
      (element.startsWith("no-") ? excluded : chosen).add(element.replaceFirst("^no-", ""));
    }
    this.tei = tei;
    this.notes = notes;
  }

  /** Reads TEI or, if {@code tei} is false, XML of a kind that we do not know. */
  static String extract(String xml, boolean tei, List<String> elements, Notes notes) {
    TeiText reader = new TeiText(elements, tei, notes);
    Xml.parse(Entities.resolve(xml, notes), reader);
    String text = reader.prose.toString();
    if (text.isEmpty() && !reader.chosen.isEmpty()) {
      throw new InputException(
          "has no text in the elements " + String.join(", ", elements) + ". Choose others.");
    }
    if (!tei && reader.chosen.isEmpty()) {
      notes.warn(new TextWarning.UnknownXml());
    }
    return text;
  }

  @Override
  public boolean start(Xml.Element element) {
    String name = element.name();
    if (isLeftOut(name)) {
      return false;
    }
    if (name.equals("include")) {
      notes.warn(new TextWarning.IncludedFiles());
    }
    open.push(name);
    withinChosen += chosen.contains(name) ? 1 : 0;
    switch (name) {
      case "choice" -> choiceMade = false;
      case "lb", "pb", "cb" -> {
        if (element.attribute("break").equals("no")) {
          prose.joinWord();
        } else if (name.equals("lb") || prose.endsInHyphen()) {
          prose.line();
        }
      }
      case "space" -> prose.space();
      case "q", "quote", "said" -> {
        if (isInRunningText()) {
          prose.openQuote();
        }
        boundary(name);
      }
      default -> {
        if (name.equals("w") && afterToken && !element.attribute("join").matches("left|both")) {
          prose.space();
        }
        boundary(name);
      }
    }
    afterToken = false;
    return true;
  }

  private boolean isLeftOut(String name) {
    if (excluded.contains(name)) {
      return true;
    }
    if ("choice".equals(open.peek())) {
      boolean leftOut = choiceMade || (UNEDITED.contains(name) && !chosen.contains(name));
      choiceMade |= !leftOut;
      return leftOut;
    }
    // Front and back matter inside the body belong to a text that the work quotes.
    boolean aside =
        NOT_TEXT.contains(name) || (AROUND_BODY.contains(name) && !open.contains("body"));
    return aside && !chosen.contains(name);
  }

  @Override
  public void end(String name) {
    open.pop();
    if (QUOTATIONS.contains(name) && isInRunningText()) {
      prose.closeQuote();
    }
    boundary(name);
    withinChosen -= chosen.contains(name) ? 1 : 0;
    choiceMade |= name.equals("choice");
    afterToken = name.equals("w");
  }

  private boolean isInRunningText() {
    return (chosen.isEmpty() || withinChosen > 0) && (open.contains("p") || open.contains("l"));
  }

  private void boundary(String name) {
    if (BLOCKS.contains(name) || (name.startsWith("div") && name.length() == 4)) {
      prose.paragraph();
    } else if (name.equals("l")) {
      prose.line();
    } else if (name.equals("s")
        || (chosen.contains(name) && withinChosen == 1)
        || (!tei && !name.matches("i|b|u|em|hi|emph|span|strong|sup|sub"))) {
      prose.space();
    }
  }

  @Override
  public void text(String text) {
    afterToken = false;
    if (!chosen.isEmpty() && withinChosen == 0) {
      skipped(text);
    } else if (!"choice".equals(open.peek()) && !"subst".equals(open.peek())) {
      prose.append(text);
    }
  }

  @Override
  public void skipped(String text) {
    notes.removed(text.strip().length());
  }
}
