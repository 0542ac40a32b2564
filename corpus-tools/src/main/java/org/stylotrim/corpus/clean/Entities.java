package org.stylotrim.corpus.clean;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Notes;

/**
 * Replaces an XML file's named entities before it is parsed, so that the parser needs no DTD. The
 * file's own declarations and the HTML and ISO names are known; nothing outside the file is opened.
 */
public final class Entities {
  private static final Pattern DECLARATION =
      Pattern.compile("<!ENTITY\\s+([\\w.:-]+)\\s+(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern REFERENCE = Pattern.compile("&([A-Za-z_][\\w.:-]{0,63});");
  private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");
  private static final int DEEPEST = 8;
  private static final int MOST_GROWTH = 1 << 22;

  private final Map<String, String> declared = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private final Notes notes;
  private long budget;

  private Entities(Notes notes, int length) {
    this.notes = notes;
    this.budget = 4L * length + MOST_GROWTH;
  }

  /** Returns {@code xml} without its DOCTYPE and with only the predefined entities left. */
  public static String resolve(String xml, Notes notes) {
    Entities entities = new Entities(notes, xml.length());
    Matcher declaration = DECLARATION.matcher(Xml.doctype(xml));
    while (declaration.find()) {
      entities.declared.putIfAbsent(
          declaration.group(1), declaration.group(declaration.start(2) >= 0 ? 2 : 3));
    }
    String content = Xml.withoutDoctype(xml);
    // Most files need no copy.
    if (REFERENCE
        .matcher(content)
        .results()
        .allMatch(found -> PREDEFINED.contains(found.group(1)))) {
      return content;
    }
    entities.expand(content, 0);
    return entities.out.toString();
  }

  private void expand(String text, int depth) {
    budget -= text.length() + 1;
    if (depth > DEEPEST || budget < 0) {
      throw new InputException(
          "has entities that refer to themselves or expand beyond reason. Replace them with text.");
    }
    Matcher reference = REFERENCE.matcher(text);
    int copied = 0;
    while (reference.find()) {
      String name = reference.group(1);
      if (PREDEFINED.contains(name)) {
        continue;
      }
      out.append(text, copied, reference.start());
      copied = reference.end();
      String value = declared.get(name);
      if (value != null) {
        expand(value, depth + 1);
      } else {
        StrayMarkup.resolve(name, notes).codePoints().forEach(c -> out.append("&#" + c + ";"));
      }
    }
    out.append(text, copied, text.length());
  }
}
