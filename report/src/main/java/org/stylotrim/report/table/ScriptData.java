package org.stylotrim.report.table;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists, maps and plain values as JSON for the page's script. */
public final class ScriptData {
  private ScriptData() {}

  public static String of(Object value) {
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text);
    // Angle brackets and ampersands are escaped, so no text can close the element that holds it.
    out.setHtmlSafe(true);
    try {
      write(value, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Gson would look for an adapter for each of a hundred thousand values. */
  private static void write(@Nullable Object value, JsonWriter out) throws IOException {
    if (value instanceof Double real) {
      double finite =
          real.isNaN() ? 0 : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, real));
      out.jsonValue(
          finite == (int) finite ? Integer.toString((int) finite) : Double.toString(finite));
    } else if (value instanceof Integer whole) {
      out.value(whole.intValue());
    } else if (value instanceof int[] wholes) {
      write(IntStream.of(wholes).boxed().toList(), out);
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof Map<?, ?> map) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getValue(), out.name((String) entry.getKey()));
      }
      out.endObject();
    } else {
      out.value((String) value);
    }
  }
}
