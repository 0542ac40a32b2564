package org.stylotrim.corpus.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.EncodingWarning;

/**
 * From bytes to characters. What the bytes prove comes first: a byte-order mark, the pattern of
 * UTF-16, valid UTF-8. Then comes what the user or the file states, and only then a guess. So one
 * stated encoding serves a folder that also holds Unicode files.
 */
public final class Decoding {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final char REPLACEMENT = 0xFFFD;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final String WINDOWS_1252_CHARACTERS = allCharacters(WINDOWS_1252);
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)<(?:\\?xml|meta)\\s[^>]*?(?:encoding|charset)\\s*=\\s*[\"']?([a-z][\\w-]*)");
  private static final Map<String, String> ALIASES =
      Map.of(
          "macroman", "x-MacRoman",
          "macintosh", "x-MacRoman",
          "mac", "x-MacRoman",
          "maccyrillic", "x-MacCyrillic",
          "latin1", "ISO-8859-1",
          "latin2", "ISO-8859-2",
          "latin9", "ISO-8859-15",
          "utf8sig", "UTF-8",
          "utf16le", "UTF-16LE",
          "utf16be", "UTF-16BE");

  private Decoding() {}

  /** A file's characters, without a byte-order mark, and how they were found. */
  public record Decoded(String text, String encoding, boolean guessed, List<Warning> warnings) {
    /** Passes on the warnings, or at least that there was a guess. */
    public void reportForTable(Consumer<Warning> listener) {
      if (guessed && warnings.isEmpty()) {
        listener.accept(new EncodingWarning.GuessedForTable(encoding));
      }
      warnings.forEach(listener);
    }
  }

  /** The encoding of this name, or an error that lists the usual ones. */
  public static Charset charset(String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    try {
      return Charset.forName(ALIASES.getOrDefault(key, name.strip()));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding "
              + Failures.quote(name)
              + ". Use a name such as UTF-8, UTF-16LE, windows-1252, ISO-8859-15, MacRoman,"
              + " windows-1250, windows-1251 or KOI8-R.",
          e);
    }
  }

  /** The code page that an XML or HTML file declares, or null. Unicode shows without that. */
  public static @Nullable String declared(byte[] bytes) {
    Matcher declaration =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 2048), ISO_8859_1));
    if (!declaration.find() || !Charset.isSupported(declaration.group(1))) {
      return null;
    }
    String name = Charset.forName(declaration.group(1)).name();
    // As in browsers, Latin-1 stands for its superset.
    return name.matches("(?i).*(UTF|ASCII).*")
        ? null
        : name.equals("ISO-8859-1") ? WINDOWS_1252.name() : name;
  }

  /** The character that byte {@code b} is in Windows-1252, or in Latin-1 where that has none. */
  public static char windows1252(int b) {
    char c = WINDOWS_1252_CHARACTERS.charAt(b);
    return c == REPLACEMENT ? (char) b : c;
  }

  /** Decodes a whole file, and refuses a binary one. Errors and warnings do not name it. */
  public static Decoded decode(byte[] bytes, @Nullable String stated) {
    Charset named = stated == null ? null : charset(stated);
    boolean marked = Signatures.startsWith(bytes, "\u00ef\u00bb\u00bf");
    Charset given = marked ? UTF_8 : named;
    Charset wide = WideEncodings.marked(bytes);
    if (wide != null) {
      return decodeAs(bytes, wide, false);
    }
    if (given != null && (given.equals(UTF_16LE) || given.equals(UTF_16BE))) {
      return decodeAs(bytes, given, false);
    }
    wide = WideEncodings.unmarked(bytes);
    if (wide != null) {
      return decodeAs(bytes, wide, true);
    }
    if (given != null && given.name().matches("UTF-(16|32).*|ISO-2022.*")) {
      return decodeAs(bytes, given, false);
    }
    refuseBinary(bytes);
    String text = new String(bytes, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return finish(text, "UTF-8", false, new ArrayList<>());
    }
    Mended mended = mendUtf8(bytes);
    // Other encodings form valid sequences by chance: rarely in Latin script, often in Chinese.
    boolean mostlyValid = mended.valid() >= 2 * mended.bad();
    if (UTF_8.equals(given)
        || mended.bad() == 0
        || (given == null && (mostlyValid || mended.mixed()))) {
      List<Warning> warnings = new ArrayList<>();
      if (mended.bad() > 0) {
        warnings.add(new EncodingWarning.StrayBytes(mended.bad(), mended.firstBadLine()));
      }
      return finish(mended.text(), "UTF-8", false, warnings);
    }
    if (given != null) {
      return decodeAs(bytes, given, false);
    }
    CodePages.Guess guess = CodePages.guess(bytes);
    Decoded decoded = decodeAs(bytes, guess.charset(), true);
    List<Warning> warnings = new ArrayList<>(decoded.warnings());
    guess.doubt().ifPresent(warnings::add);
    return new Decoded(decoded.text(), decoded.encoding(), true, warnings);
  }

  static String allCharacters(Charset singleByte) {
    byte[] all = new byte[256];
    for (int b = 0; b < all.length; b++) {
      all[b] = (byte) b;
    }
    return new String(all, singleByte);
  }

  private static Decoded decodeAs(byte[] bytes, Charset charset, boolean guessed) {
    return finish(new String(bytes, charset), name(charset), guessed, new ArrayList<>());
  }

  /** A name that users know and that {@link #charset} accepts. */
  static String name(Charset charset) {
    return charset.name().replace("x-Mac", "Mac");
  }

  private static Decoded finish(String raw, String name, boolean guessed, List<Warning> warnings) {
    String text = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? raw.substring(1) : raw;
    int lost = text.indexOf(REPLACEMENT);
    if (lost >= 0) {
      long count = text.chars().filter(c -> c == REPLACEMENT).count();
      warnings.add(new EncodingWarning.LostCharacters(count, lineOf(text, lost), name));
    }
    return new Decoded(text, name, guessed, warnings);
  }

  /** Text has a stray control character at most, or padding at its end. */
  private static void refuseBinary(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && (bytes[end - 1] == 0 || bytes[end - 1] == 0x1A)) {
      end--;
    }
    int step = Math.max(1, end / 8192) | 1;
    int controls = 0;
    for (int i = 0; i < end; i += step) {
      int b = bytes[i];
      controls += b >= 0 && b < ' ' && (b < '\t' || b > '\r') && b != 0x1B ? 1 : 0;
    }
    if ((controls > 2 && 40L * controls * step > end) || (end == 0 && bytes.length > 1)) {
      throw new InputException("is a binary file, not text. Save it as text, or remove it.");
    }
  }

  /**
   * UTF-8 with the stray bytes read as Windows-1252.
   *
   * @param mixed whether the valid sequences are Latin letters and punctuation that no code page
   *     would form by chance
   */
  private record Mended(String text, int valid, int bad, long firstBadLine, boolean mixed) {}

  private static Mended mendUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int bad = 0;
    int firstBad = 0;
    int valid = 0;
    int western = 0;
    while (true) {
      int from = out.position();
      boolean error = decoder.decode(in, out, true).isError();
      for (int i = from; i < out.position(); i++) {
        char c = out.get(i);
        valid += c >= 0x80 ? 1 : 0;
        western += (c >= 0xA0 && c <= 0x17F) || (c >= '–' && c <= '…') ? 1 : 0;
      }
      if (!error) {
        String text = out.flip().toString();
        boolean mixed = western > 0 && 10L * western >= 9L * valid && 10L * western >= bad;
        return new Mended(text, valid, bad, lineOf(text, firstBad), mixed);
      }
      firstBad = bad++ == 0 ? out.position() : firstBad;
      out.put(windows1252(in.get() & 0xFF));
    }
  }

  private static long lineOf(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
