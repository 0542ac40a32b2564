package org.stylotrim.corpus.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Supplier;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;

/** Puts failures into words for the user. */
public final class Failures {
  private static final int EXAMPLES = 5;

  private Failures() {}

  /** The cause and the remedy, without the file's name. */
  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder. Check the path.";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied. Make it readable.";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return "cannot be read (" + (reason == null ? "damaged or cut short" : reason) + ").";
  }

  /** Runs a reader whose errors name no file, and puts {@code location} in front of them. */
  public static <T> T at(String location, Supplier<T> reader) {
    try {
      return guarded(reader);
    } catch (InputException e) {
      throw new InputException(Message.of("%s: %s", location, e.explanation()), e);
    }
  }

  /** Runs a reader, and blames the input if it runs out of memory or stack. */
  public static <T> T guarded(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      // The limits foresee our own needs, but not those of a library's tree. It is garbage by now.
      throw new InputException(Limits.TOO_LARGE, e);
    } catch (StackOverflowError e) {
      throw new InputException("is nested too deeply. Save it as plain text.", e);
    }
  }

  /** The first few of {@code items}, and how many more there are. */
  public static String some(List<String> items) {
    return some(items, EXAMPLES);
  }

  /** At most {@code shown} of {@code items}, and how many more there are. */
  public static String some(List<String> items, int shown) {
    int more = items.size() - shown;
    return more > 0
        ? String.join(", ", items.subList(0, shown)) + " and " + more + " more"
        : String.join(", ", items);
  }

  /** Quotes a piece of the user's file, short enough and safe for one line of a terminal. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "\"";
  }
}
