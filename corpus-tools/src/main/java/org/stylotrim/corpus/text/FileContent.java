package org.stylotrim.corpus.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Signatures;

/** A file's bytes, decoded or unpacked once, when a format first asks for that. For one thread. */
public final class FileContent {
  private static final int START = 1024;
  private static final int HEAD = 1 << 16;

  /** The first tag that is not a declaration, an instruction or a comment. */
  private static final Pattern TAG =
      Pattern.compile(
          "<!--.*?(?:-->|$)|<!ENTITY\\s[^\"'>]*(?:\"[^\"]*\"|'[^']*')|<([A-Za-z][\\w.:-]*)",
          Pattern.DOTALL);

  private final byte[] bytes;
  private final String extension;
  private final InputOptions options;
  private final String start;
  private Decoding.@Nullable Decoded decoded;
  private @Nullable String head;
  private @Nullable Zip zip;

  public FileContent(byte[] bytes, String extension, InputOptions options) {
    this.bytes = bytes;
    this.extension = extension;
    this.options = options;
    start = new String(bytes, 0, Math.min(bytes.length, START), ISO_8859_1);
  }

  public byte[] bytes() {
    return bytes;
  }

  /** In lower case and without its dot; empty if there is none. */
  public String extension() {
    return extension;
  }

  public InputOptions options() {
    return options;
  }

  /** The first kilobyte, a character for each byte. */
  public String start() {
    return start;
  }

  public boolean isZip() {
    return Signatures.isZip(bytes);
  }

  public Zip zip() {
    if (zip == null) {
      zip = Zip.of(bytes);
    }
    return zip;
  }

  /** The characters of the whole file. A binary file is refused. */
  public String text() {
    if (decoded == null) {
      boolean mayDeclare = options.encoding() == null && start.stripLeading().startsWith("<");
      decoded = Decoding.decode(bytes, mayDeclare ? Decoding.declared(bytes) : options.encoding());
    }
    return decoded.text();
  }

  /** How the file was decoded; null if no format asked for its {@link #text}. */
  public Decoding.@Nullable Decoded decoded() {
    return decoded;
  }

  /** Enough of the text to tell its format, without the space in front. */
  public String head() {
    if (head == null) {
      head = text().substring(0, Math.min(text().length(), HEAD)).stripLeading();
    }
    return head;
  }

  /** Whether the root element is that of TEI, P4 or P5. */
  public boolean hasTeiRoot() {
    return root().matches("tei(\\.2|corpus)?");
  }

  /** The name of the root element, in lower case and without its prefix; "" if there is none. */
  public String root() {
    Matcher tag = TAG.matcher(head().startsWith("<") ? head() : "");
    while (tag.find()) {
      if (tag.group(1) != null) {
        return tag.group(1).replaceFirst(".*:", "").toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }
}
