package org.stylotrim.corpus.container;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.InputException;

/** Streams XML with DTDs and external entities switched off. Names lose their prefixes. */
public final class Xml {
  private Xml() {}

  /** Hears the elements and text of a document in order. */
  public interface Handler {
    /** Returns false to pass over the element's content and its end. */
    boolean start(Element element);

    default void end(String name) {}

    default void text(String text) {}

    /** An element inside one that was passed over. */
    default void skipped(Element element) {}

    /** Text inside an element that was passed over. */
    default void skipped(String text) {}
  }

  /** A start tag; valid only during the call that it is given to. */
  public static final class Element {
    private final XMLStreamReader reader;
    private int index = -1;

    private Element(XMLStreamReader reader) {
      this.reader = reader;
    }

    public String name() {
      return local(reader.getLocalName());
    }

    /** How many elements of the document start before this one, those passed over included. */
    public int index() {
      return index;
    }

    /** The attribute's value, or "". */
    public String attribute(String name) {
      for (int i = 0; i < reader.getAttributeCount(); i++) {
        if (local(reader.getAttributeLocalName(i)).equals(name)) {
          return reader.getAttributeValue(i);
        }
      }
      return "";
    }
  }

  /** Parses {@code xml}. Errors name the line but not the file. */
  public static void parse(String xml, Handler handler) {
    // An editor may leave blank lines before the declaration.
    String document =
        withoutDoctype(xml.stripLeading().startsWith("<?xml") ? xml.stripLeading() : xml);
    try {
      XMLStreamReader reader = factory().createXMLStreamReader(new StringReader(document));
      Element element = new Element(reader);
      int depth = 0;
      int skipFrom = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Limits.checkXmlDepth(++depth);
          element.index++;
          if (skipFrom > 0) {
            handler.skipped(element);
          } else if (!handler.start(element)) {
            skipFrom = depth;
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          if (skipFrom == 0) {
            handler.end(element.name());
          }
          skipFrom = skipFrom == depth-- ? 0 : skipFrom;
        } else if (reader.isCharacters() && skipFrom == 0) {
          handler.text(reader.getText());
        } else if (reader.isCharacters()) {
          handler.skipped(reader.getText());
        }
      }
    } catch (XMLStreamException e) {
      String message = Objects.toString(e.getMessage(), "");
      throw new InputException(
          "is not well-formed XML"
              + (e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNumber())
              + " ("
              + message.replaceFirst("(?s).*?Message: ", "").replaceAll("\\p{Cc}|\\.$", "")
              + "). Mend it, or save it again.",
          e);
    }
  }

  /** Takes out the DOCTYPE but for its line ends, so that errors still name the right line. */
  public static String withoutDoctype(String xml) {
    String doctype = doctype(xml);
    return doctype.isEmpty() ? xml : xml.replace(doctype, doctype.replaceAll("[^\n]+", ""));
  }

  /** The DOCTYPE with its internal declarations, or "". */
  public static String doctype(String xml) {
    int start = xml.indexOf("<!DOCTYPE");
    if (start < 0) {
      return "";
    }
    boolean inSubset = false;
    int at = start;
    while (at >= 0 && at < xml.length()) {
      char c = xml.charAt(at);
      if (c == '>' && !inSubset) {
        return xml.substring(start, at + 1);
      }
      inSubset = c == '[' || (inSubset && c != ']');
      if (c == '"' || c == '\'') {
        at = xml.indexOf(c, at + 1);
      } else if (xml.startsWith("<!--", at)) {
        at = xml.indexOf("-->", at);
      }
      at += at < 0 ? 0 : 1;
    }
    throw new InputException("is not well-formed XML: its DOCTYPE does not end. Mend it.");
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    // With no DTD these count only "&amp;" and the like, and newer Javas set them below real use.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    return factory;
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
