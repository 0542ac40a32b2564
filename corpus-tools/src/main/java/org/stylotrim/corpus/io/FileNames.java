package org.stylotrim.corpus.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads and splits file names. */
public final class FileNames {
  /** "Vol. 2" and "Melville.Typee" have no extension to lose. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9]{0,3}|(?i:xhtml|jsonl|ndjson|conllu?|markdown|pages|rdata|sqlite|7z)");

  private static final char UNDECODED = 0xFFFD;

  private FileNames() {}

  /**
   * The last part of {@code path}, composed. Under the POSIX locale Java cannot decode an accent in
   * a name, but the path's URI still has the bytes.
   */
  public static String of(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    String name = absolute.getFileName() == null ? "" : absolute.getFileName().toString();
    if (name.indexOf(UNDECODED) >= 0) {
      String raw = absolute.toUri().getRawPath().replaceFirst("/$", "").replace("+", "%2B");
      String escaped = raw.substring(raw.lastIndexOf('/') + 1);
      name = URLDecoder.decode(escaped, UTF_8);
      name = name.indexOf(UNDECODED) < 0 ? name : URLDecoder.decode(escaped, ISO_8859_1);
    }
    return compose(name);
  }

  /** macOS stores names decomposed; the same author must not become two. */
  public static String compose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  public static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String tail = fileName.substring(dot + 1);
    return dot > 0 && EXTENSION.matcher(tail).matches() ? tail.toLowerCase(Locale.ROOT) : "";
  }

  public static String stem(String fileName) {
    int length = extension(fileName).length();
    return length == 0 ? fileName : fileName.substring(0, fileName.length() - length - 1);
  }
}
