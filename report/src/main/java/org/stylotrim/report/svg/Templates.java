package org.stylotrim.report.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Renders the templates among this module's resources. */
public final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .nullValue("")
          .emptyStringIsFalse(true)
          .withEscaper(Templates::escape)
          .withLoader(name -> new StringReader(resource(name + ".mustache")));
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  public static String render(String name, Object model) {
    return COMPILED
        .computeIfAbsent(name, key -> COMPILER.compile(resource(key + ".mustache")))
        .execute(model);
  }

  public static String resource(String name) {
    return TEXTS.computeIfAbsent(name, Templates::read);
  }

  private static String read(String name) {
    try (InputStream in = Templates.class.getResourceAsStream("/org/stylotrim/report/" + name)) {
      // A checkout may have changed the line ends, on which the script's checksum depends.
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For HTML and XML alike. What XML forbids, or would reorder the page, becomes U+FFFD. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.appendCodePoint(isHarmless(c) ? c : 0xFFFD);
      }
    }
    return safe.toString();
  }

  private static boolean isHarmless(int c) {
    if (c < 0xA0) {
      return c == '\n' || c == '\t' || !Character.isISOControl(c);
    }
    boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return !reorders && (c < 0xD800 || c > 0xDFFF) && c != 0xFFFE && c != 0xFFFF;
  }
}
