package org.stylotrim.corpus.discover;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.support.InputException;

/**
 * A file on disk, in an archive or in memory. It holds no open file.
 *
 * @param location where it is, for messages
 * @param folders the folders from the one that the user named down to the file's own
 * @param size in bytes, unpacked
 * @param name unique in its listing
 * @param label the author that the file name, folder or metadata states
 */
public record SourceFile(
    String location,
    List<String> folders,
    String fileName,
    long size,
    Content content,
    String name,
    @Nullable String label) {
  /** Fetches the bytes anew at each call. */
  @FunctionalInterface
  public interface Content {
    byte[] read() throws IOException;
  }

  /** A file as a walk meets it, named by its stem and without a label. */
  SourceFile(String location, List<String> folders, String fileName, long size, Content content) {
    this(location, folders, fileName, size, content, FileNames.stem(fileName), null);
  }

  SourceFile named(String name, @Nullable String label) {
    return new SourceFile(location, folders, fileName, size, content, name, label);
  }

  String stem() {
    return FileNames.stem(fileName);
  }

  /** The extension in lower case and without its dot; empty if there is none. */
  public String extension() {
    return FileNames.extension(fileName);
  }

  /**
   * Reads the file.
   *
   * @throws InputException if it cannot be read; the error does not name the file
   */
  public byte[] bytes() {
    try {
      return content.read();
    } catch (IOException e) {
      throw new InputException(Failures.describe(e), e);
    }
  }
}
