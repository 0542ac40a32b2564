package org.stylotrim.corpus.input.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.InputException;

/** From bytes to characters. */
public final class Decoding {
  private Decoding() {}

  /** A file's characters and how they were found. */
  public record Decoded(String text, String encoding, boolean guessed, List<String> warnings) {}

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("Unknown encoding " + name, e);
    }
  }

  public static Decoded decode(byte[] bytes, @Nullable String stated) {
    String text = new String(bytes, stated == null ? StandardCharsets.UTF_8 : charset(stated));
    if (text.indexOf(0xFFFD) >= 0) {
      return new Decoded(
          new String(bytes, charset("windows-1252")), "windows-1252", true, List.of());
    }
    return new Decoded(
        text.startsWith("\ufeff") ? text.substring(1) : text, "UTF-8", false, List.of());
  }
}
