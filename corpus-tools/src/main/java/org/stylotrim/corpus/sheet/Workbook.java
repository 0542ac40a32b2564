package org.stylotrim.corpus.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.TableWarning;

/** One worksheet of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook implements Sheet {
  private static final int MOST_COLUMNS = 16_384;

  private final String xml;
  private final List<String> sharedStrings;

  private Workbook(String xml, List<String> sharedStrings) {
    this.xml = xml;
    this.sharedStrings = sharedStrings;
  }

  /** Opens the largest visible sheet: the others are most often notes. */
  static Sheet open(byte[] bytes, Consumer<Warning> warnings) {
    Zip zip = Zip.of(bytes);
    if (!zip.has("xl/workbook.xml")) {
      throw new InputException("is not an xlsx workbook. Save the table as xlsx or CSV.");
    }
    Map<String, String> targets = new HashMap<>();
    Xml.parse(
        zip.text("xl/_rels/workbook.xml.rels"),
        element -> {
          String target = element.attribute("Target");
          targets.put(
              element.attribute("Id"),
              target.startsWith("/") ? target.substring(1) : "xl/" + target);
          return true;
        });
    List<Map.Entry<String, String>> sheets = new ArrayList<>();
    Xml.parse(
        zip.text("xl/workbook.xml"),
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
    if (zip.has("xl/sharedStrings.xml")) {
      Xml.parse(zip.text("xl/sharedStrings.xml"), strings);
    }
    return new Workbook(xml, strings.items);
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
      return text;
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
