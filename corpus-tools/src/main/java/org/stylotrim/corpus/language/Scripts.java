package org.stylotrim.corpus.language;

/** What a reader must know of a script before it knows the language. */
public final class Scripts {
  private Scripts() {}

  /** Whether a character is an ideograph, kana or one of their marks, which no space parts. */
  public static boolean isUnspaced(char c) {
    return (c > 0x3000 && c < 0xA000) || (c > 0xFF00 && c <= 0xFF9F);
  }

  /** Whether a token begins with such a character. */
  public static boolean isUnspaced(String token) {
    return !token.isEmpty() && isUnspaced(token.charAt(0));
  }
}
