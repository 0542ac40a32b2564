package org.stylotrim.corpus.discover;

import java.io.IOException;
import java.util.List;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.support.InputException;

/**
 * A file that a scan met, before it has a name and a label.
 *
 * @param folders the folders from the one that the user named down to the file's own
 */
record Found(String location, List<String> folders, String fileName, long size, Content content) {
  /** Fetches the bytes anew at each call. */
  @FunctionalInterface
  interface Content {
    byte[] read() throws IOException;
  }

  String stem() {
    return FileNames.stem(fileName);
  }

  byte[] bytes() {
    try {
      return content.read();
    } catch (IOException e) {
      throw new InputException(location + ": " + Failures.describe(e), e);
    } catch (InputException e) {
      throw new InputException(location + ": " + e.getMessage(), e);
    }
  }
}
