package org.stylotrim.corpus.discover;

import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.FileNames;

/** One text on disk or in an archive. It holds no content and no open file. */
public final class SourceFile {
  private final Found found;
  private final String name;
  private final @Nullable String label;

  SourceFile(Found found, String name, @Nullable String label) {
    this.found = found;
    this.name = name;
    this.label = label;
  }

  /** The file name less its extension, made unique in its listing. */
  public String name() {
    return name;
  }

  /** The author that the file name, folder or metadata states. */
  public @Nullable String label() {
    return label;
  }

  /** Where the file is, for messages. */
  public String location() {
    return found.location();
  }

  /** The extension in lower case and without its dot; empty if there is none. */
  public String extension() {
    return FileNames.extension(found.fileName());
  }

  /** The size in bytes, unpacked. */
  public long size() {
    return found.size();
  }

  /**
   * Reads the file.
   *
   * @throws org.stylotrim.corpus.support.InputException if it cannot be read
   */
  public byte[] bytes() {
    return found.bytes();
  }

  @Override
  public String toString() {
    return location();
  }
}
