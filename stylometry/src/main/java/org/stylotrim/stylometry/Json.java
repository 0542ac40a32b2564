package org.stylotrim.stylometry;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.HexFormat;

/** Writes result records as JSON. A record's component names are the document's keys. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  /** The document in ASCII, which reads the same in any locale and cannot steer a terminal. */
  public static String write(Record document) {
    String json = GSON.toJson(document);
    StringBuilder ascii = new StringBuilder(json.length() + 1);
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c < 0x7F) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.append('\n').toString();
  }
}
