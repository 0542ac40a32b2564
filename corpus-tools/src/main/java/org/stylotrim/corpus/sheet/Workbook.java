package org.stylotrim.corpus.sheet;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.TableWarning;

/** One worksheet of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook implements Sheet {
  private static final int MOST_COLUMNS = 16_384;

  /** How ECMA-376's ST_Xstring holds a character that XML cannot; _x005F_ is the underscore. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private record Relationship(String id, String type, String path) {}

  private final String xml;
  private final List<String> sharedStrings;

  private Workbook(String xml, List<String> sharedStrings) {
    this.xml = xml;
    this.sharedStrings = sharedStrings;
  }

  /** Opens the largest visible sheet: the others are most often notes. */
  static Sheet open(byte[] bytes, Consumer<Warning> warnings) {
    Zip zip = Zip.of(bytes);
    String workbook =
        related(zip, "").stream()
            .filter(part -> part.type().endsWith("/officeDocument"))
            .map(Relationship::path)
            .findFirst()
            .orElse("xl/workbook.xml");
    if (!zip.has(workbook) || !zip.text(workbook).contains("sheets")) {
      throw new InputException("is not an xlsx workbook. Save the table as xlsx or CSV.");
    }
    List<Relationship> parts = related(zip, workbook);
    Map<String, String> targets = new HashMap<>();
    parts.forEach(part -> targets.put(part.id(), part.path()));
    List<Map.Entry<String, String>> sheets = new ArrayList<>();
    Xml.parse(
        zip.text(workbook),
        element -> {
          if (element.name().equals("sheet") && !element.attribute("state").endsWith("idden")) {
            String path = targets.getOrDefault(element.attribute("id"), "sheet");
            sheets.add(Map.entry(element.attribute("name"), path));
          }
          return true;
        });
    String name = "";
    String xml = "";
    for (Map.Entry<String, String> sheet : sheets) {
      String content = zip.text(sheet.getValue());
      if (content.length() > xml.length()) {
        name = sheet.getKey();
        xml = content;
      }
    }
    if (sheets.size() > 1) {
      warnings.accept(new TableWarning.LargestSheetRead(sheets.size(), name));
    }
    Cells strings = new Cells(List.of(), row -> true);
    String shared =
        parts.stream()
            .filter(part -> part.type().endsWith("/sharedStrings"))
            .map(Relationship::path)
            .findFirst()
            .orElse(part(zip, "xl/sharedStrings.xml"));
    if (zip.has(shared)) {
      Xml.parse(zip.text(shared), strings);
    }
    return new Workbook(xml, strings.items);
  }

  /** What a part, or for "" the package, refers to (Open Packaging Conventions). */
  private static List<Relationship> related(Zip zip, String source) {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    String list = part(zip, folder + "_rels/" + source.substring(folder.length()) + ".rels");
    List<Relationship> parts = new ArrayList<>();
    if (zip.has(list)) {
      Xml.parse(
          zip.text(list),
          element -> {
            String target = element.attribute("Target").replace('\\', '/');
            String path = part(zip, target.startsWith("/") ? target : folder + target);
            return parts.add(
                new Relationship(element.attribute("Id"), element.attribute("Type"), path));
          });
    }
    return parts;
  }

  /** The entry for a part's name, which may hold dots and escapes, and in which case is free. */
  private static String part(Zip zip, String name) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : name.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    String path = String.join("/", steps);
    return zip.has(path)
        ? path
        : zip.entries().stream()
            .map(Zip.Entry::path)
            .filter(entry -> unescaped(entry).equalsIgnoreCase(unescaped(path)))
            .findFirst()
            .orElse(path);
  }

  private static String unescaped(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException plainPercentSign) {
      return path;
    }
  }

  @Override
  public char delimiter() {
    return 0;
  }

  @Override
  public void forEach(Predicate<Row> visitor) {
    Xml.parse(xml, new Cells(sharedStrings, visitor));
  }

  /** Reads the rows of a sheet, or the items of the table of shared strings. */
  private static final class Cells implements Xml.Handler {
    private final List<String> sharedStrings;
    private final Predicate<Row> visitor;
    private final List<String> items = new ArrayList<>();
    private final List<String> row = new ArrayList<>();
    private final StringBuilder value = new StringBuilder();
    private boolean wanted = true;
    private boolean inValue;
    private String type = "";
    private long line;

    Cells(List<String> sharedStrings, Predicate<Row> visitor) {
      this.sharedStrings = sharedStrings;
      this.visitor = visitor;
    }

    @Override
    public boolean start(Xml.Element element) {
      switch (element.name()) {
        case "row" -> line = Math.max(line + 1, number(element.attribute("r")));
        case "c" -> {
          type = element.attribute("t");
          for (int column = column(element.attribute("r")); row.size() < column; ) {
            row.add("");
          }
        }
        case "v", "t" -> inValue = true;
        default -> {}
      }
      return wanted && !element.name().equals("rPh");
    }

    @Override
    public void text(String text) {
      if (inValue) {
        value.append(text);
      }
    }

    @Override
    public void end(String name) {
      inValue = false;
      switch (name) {
        case "si" -> items.add(take());
        case "c" -> row.add(cell(take()));
        case "row" -> {
          Row complete = new Row(line, List.copyOf(row));
          row.clear();
          wanted = complete.width() == 0 || visitor.test(complete);
        }
        default -> {}
      }
    }

    private String take() {
      String text = value.toString();
      value.setLength(0);
      return ESCAPE
          .matcher(text)
          .replaceAll(
              code ->
                  Matcher.quoteReplacement(
                      Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private String cell(String stored) {
      if (type.equals("b")) {
        return stored.equals("1") ? "TRUE" : "FALSE";
      }
      if (!type.equals("s") || stored.isEmpty()) {
        return stored;
      }
      int index = number(stored);
      if (index < 0 || index >= sharedStrings.size()) {
        throw new InputException("is damaged in row " + line + ". Save it again.");
      }
      return sharedStrings.get(index);
    }

    private static int number(String digits) {
      try {
        return Integer.parseInt(digits);
      } catch (NumberFormatException e) {
        return -1;
      }
    }

    /** The index of the column in a reference such as AB12; -1 if there is none. */
    private static int column(String reference) {
      int column = 0;
      for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
        column = Math.min(MOST_COLUMNS, 26 * column + reference.charAt(i) - 'A' + 1);
      }
      return column - 1;
    }
  }
}
