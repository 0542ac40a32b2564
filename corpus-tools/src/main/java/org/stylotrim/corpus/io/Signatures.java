package org.stylotrim.corpus.io;

/** Recognises files by their first bytes. */
public final class Signatures {
  private Signatures() {}

  /** Whether {@code bytes} begin with {@code signature}, whose characters stand for bytes. */
  public static boolean startsWith(byte[] bytes, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (i >= bytes.length || bytes[i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isZip(byte[] bytes) {
    return startsWith(bytes, "PK\3\4") || startsWith(bytes, "PK\5\6");
  }

  /** The container of .doc and .xls, and of any Office file with a password. */
  public static boolean isOldOffice(byte[] bytes) {
    return startsWith(bytes, "\u00d0\u00cf\21\u00e0");
  }
}
