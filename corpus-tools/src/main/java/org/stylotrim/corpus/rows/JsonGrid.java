package org.stylotrim.corpus.rows;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.input.ColumnChoice;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;

/**
 * Lays JSON out as a grid: JSON Lines, a list of records (also inside a wrapper), and the shapes
 * that pandas and R write, by column or by key. A nested field gets a name such as meta.author, and
 * a list of strings becomes lines.
 */
final class JsonGrid {
  private static final Pattern OPENING =
      Pattern.compile("(?:\\s*+(?://|#).*+){0,50}+\\s*+(\\{\\s*+[\"'}]|\\[\\s*+[\\[{\"\\]])");
  private static final Pattern LINE = Pattern.compile(" at line ([0-9]+) ");

  /** The header for the keys of an object whose values are the rows. */
  private static final String KEY = "key";

  /** Keys that show an object to be a wrapper, since they describe the whole file. */
  private static final Set<String> ABOUT = Set.of("meta", "metadata", "info");

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<List<String>> rows = new ArrayList<>();

  private JsonGrid() {}

  /** Whether {@code text} opens as JSON does, and not as a cell of CSV might. */
  static boolean isJson(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  static Grid of(String text, ColumnChoice choice) {
    JsonArray values = parse(text);
    JsonElement root = values.size() == 1 ? values.get(0) : values;
    List<JsonElement> lists = root.isJsonArray() ? root.getAsJsonArray().asList() : List.of();
    if (all(lists, list -> isList(list, cell -> !cell.isJsonObject()))) {
      List<Row> rows = new ArrayList<>();
      lists.forEach(list -> rows.add(new Row(rows.size() + 1, cells(list.getAsJsonArray()))));
      return Grid.of(rows, choice);
    }
    JsonGrid grid = new JsonGrid();
    grid.addRows(root, Map.of());
    List<Row> rows = new ArrayList<>();
    grid.rows.forEach(cells -> rows.add(new Row(rows.size() + 1, cells)));
    return new Grid(List.copyOf(grid.columns.keySet()), rows);
  }

  private static JsonArray parse(String text) {
    JsonArray values = new JsonArray();
    try (JsonReader reader = new JsonReader(new StringReader(text))) {
      // For one value after another, and for Python's NaN.
      reader.setStrictness(Strictness.LENIENT);
      while (reader.peek() != JsonToken.END_DOCUMENT) {
        JsonElement value = JsonParser.parseReader(reader);
        if (!value.isJsonObject() && !value.isJsonArray()) {
          throw new IOException(reader.toString());
        }
        values.add(value);
      }
    } catch (IOException | JsonParseException e) {
      if (e.getCause() instanceof Error exhausted) {
        throw exhausted;
      }
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          "is not valid JSON"
              + (line.find() ? " in line " + line.group(1) : "")
              + ", or is cut short there. Mend it, or save it again.",
          e);
    }
    return values;
  }

