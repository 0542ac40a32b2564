package org.stylotrim.corpus.format.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.clean.Entities;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.language.Scripts;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** ALTO, whose words stand in attributes. Margins and zones that are tagged as no text stay out. */
public final class AltoFormat implements Format {
  @Override
  public String name() {
    return "ALTO";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.root().equals("alto");
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    Pages pages = new Pages(notes);
    Xml.parse(Entities.resolve(file.text(), notes), pages);
    // As plain pages, so that heads which the program did not mark are found too.
    return List.of(Extracted.plain(pages.text.toString()));
  }

  private static final class Pages implements Xml.Handler {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> labelOfTag = new HashMap<>();
    private final Notes notes;
    private @Nullable Omission margin;
    private @Nullable Omission zone;

    /** Whether the last word was given whole, so that its hyphen and its rest are not wanted. */
    private boolean completed;

    Pages(Notes notes) {
      this.notes = notes;
    }

    @Override
    public boolean start(Xml.Element element) {
      switch (element.name()) {
        case "OtherTag", "LayoutTag", "StructureTag" ->
            labelOfTag.put(element.attribute("ID"), element.attribute("LABEL"));
        case "Page" -> text.append(text.isEmpty() ? "" : "\f");
        case "TopMargin", "BottomMargin" -> margin = Omission.RUNNING_HEADS;
        case "LeftMargin", "RightMargin" -> margin = Omission.NOTES;
        case "TextBlock" ->
            zone =
                Arrays.stream(element.attribute("TAGREFS").split(" ", -1))
                    .map(tag -> Zones.omission(labelOfTag.getOrDefault(tag, "")))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(margin);
        case "String" -> word(element);
        case "HYP" -> {
          if (zone == null
              && !completed
              && !text.isEmpty()
              && Character.isLetter(text.charAt(text.length() - 1))) {
            text.append('-');
          }
        }
        default -> {}
      }
      return true;
    }

    private void word(Xml.Element element) {
      String content = element.attribute("CONTENT");
      if (zone != null) {
        notes.leftOut(zone, content);
        return;
      }
      String part = element.attribute("SUBS_TYPE");
      String whole = element.attribute("SUBS_CONTENT");
      boolean rest = completed && part.equals("HypPart2");
      completed = part.equals("HypPart1") && !whole.isEmpty();
      if (rest) {
        // The whole word may lack the punctuation that follows it.
        String marks = content.replaceFirst("(?s).*[\\p{L}\\p{N}]", "");
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ') {
          end--;
        }
        if (end > 0 && Character.isLetter(text.charAt(end - 1))) {
          text.insert(end, marks);
        }
      } else {
        text.append(
                text.isEmpty()
                        || text.charAt(text.length() - 1) <= ' '
                        || Scripts.isUnspaced(content)
                    ? ""
                    : " ")
            .append(completed ? whole : content);
      }
    }

    @Override
    public void end(String name) {
      if (name.endsWith("Margin")) {
        margin = null;
      } else if (zone == null && (name.equals("TextLine") || name.equals("TextBlock"))) {
        text.append('\n');
      }
    }

    @Override
    public void text(String characters) {
      notes.leftOut(Omission.METADATA, characters);
    }
  }
}
