package org.stylotrim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Progress;

/** Standard output and error, on which the user's text cannot act as control codes. */
final class Console {
  private static final int WIDTH = 100;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean quiet;
  private final Progress progress;

  Console(PrintWriter out, PrintWriter err, boolean quiet) {
    this.out = out;
    this.err = err;
    this.quiet = quiet;
    progress = quiet || !errorIsTerminal() ? Progress.NONE : new ProgressBar(err, System::nanoTime);
  }

  /** UTF-8, except on a console that declares another encoding, as those of Windows do. */
  static PrintWriter writer(OutputStream stream) {
    java.io.Console console = systemConsole();
    Charset charset = console == null ? UTF_8 : console.charset();
    return new PrintWriter(new OutputStreamWriter(stream, charset), true);
  }

  static void error(PrintWriter err, String message) {
    if (errorIsTerminal()) {
      err.print(ProgressBar.ERASE);
    }
    err.println("stylotrim: " + printable(message));
  }

  Progress progress() {
    return progress;
  }

  void line(String text) {
    out.println(printable(text));
  }

  void blankLine() {
    out.println();
  }

  /** Prints {@code text} wrapped at spaces, each line after {@code indent}. */
  void paragraph(String indent, String text) {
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

  void table(TextTable table) {
    table.lines().forEach(this::line);
  }

  /** Prints a document that has its own escaping. */
  void json(String document) {
    out.print(document);
    out.flush();
  }

  /** Warnings bear on the result, so even a quiet run shows them. */
  void warn(String message) {
    error(err, "warning: " + message);
  }

  void note(String message) {
    if (!quiet) {
      err.println(printable(message));
    }
  }

  static String printable(String text) {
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

  private static boolean errorIsTerminal() {
    String fromLauncher = System.getProperty("stylotrim.terminal");
    return fromLauncher == null ? systemConsole() != null : Boolean.parseBoolean(fromLauncher);
  }

  // The launchers set jdk.console, with which Java 22 and later also give null off a terminal.
  @SuppressWarnings("SystemConsoleNull")
  private static java.io.@Nullable Console systemConsole() {
    return System.console();
  }
}
