package org.stylotrim.corpus.format.tei;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.stylotrim.corpus.clean.Entities;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Stated;

/** Hands each document of a file to a reader of its own, and each header to another. */
final class TeiDocuments implements Xml.Handler {
  /** A corpus, a document, or the file around them. */
  private static final class Level {
    final TeiHeader header = new TeiHeader();
    final TeiText text;
    final String id;
    boolean holdsOthers;

    Level(TeiText text, String id) {
      this.text = text;
      this.id = id;
    }
  }

  private final ElementChoice choice;
  private final TeiSurvey survey;
  private final boolean tei;
  private final Deque<Level> open = new ArrayDeque<>();
  private final List<Extracted> texts = new ArrayList<>();
  private final Notes notes;
  private int inHeader;

  private TeiDocuments(ElementChoice choice, TeiSurvey survey, boolean tei, Notes notes) {
    this.choice = choice;
    this.survey = survey;
    this.tei = tei;
    this.notes = notes;
  }

  static boolean isDocument(String element) {
    return element.equalsIgnoreCase("TEI") || element.equalsIgnoreCase("TEI.2");
  }

  private static boolean isLevel(String element) {
    return isDocument(element) || element.startsWith("teiCorpus");
  }

  /** Reads TEI or, if {@code tei} is false, XML of a kind that we do not know. */
  static List<Extracted> read(FileContent file, boolean tei, Notes notes) {
    String xml = Entities.resolve(file.text(), notes);
    ElementChoice choice = ElementChoice.of(file.options());
    TeiDocuments reader = new TeiDocuments(choice, TeiSurvey.of(xml, choice), tei, notes);
    reader.enter(TeiSurvey.OUTSIDE, "");
    Xml.parse(xml, reader);
    reader.leave(false);
    if (!choice.chosen().isEmpty()
        && reader.texts.stream().allMatch(text -> text.text().isEmpty())) {
      throw new InputException(
          "has no text in the elements "
              + String.join(", ", file.options().teiElements())
              + ". Choose others.");
    }
    return reader.texts;
  }

  private void enter(int index, String id) {
    open.push(new Level(new TeiText(choice, survey, survey.document(index), tei), id));
  }

  /** A document without text is still one, and is reported, unless it only holds others. */
  private void leave(boolean isDocument) {
    String author =
        open.stream()
            .map(level -> level.header.author())
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(null);
    Level level = open.pop();
    Extracted text = level.text.finish();
    if (text.text().isEmpty() && (!isDocument || level.holdsOthers)) {
      notes.add(text.notes());
    } else {
      String name = level.id.isEmpty() ? level.header.title() : level.id;
      texts.add(text.stating(new Stated(name.isEmpty() ? null : name, author, null)));
    }
  }

  @Override
  public boolean start(Xml.Element element) {
    String name = element.name();
    if (inHeader > 0 || name.equals("teiHeader")) {
      inHeader++;
      return open.element().header.start(element);
    }
    if (isLevel(name)) {
      open.element().holdsOthers = true;
      enter(element.index(), element.attribute("id"));
      return true;
    }
    return open.element().text.start(element);
  }

  @Override
  public void end(String name) {
    if (inHeader > 0) {
      inHeader--;
      open.element().header.end(name);
    } else if (isLevel(name)) {
      leave(isDocument(name));
    } else {
      open.element().text.end(name);
    }
  }

  @Override
  public void text(String text) {
    if (inHeader > 0) {
      open.element().header.text(text);
      open.element().text.header(text);
    } else {
      open.element().text.text(text);
    }
  }

  @Override
  public void skipped(Xml.Element element) {
    open.element().text.skipped(element);
  }

  @Override
  public void skipped(String text) {
    open.element().text.skipped(text);
  }
}
