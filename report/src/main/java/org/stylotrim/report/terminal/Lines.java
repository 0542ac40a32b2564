package org.stylotrim.report.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines for a terminal, in which the user's text cannot act as control codes. */
public final class Lines {
  private static final int WIDTH = 100;

  private final List<String> lines = new ArrayList<>();

  public List<String> all() {
    return List.copyOf(lines);
  }

  public void line(String text) {
    lines.add(printable(text));
  }

  public void blankLine() {
    lines.add("");
  }

  /** Adds {@code text} wrapped at spaces, each line after {@code indent}. */
  public void paragraph(String indent, String text) {
    StringBuilder line = new StringBuilder(indent);
    for (String word : text.split(" ", -1)) {
      if (line.length() > indent.length()) {
        if (line.length() + word.length() >= WIDTH) {
          line(line.toString());
          line = new StringBuilder(indent);
        } else {
          line.append(' ');
        }
      }
      line.append(word);
    }
    line(line.toString());
  }

  public void table(TextTable table) {
    table.lines().forEach(this::line);
  }

  /** {@code text} with control codes and changes of direction written as escapes. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || reorders) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
