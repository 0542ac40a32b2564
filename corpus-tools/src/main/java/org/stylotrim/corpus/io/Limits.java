package org.stylotrim.corpus.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stylotrim.corpus.support.InputException;

/** Bounds on input, set above real use, that turn a crash into a refusal. */
public final class Limits {
  /** How deep folders may be nested. */
  public static final int FOLDER_DEPTH = 64;

  /** How deep zip files may lie in each other. */
  public static final int ARCHIVE_DEPTH = 3;

  /** How many bytes one zip file may unpack to. */
  public static final long ARCHIVE_BYTES = 16L << 30;

  private static final int XML_DEPTH = 1000;
  private static final long FILE_BYTES = 512L << 20;
  private static final String MORE_MEMORY = "give Java more memory, as in JAVA_OPTS=-Xmx8g";

  static final String TOO_LARGE = "is too large for the memory. Split it or " + MORE_MEMORY + ".";

  private Limits() {}

  /** The largest file: its bytes, its text and its clean copy are in memory at once. */
  public static long fileBytes() {
    return Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / 12);
  }

  /** Refuses a file, or an unpacked part of one, that is over {@link #fileBytes}. */
  public static void checkSize(long bytes) {
    if (bytes > fileBytes()) {
      throw new InputException(
          "holds "
              + megabytes(bytes)
              + ", and the limit for one file is "
              + megabytes(fileBytes())
              + ". Split it"
              + (bytes <= FILE_BYTES ? " or " + MORE_MEMORY : "")
              + ".");
    }
  }

  /** Refuses a table whose numbers would take more than a quarter of the heap. */
  public static void checkCells(long rows, long columns, long notZero) {
    // A row costs about as much as 32 numbers, for its names and its arrays.
    if (32 * rows + notZero * 3 / 2 > Runtime.getRuntime().maxMemory() / 32) {
      throw new InputException(
          "has at least "
              + rows
              + " rows of "
              + columns
              + " columns, too many for the memory. Keep fewer features or "
              + MORE_MEMORY
              + ".");
    }
  }

  public static void checkArchive(long unpacked) {
    if (unpacked > ARCHIVE_BYTES) {
      throw new InputException(
          "unpacks to over " + (ARCHIVE_BYTES >> 30) + " GB. Unpack it and name the folder.");
    }
  }

  public static void checkXmlDepth(int depth) {
    if (depth > XML_DEPTH) {
      throw new InputException(
          "nests elements more than " + XML_DEPTH + " deep. Flatten it, or save it as text.");
    }
  }

  /** Reads a whole file within the size limit. Errors do not name it. */
  public static byte[] read(Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw new InputException("is a folder. Name a file.");
      }
      checkSize(Files.size(path));
      if (Files.isRegularFile(path)) {
        return Files.readAllBytes(path);
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        byte[] bytes = pipe.readNBytes((int) fileBytes() + 1);
        checkSize(bytes.length);
        return bytes;
      }
    } catch (IOException e) {
      throw new InputException(Failures.describe(e), e);
    }
  }

  private static String megabytes(long bytes) {
    return (((bytes - 1) >> 20) + 1) + " MB";
  }
}
