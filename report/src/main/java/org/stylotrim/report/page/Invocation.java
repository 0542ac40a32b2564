package org.stylotrim.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stylotrim.corpus.support.Setting;

/**
 * How the program was run.
 *
 * @param arguments all that followed the program's name; none if a library was called
 * @param names how settings are spelt
 */
public record Invocation(List<String> arguments, Function<Setting, String> names) {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
  private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[\\w:.\\\\/-]+");

  public Invocation {
    arguments = List.copyOf(arguments);
  }

  /** The command, quoted for this platform's shell. */
  String command() {
    return arguments.isEmpty()
        ? ""
        : command(System.getProperty("os.name", "").startsWith("Windows"));
  }

  String command(boolean windows) {
    return arguments.stream()
        .map(word -> windows ? quoteForWindows(word) : quote(word))
        .collect(Collectors.joining(" ", "stylotrim ", ""));
  }

  private static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Backslashes before a quote are doubled, or they would escape it. */
  private static String quoteForWindows(String word) {
    return PLAIN_ON_WINDOWS.matcher(word).matches()
        ? word
        : '"' + word.replaceAll("(\\\\+)(\"|$)", "$1$1$2").replace("\"", "\"\"") + '"';
  }
}
