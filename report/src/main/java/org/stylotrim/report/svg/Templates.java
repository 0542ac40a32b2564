package org.stylotrim.report.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.stylotrim.corpus.support.Message;

/** Renders the templates among this module's resources. */
public final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .nullValue("")
          .emptyStringIsFalse(true)
          .withFormatter(Templates::format)
          .withEscaper(Templates::escape)
          .withLoader(name -> new StringReader(resource(name + ".mustache")));
  private static final Pattern HARMFUL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff&&[^\\n\\t]]");
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  public static String render(String name, Object model) {
    StringWriter out = new StringWriter();
    render(name, model, out);
    return out.toString();
  }

  public static void render(String name, Object model, Writer out) {
    COMPILED
        .computeIfAbsent(name, key -> COMPILER.compile(resource(key + ".mustache")))
        .execute(model, out);
  }

  /** The value of a section is formatted only to see if it is empty, and may be a whole figure. */
  private static String format(Object value) {
    return value instanceof Record && !(value instanceof Message) ? "record" : value.toString();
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
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    String safe = HARMFUL.matcher(text).replaceAll("\ufffd").replace("&", "&amp;");
    return safe.replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  private static boolean isPlain(char c) {
    return c > '>' ? c < 0x7f || (c >= 0xa0 && c < 0x202a) : c >= ' ' && "&<>\"'".indexOf(c) < 0;
  }
}
