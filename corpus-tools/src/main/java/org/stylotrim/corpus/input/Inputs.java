package org.stylotrim.corpus.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stylotrim.corpus.input.internal.Failures;
import org.stylotrim.corpus.support.InputException;

/** Finds the texts in folders. */
public final class Inputs {
  private Inputs() {}

  /** Lists the files in and under {@code paths}. */
  public static Listing scan(List<Path> paths, InputOptions options) {
    List<SourceFile> files = new ArrayList<>();
    for (Path root : paths) {
      try (Stream<Path> walk = Files.walk(root)) {
        for (Path path : walk.filter(Files::isRegularFile).sorted().toList()) {
          String name = String.valueOf(path.getFileName());
          Found found =
              new Found(
                  path.toString(),
                  List.of(),
                  name,
                  Files.size(path),
                  () -> Files.readAllBytes(path));
          int cut = name.indexOf('_');
          files.add(new SourceFile(found, found.stem(), cut > 0 ? name.substring(0, cut) : null));
        }
      } catch (IOException e) {
        throw new InputException(root + ": " + Failures.describe(e), e);
      }
    }
    if (files.isEmpty()) {
      throw new InputException(paths + ": no texts found.");
    }
    return new Listing(files, List.of(), List.of());
  }
}
