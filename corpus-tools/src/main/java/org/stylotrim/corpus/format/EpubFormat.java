package org.stylotrim.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;

/** Reads the pages of an EPUB in the order of its spine, without cover, title page or contents. */
final class EpubFormat implements Format {
  static final String CONTAINER = "META-INF/container.xml";
  private static final String ENCRYPTION = "META-INF/encryption.xml";

  @Override
  public String name() {
    return "EPUB";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.isZip() && file.zip().has(CONTAINER);
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(Extracted.marked(extract(file.zip(), notes)));
  }

  private static String extract(Zip zip, Notes notes) {
    List<String> packages = attributes(zip.text(CONTAINER), "full-path");
    if (packages.isEmpty()) {
      throw new InputException("is a damaged EPUB: it names no content. Fetch it again.");
    }
    // Fonts are often scrambled in books whose text is open.
    List<String> locked = zip.has(ENCRYPTION) ? attributes(zip.text(ENCRYPTION), "URI") : List.of();
    Prose prose = new Prose();
    for (String page : spine(zip, packages.get(0), notes)) {
      if (locked.stream().anyMatch(uri -> resolve("", uri).equals(page))) {
        throw new InputException("is locked by DRM. Use a copy without it.");
      }
      HtmlText.append(zip.text(page), prose, notes);
    }
    return prose.toString();
  }

  private static Set<String> spine(Zip zip, String packagePath, Notes notes) {
    Map<String, String> pages = new HashMap<>();
    List<String> order = new ArrayList<>();
    Set<String> apparatus = new HashSet<>();
    Xml.parse(
        Entities.resolve(zip.text(packagePath), notes),
        element -> {
          String name = element.name();
          String href = element.attribute("href");
          if (name.equals("item") && element.attribute("media-type").contains("html")) {
            pages.put(element.attribute("id"), resolve(packagePath, href));
          } else if (name.equals("itemref") && !element.attribute("linear").equals("no")) {
            order.add(element.attribute("idref"));
          }
          // A reference into a page does not speak for all of it.
          if (element.attribute("properties").matches("(.* )?nav( .*)?")
              || (element.attribute("type").matches("cover|title-page|toc")
                  && !href.contains("#"))) {
            apparatus.add(resolve(packagePath, href));
          }
          return true;
        });
    Set<String> spine = new LinkedHashSet<>();
    order.stream().filter(pages::containsKey).map(pages::get).forEach(spine::add);
    for (String page : apparatus) {
      // Some books keep their first chapters in the file of the title page.
      if (spine.contains(page) && spine.size() > 1) {
        int length = HtmlText.extract(zip.text(page), new Notes()).length();
        if (length < 3000) {
          notes.removed(length);
          spine.remove(page);
        }
      }
    }
    return spine;
  }

  private static List<String> attributes(String xml, String name) {
    List<String> values = new ArrayList<>();
    Xml.parse(
        xml, element -> element.attribute(name).isEmpty() || values.add(element.attribute(name)));
    return values;
  }

  private static String resolve(String base, String href) {
    String escaped = href.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String path = base.substring(0, base.lastIndexOf('/') + 1) + URLDecoder.decode(escaped, UTF_8);
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }
}
