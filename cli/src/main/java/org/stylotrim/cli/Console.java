package org.stylotrim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stylotrim.report.Presentation.printable;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.report.Presentation;

/** Standard output and error, on which the user's text cannot act as control codes. */
final class Console {

  private static final Presentation SPELLING = Presentation.ofCommand(List.of(), OptionNames::of);

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean quiet;
  private final Progress progress;
  private final List<Warning> held = new ArrayList<>();
  private boolean holding;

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

  /** Prints a document that has its own escaping. */
  void json(String document) {
    out.print(document);
    out.flush();
  }

  /** Warnings bear on the result, so even a quiet run shows them. */
  synchronized void warn(Warning warning) {
    if (holding) {
      held.add(warning);
    } else {
      warn(SPELLING.sentence(warning));
    }
  }

  /** Keeps warnings back until {@link #releaseWarnings}, so that repeated ones can be counted. */
  synchronized void holdWarnings() {
    holding = true;
  }

  synchronized void releaseWarnings() {
    SPELLING.sentences(held).forEach(this::warn);
    held.clear();
    holding = false;
  }

  void warn(String message) {
    error(err, "warning: " + message);
  }

  void note(String message) {
    if (!quiet) {
      err.println(printable(message));
    }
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
