package org.stylotrim.corpus.input;

import java.util.Locale;
import java.util.regex.Pattern;

/** Splits file names. */
final class FileNames {
  /** "Vol. 2" and "Melville.Typee" have no extension to lose. */
  private static final Pattern EXTENSION =
      Pattern.compile("[A-Za-z][A-Za-z0-9]{0,3}|(?i:xhtml|conllu?|markdown|pages|rdata|7z)");

  private FileNames() {}

  static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String tail = fileName.substring(dot + 1);
    return dot > 0 && EXTENSION.matcher(tail).matches() ? tail.toLowerCase(Locale.ROOT) : "";
  }

  static String stem(String fileName) {
    int length = extension(fileName).length();
    return length == 0 ? fileName : fileName.substring(0, fileName.length() - length - 1);
  }
}
