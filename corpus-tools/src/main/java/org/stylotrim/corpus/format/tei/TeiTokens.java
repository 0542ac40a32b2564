package org.stylotrim.corpus.format.tei;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.format.tagged.TokenSpans;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.Prose;

/**
 * Spaces the tokens of a text that is marked up word by word, and gathers their lemmas and tags.
 * Each {@code w} and {@code pc} is a token, whatever the white space, unless {@code join} says that
 * it touches its neighbour.
 */
final class TeiTokens {
  private static final Set<String> WORDS = Set.of("w", "word", "tok", "token", "wf", "t");
  private static final List<String> FORMS = List.of("form", "word", "text", "orth");
  private static final List<String> LEMMAS = List.of("lemma", "hw", "lem");
  private static final List<String> TAGS =
      List.of("upos", "c5", "pos", "postag", "tag", "ana", "type");
  private static final Set<String> FIELDS =
      Set.of("ana", "lemma", "pos", "tag", "morph", "msd", "f");
  private static final String OPENING = "([{¿¡“‘«„‹";
  private static final String CLOSING = ".,;:!?)]}”»›";
  private static final String JOINING = "-‐'’";

  private static final class OpenToken {
    int from;
    boolean punctuation;
    boolean joinsLeft;
    boolean joinsRight;
    boolean begun;
    boolean holdsTokens;
    boolean hasForm;
    String form = "";
    String lemma = "";
    String tag = "";
  }

  private final Prose prose;
  private final TokenSpans spans = new TokenSpans();
  private final Deque<OpenToken> open = new ArrayDeque<>();

  /** Whether a token that starts here needs a space before it. */
  private boolean parted;

  private char last = ' ';
  private boolean quoting;

  /** The name of the annotation whose element is being passed over, in lower case. */
  private String field = "";

  TeiTokens(Prose prose) {
    this.prose = prose;
  }

  static boolean isToken(String name) {
    return name.equals("pc") || WORDS.contains(name);
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  void start(Xml.Element element) {
    if (isOpen()) {
      open.element().holdsTokens = true;
    }
    OpenToken token = new OpenToken();
    String join = element.attribute("join");
    String part = element.attribute("part");
    boolean weak = element.attribute("force").equals("weak");
    token.from = prose.length();
    token.punctuation = element.name().equals("pc");
    token.joinsLeft =
        weak || join.equals("left") || join.equals("both") || part.equals("M") || part.equals("F");
    token.joinsRight =
        weak || join.equals("right") || join.equals("both") || part.equals("M") || part.equals("I");
    // A treebank adds the words that an ellipsis leaves unsaid.
    token.form = element.attribute("artificial").isEmpty() ? first(element, FORMS) : "";
    token.lemma = first(element, LEMMAS);
    token.tag = first(element, TAGS);
    open.push(token);
  }

  /** Whether an element within a token is an annotation of it, which is then noted. */
  boolean isAnnotation(Xml.Element element, boolean tei) {
    OpenToken token = open.peek();
    String name = element.name();
    field = "";
    if (token != null && name.equals("form")) {
      boolean second = token.hasForm;
      token.hasForm = true;
      return second;
    }
    // In CoreNLP's XML a token holds its word, and after that all that is known of it.
    if (token == null
        || !(FIELDS.contains(name) || (!tei && token.holdsTokens && !isToken(name)))) {
      return false;
    }
    field = (name + element.attribute("type") + element.attribute("name")).toLowerCase(Locale.ROOT);
    annotation(first(element, List.of("entry", "value", "fVal")));
    return true;
  }

  /** The value of the annotation in hand. */
  void annotation(String value) {
    OpenToken token = open.peek();
    if (token == null || value.isBlank()) {
      return;
    }
    if (field.endsWith("lemma")) {
      token.lemma = value.strip();
    } else if (field.endsWith("pos") || field.endsWith("tag")) {
      token.tag = value.strip();
    }
  }

  void text(String text) {
    OpenToken token = open.peek();
    if (token == null) {
      prose.append(text);
      parted &= text.isEmpty();
    } else if (!text.isBlank()) {
      String form = token.begun ? text : text.stripLeading();
      if (!token.begun) {
        space(token, form.charAt(0));
        token.begun = true;
      }
      // A line end within a token is the file's, but a space after it may be the text's.
      prose.append(form.indexOf('\n') < 0 ? form : form.strip());
      last = form.strip().charAt(form.strip().length() - 1);
    }
  }

  private void space(OpenToken token, char first) {
    if (token.punctuation && first == '"') {
      quoting = !quoting;
    }
    boolean opens = OPENING.indexOf(first) >= 0 || (first == '"' && quoting);
    boolean unspacedScript = Scripts.isUnspaced(first) && Scripts.isUnspaced(last);
    if (token.joinsLeft || unspacedScript || (token.punctuation && CLOSING.indexOf(first) >= 0)) {
      prose.attach();
    } else if (parted && (!token.punctuation || opens)) {
      prose.space();
    }
  }

  void end() {
    OpenToken token = open.element();
    if (!token.begun && !token.holdsTokens) {
      text(token.form);
    }
    open.pop();
    if (token.begun && !token.holdsTokens) {
      spans.add(token.from, prose.length(), token.lemma, token.tag);
    }
    if (token.begun) {
      boolean clings =
          OPENING.indexOf(last) >= 0 || JOINING.indexOf(last) >= 0 || (last == '"' && quoting);
      parted = !(token.punctuation && clings);
    }
    if (token.joinsRight) {
      prose.join();
      parted = false;
    }
  }

  /** The next token goes on with the last one's word. */
  void unpart() {
    parted = false;
  }

  Extracted annotate(String text) {
    return spans.annotate(text);
  }

  private static String first(Xml.Element element, List<String> attributes) {
    for (String attribute : attributes) {
      String value = element.attribute(attribute);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }
}
