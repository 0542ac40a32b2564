package org.stylotrim.corpus.format.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.clean.Entities;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/**
 * PAGE XML, in its reading order. The same text may stand at each level from glyph to region. That
 * of the lines is read, which is where people correct it, and else that of the words or the region.
 */
public final class PageXmlFormat implements Format {
  private static final Pattern STRUCTURE =
      Pattern.compile("structure\\s*+\\{[^{}]{0,200}?type:([\\w-]++)");
  private static final Map<String, String> SEPARATORS =
      Map.of("TextRegion", "\n", "TableCell", "\n", "TextLine", " ", "Word", "", "Glyph", "");

  @Override
  public String name() {
    return "PAGE XML";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.root().equals("pcgts");
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    Regions regions = new Regions(notes);
    Xml.parse(Entities.resolve(file.text(), notes), regions);
    regions.endPage();
    return List.of(Extracted.plain(String.join("\n\f", regions.pages)));
  }

  /** A region, line, word or glyph that is being read. */
  private static final class Part {
    final String name;
    final String id;
    final @Nullable Omission omission;
    final List<String> children = new ArrayList<>();
    String own = "";
    int ownRank = Integer.MAX_VALUE;

    Part(Xml.Element element) {
      name = element.name();
      id = element.attribute("id");
      Matcher custom = STRUCTURE.matcher(element.attribute("custom"));
      omission = Zones.omission(custom.find() ? custom.group(1) : element.attribute("type"));
    }

    boolean isRegion() {
      return name.equals("TextRegion") || name.equals("TableCell");
    }

    String text() {
      boolean fromChildren = own.isEmpty() || (isRegion() && !children.isEmpty());
      return fromChildren ? String.join(SEPARATORS.get(name), children) : own;
    }
  }

  private static final class Regions implements Xml.Handler {
    private final List<String> pages = new ArrayList<>();
    private final List<Part> regions = new ArrayList<>();
    private final Deque<Part> open = new ArrayDeque<>();
    private final Map<String, Long> order = new HashMap<>();
    private final Notes notes;
    private long group;
    private int rank;
    private boolean inUnicode;

    Regions(Notes notes) {
      this.notes = notes;
    }

    @Override
    public boolean start(Xml.Element element) {
      String name = element.name();
      inUnicode = name.equals("Unicode");
      if (SEPARATORS.containsKey(name)) {
        open.push(new Part(element));
      } else if (name.equals("TextEquiv")) {
        rank = index(element);
      } else if (name.contains("Group")) {
        group++;
      } else if (name.startsWith("RegionRef")) {
        order.putIfAbsent(element.attribute("regionRef"), group << 32 | index(element));
      }
      return !name.equals("Metadata");
    }

    private static int index(Xml.Element element) {
      String index = element.attribute("index");
      return index.matches("\\d{1,9}") ? Integer.parseInt(index) : 0;
    }

    @Override
    public void text(String text) {
      Part part = open.peek();
      // Of several readings, that with the lowest index is the main one.
      if (inUnicode && part != null && rank < part.ownRank && !text.isBlank()) {
        part.own = text.strip();
        part.ownRank = rank;
      }
    }

    @Override
    public void skipped(String text) {
      notes.leftOut(Omission.METADATA, text);
    }

    @Override
    public void end(String name) {
      inUnicode = false;
      if (name.equals("Page")) {
        endPage();
      } else if (name.contains("Group")) {
        group++;
      } else if (SEPARATORS.containsKey(name)) {
        Part part = open.pop();
        Part parent = open.peek();
        if (part.omission != null) {
          notes.leftOut(part.omission, part.text());
        } else if (parent == null) {
          regions.add(part);
        } else if (!part.text().isEmpty()) {
          parent.children.add(part.text());
        }
      }
    }

    void endPage() {
      if (!regions.isEmpty()) {
        regions.sort(
            Comparator.comparingLong(region -> order.getOrDefault(region.id, Long.MAX_VALUE)));
        pages.add(regions.stream().map(Part::text).collect(Collectors.joining("\n\n")));
        regions.clear();
      }
    }
  }
}