  /** Adds the rows that a value holds, each with the fields of what lies around it. */
  private void addRows(JsonElement value, Map<String, String> outer) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addRows(item, outer));
    } else if (value.isJsonObject()) {
      addRows(value.getAsJsonObject(), outer);
    } else {
      addRow(with(outer, "text", cell(value)));
    }
  }

  private void addRows(JsonObject object, Map<String, String> outer) {
    Collection<JsonElement> values = object.asMap().values();
    boolean named = object.keySet().stream().anyMatch(Role::namesAnyRole);
    boolean whole = rows.isEmpty() && outer.isEmpty();
    if (isList(object.get("columns"), JsonElement::isJsonPrimitive)
        && isList(object.get("data"), JsonElement::isJsonArray)) {
      addSplit(object);
    } else if (whole && isByColumn(object, named)) {
      addByColumn(object);
    } else if (whole && !named && isByKey(values) && Collections.disjoint(object.keySet(), ABOUT)) {
      object.asMap().forEach((key, value) -> addRows(value, Map.of(KEY, key)));
    } else if (!named && outer.keySet().equals(Set.of(KEY)) && all(values, JsonGrid::isProse)) {
      // An author's texts under their titles.
      object.asMap().forEach((title, text) -> addRows(text, with(outer, "title", title)));
    } else {
      Map<String, String> fields = new LinkedHashMap<>(outer);
      Map<String, JsonElement> lists = new LinkedHashMap<>();
      flatten("", object, fields, lists);
      // A record with a list of longer records is a wrapper, or an author with her texts.
      int own = fields.values().stream().mapToInt(String::length).max().orElse(0);
      JsonElement inner =
          lists.values().stream().max(Comparator.comparingLong(JsonGrid::longest)).orElse(null);
      if (inner != null && longest(inner) > own) {
        addRows(inner, ofWrapper(fields));
      } else {
        addRow(fields);
      }
    }
  }

  /** What a wrapper is called is not what its texts are called. */
  private static Map<String, String> ofWrapper(Map<String, String> fields) {
    Map<String, String> renamed = new LinkedHashMap<>();
    fields.forEach(
        (name, cell) -> renamed.put(Role.ID.rank(name) < 0 ? name : "outer " + name, cell));
    return renamed;
  }

  /** Lists of one length, or objects under the headers, or objects with row numbers for keys. */
  private static boolean isByColumn(JsonObject object, boolean named) {
    Collection<JsonElement> values = object.asMap().values();
    if (all(values, value -> isList(value, cell -> !cell.isJsonObject()))) {
      return named && values.stream().map(v -> v.getAsJsonArray().size()).distinct().count() == 1;
    }
    return all(values, JsonElement::isJsonObject)
        && values.stream().map(value -> value.getAsJsonObject().keySet()).distinct().count() == 1
        && (named || all(values.iterator().next().getAsJsonObject().keySet(), JsonGrid::isNumber))
        && values.iterator().next().getAsJsonObject().keySet().stream()
            .noneMatch(Role::namesAnyRole);
  }

  /** Ids with their records or texts, or authors with their lists of either. */
  private static boolean isByKey(Collection<JsonElement> values) {
    return values.size() > 1
        && (all(values, JsonElement::isJsonObject)
            || all(values, JsonElement::isJsonArray)
            || all(values, JsonGrid::isProse));
  }

  private static boolean isProse(JsonElement value) {
    return value.isJsonPrimitive() && ColumnProfile.words(cell(value)) > 4;
  }

  private void addByColumn(JsonObject object) {
    Map<String, Map<String, String>> byRow = new LinkedHashMap<>();
    for (Map.Entry<String, JsonElement> column : object.entrySet()) {
      Map<String, JsonElement> cells = new LinkedHashMap<>();
      if (column.getValue() instanceof JsonArray list) {
        list.forEach(cell -> cells.put(Integer.toString(cells.size()), cell));
      } else {
        cells.putAll(column.getValue().getAsJsonObject().asMap());
      }
      cells.forEach(
          (key, cell) ->
              byRow
                  .computeIfAbsent(
                      key, k -> isNumber(k) ? new LinkedHashMap<>() : with(Map.of(), KEY, k))
                  .put(column.getKey(), cell(cell)));
    }
    byRow.values().forEach(this::addRow);
  }

  private void addSplit(JsonObject object) {
    List<String> names = cells(object.getAsJsonArray("columns"));
    for (JsonElement row : object.getAsJsonArray("data")) {
      List<String> cells = cells(row.getAsJsonArray());
      Map<String, String> fields = new LinkedHashMap<>();
      for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
        fields.put(names.get(i), cells.get(i));
      }
      addRow(fields);
    }
  }

  private static void flatten(
      String prefix,
      JsonObject object,
      Map<String, String> fields,
      Map<String, JsonElement> lists) {
    for (Map.Entry<String, JsonElement> field : object.entrySet()) {
      String name = prefix + field.getKey();
      if (field.getValue() instanceof JsonObject inner) {
        flatten(name + ".", inner, fields, lists);
      } else if (isList(field.getValue(), JsonElement::isJsonObject)) {
        lists.put(name, field.getValue());
      } else {
        fields.put(name, cell(field.getValue()));
      }
    }
  }

  private void addRow(Map<String, String> fields) {
    fields.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
    long height = rows.size() + 1L;
    Limits.checkCells(height, columns.size(), height * columns.size());
    rows.add(columns.keySet().stream().map(name -> fields.getOrDefault(name, "")).toList());
  }

  /** The length of the longest string anywhere in a value. */
  private static long longest(JsonElement value) {
    Collection<JsonElement> parts =
        value instanceof JsonObject object
            ? object.asMap().values()
            : isList(value, JsonElement::isJsonObject) ? value.getAsJsonArray().asList() : null;
    return parts == null
        ? cell(value).length()
        : parts.stream().mapToLong(JsonGrid::longest).max().orElse(0);
  }

  private static List<String> cells(JsonArray list) {
    return list.asList().stream().map(JsonGrid::cell).toList();
  }

  /** A list gives lines, and a list of lists stanzas. */
  private static String cell(JsonElement value) {
    if (value instanceof JsonArray list) {
      String separator = isList(list, JsonElement::isJsonArray) ? "\n\n" : "\n";
      return String.join(separator, cells(list));
    }
    return value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static Map<String, String> with(Map<String, String> fields, String name, String cell) {
    Map<String, String> more = new LinkedHashMap<>(fields);
    more.put(name, cell);
    return more;
  }

  private static boolean isNumber(String key) {
    return key.matches("[0-9]+");
  }

  private static boolean isList(@Nullable JsonElement value, Predicate<JsonElement> ofItems) {
    return value instanceof JsonArray list && all(list.asList(), ofItems);
  }

  /** Whether there are items, and all pass. */
  private static <T> boolean all(Collection<T> items, Predicate<T> test) {
    return !items.isEmpty() && items.stream().allMatch(test);
  }
}
