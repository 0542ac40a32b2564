package org.stylotrim.corpus.format.tei;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.text.ElementChoice;

/**
 * A first pass over a file, for what cannot be decided where an element starts: which of several
 * readings is the editor's, and what kind of text each document is.
 */
final class TeiSurvey implements Xml.Handler {
  /** Stands for the file outside any document. */
  static final int OUTSIDE = -1;

  /** Within a choice, these yield to their corrected, expanded or regular twin. */
  private static final Set<String> UNEDITED = Set.of("sic", "abbr", "orig", "am");

  /** How much text one document has, and where. */
  static final class Proportions {
    private long inText;
    private long inSpeeches;
    private boolean hasSpeeches;
    private boolean apparatusRepeatsText;

    boolean isPlay() {
      return 2 * inSpeeches > inText;
    }

    boolean hasSpeeches() {
      return hasSpeeches;
    }

    /** Whether the only transcription is that of the pages, in {@code sourceDoc}. */
    boolean lacksText() {
      return inText == 0;
    }
  }

  /** An {@code app} or a {@code choice}, and the best of its alternatives so far. */
  private static final class Alternatives {
    int best = -1;
    int rank = Integer.MAX_VALUE;
  }

  private final ElementChoice choice;
  private final BitSet rejected = new BitSet();
  private final Map<Integer, Proportions> documents = new HashMap<>();
  private final Deque<Proportions> openDocuments = new ArrayDeque<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Deque<Alternatives> alternatives = new ArrayDeque<>();
  private final Set<String> awaitedAnchors = new HashSet<>();
  private int inText;
  private int inSpeech;

  private TeiSurvey(ElementChoice choice) {
    this.choice = choice;
    openDocuments.push(document(OUTSIDE));
  }

  static TeiSurvey of(String xml, ElementChoice choice) {
    TeiSurvey survey = new TeiSurvey(choice);
    Xml.parse(xml, survey);
    return survey;
  }

  /** The document whose element has this index. */
  Proportions document(int index) {
    return documents.computeIfAbsent(index, unused -> new Proportions());
  }

  /** Whether an element is a reading that another is preferred to, or an apparatus apart. */
  boolean isRejected(Xml.Element element) {
    return rejected.get(element.index());
  }

  /** Whether a deletion that runs to this anchor ever ends. */
  boolean isReached(String anchor) {
    return !anchor.isEmpty() && !awaitedAnchors.contains(anchor);
  }

  @Override
  public boolean start(Xml.Element element) {
    String name = element.name();
    String parent = Objects.requireNonNullElse(open.peek(), "");
    if (!awaitedAnchors.isEmpty()) {
      awaitedAnchors.remove("#" + element.attribute("id"));
    }
    if (parent.equals("choice")) {
      offer(element, UNEDITED.contains(name) ? 2 : 1);
    } else if ((name.equals("lem") || name.equals("rdg")) && !alternatives.isEmpty()) {
      offer(element, name.equals("lem") ? 1 : 2);
    }
    Proportions document = openDocuments.element();
    switch (name) {
      case "choice" -> alternatives.push(new Alternatives());
      case "app" -> {
        alternatives.push(new Alternatives());
        // Only in parallel segmentation is the apparatus the text. Otherwise it points at it.
        if (document.apparatusRepeatsText || !element.attribute("from").isEmpty()) {
          rejected.set(element.index());
        }
      }
      case "variantEncoding" ->
          document.apparatusRepeatsText = element.attribute("method").equals("location-referenced");
      case "delSpan" -> awaitedAnchors.add(element.attribute("spanTo"));
      case "body" -> inText++;
      case "sp" -> {
        inSpeech++;
        document.hasSpeeches = true;
      }
      default -> {
        if (TeiDocuments.isDocument(name)) {
          openDocuments.push(document(element.index()));
        }
      }
    }
    open.push(name);
    return true;
  }

  /** The first alternative of the lowest rank is read, and one that the user names before all. */
  private void offer(Xml.Element element, int rank) {
    Alternatives group = alternatives.element();
    int own =
        choice.chosen().contains(element.name())
            ? 0
            : choice.excluded().contains(element.name()) ? 3 : rank;
    if (own < group.rank) {
      if (group.best >= 0) {
        rejected.set(group.best);
      }
      group.best = element.index();
      group.rank = own;
    } else if (own > 0) {
      rejected.set(element.index());
    }
  }

  @Override
  public void end(String name) {
    open.pop();
    switch (name) {
      case "choice", "app" -> alternatives.pop();
      case "body" -> inText--;
      case "sp" -> inSpeech--;
      default -> {
        if (TeiDocuments.isDocument(name)) {
          openDocuments.pop();
        }
      }
    }
  }

  @Override
  public void text(String text) {
    int length = inText > 0 ? text.strip().length() : 0;
    openDocuments.element().inText += length;
    openDocuments.element().inSpeeches += inSpeech > 0 ? length : 0;
  }
}
