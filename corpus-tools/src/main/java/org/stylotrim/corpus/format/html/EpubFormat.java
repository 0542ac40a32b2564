package org.stylotrim.corpus.format.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stylotrim.corpus.clean.Entities;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/** Reads the pages of an EPUB in the order of its spine, without cover, title page or contents. */
public final class EpubFormat implements Format {
  private static final String CONTAINER = "META-INF/container.xml";
  private static final String ENCRYPTION = "META-INF/encryption.xml";

  /** Some books keep their first chapters in the file of the title page. */
  private static final int LONGEST_TITLE_PAGE = 3000;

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

    Zip zip = file.zip();
    List<String> packages = attributes(zip.text(CONTAINER), "full-path");
    if (packages.isEmpty()) {
      throw new InputException("is a damaged EPUB: it names no content. Fetch it again.");
    }
    Contents contents = new Contents(Zip.resolve("", packages.get(0)));
    Xml.parse(Entities.resolve(zip.text(contents.path), notes), contents);
    // Fonts are often scrambled in books whose text is open.
    List<String> locked = zip.has(ENCRYPTION) ? attributes(zip.text(ENCRYPTION), "URI") : List.of();
    ElementChoice choice = ElementChoice.of(file.options());
    Map<String, Boolean> pages = contents.pages(notes);
    Prose prose = new Prose();
    pages.forEach(
        (page, linear) -> {
          if (locked.stream().anyMatch(uri -> Zip.resolve("", uri).equals(page))) {
            throw new InputException("is locked by DRM. Use a copy without it.");
          }
          boolean apparatus = contents.apparatus.contains(page) && pages.size() > 1;
          if (!linear || apparatus) {
            int length =
                zip.has(page) ? HtmlText.extract(zip.text(page), choice, new Notes()).length() : 0;
            if (!linear || length < LONGEST_TITLE_PAGE) {
              notes.leftOut(apparatus ? Omission.FRONT_AND_BACK_MATTER : Omission.NOTES, length);
              return;
            }
          }
          HtmlText.append(zip.text(page), prose, choice, notes);
        });
    return List.of(Extracted.marked(prose.toString()));
  }

  private static List<String> attributes(String xml, String name) {
    List<String> values = new ArrayList<>();
    Xml.parse(
        xml, element -> element.attribute(name).isEmpty() || values.add(element.attribute(name)));
    return values;
  }

  private record Item(String path, String type, String fallback) {
    boolean isPage() {
      return type.matches("(?i).*(?:html|dtbook|oeb1-document).*")
          || path.matches("(?i).*\\.x?html?");
    }
  }

  /** The manifest, spine and guide of a package document. */
  private static final class Contents implements Xml.Handler {
    private final String path;
    private final Map<String, Item> items = new HashMap<>();

    /** The ids of the spine, each with whether it is part of the linear reading. */
    private final Map<String, Boolean> spine = new LinkedHashMap<>();

    private final Set<String> apparatus = new HashSet<>();

    Contents(String path) {
      this.path = path;
    }

    @Override
    public boolean start(Xml.Element element) {
      String href = element.attribute("href");
      if (element.name().equals("item")) {
        items.put(
            element.attribute("id"),
            new Item(
                Zip.resolve(path, href),
                element.attribute("media-type"),
                element.attribute("fallback")));
      } else if (element.name().equals("itemref")) {
        spine.merge(
            element.attribute("idref"),
            !element.attribute("linear").equals("no"),
            Boolean::logicalOr);
      }
      // A reference into a page does not speak for all of it.
      if (element.attribute("properties").matches("(.* )?nav( .*)?")
          || (element.attribute("type").matches("cover|title-page|toc") && !href.contains("#"))) {
        apparatus.add(Zip.resolve(path, href));
      }
      return true;
    }

    /** The paths of the spine's pages. An item of another type gives way to its fallback. */
    Map<String, Boolean> pages(Notes notes) {
      Map<String, Boolean> pages = new LinkedHashMap<>();
      List<String> unread = new ArrayList<>();
      spine.forEach(
          (id, linear) -> {
            Item first = items.get(id);
            Item item = first;
            Set<Item> seen = new HashSet<>();
            while (item != null && !item.isPage()) {
              item =
                  seen.add(item) && !item.fallback().isEmpty() ? items.get(item.fallback()) : null;
            }
            if (item != null) {
              pages.merge(item.path(), linear, Boolean::logicalOr);
            } else if (linear && (first == null || !apparatus.contains(first.path()))) {
              unread.add(first == null ? id : first.path());
            }
          });
      if (!unread.isEmpty()) {
        notes.warn(new TextWarning.UnreadParts(unread));
      }
      return pages;
    }
  }
}
