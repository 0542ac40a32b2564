package org.stylotrim.corpus.warning;

import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Warning;

/** Warnings about one file or folder. */
public sealed interface FileWarning extends Warning {
  /** Says where a warning arose that names no file itself. */
  record InFile(String location, Warning warning) implements FileWarning {}

  record SkippedFile(String location, Message reason) implements FileWarning {}

  record ReplacedFile(String location, String backup) implements FileWarning {}

  record CacheNotWritable(String folder, String reason) implements FileWarning {}
}
