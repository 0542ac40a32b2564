package org.stylotrim.corpus.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The file in a result folder that lists what stylotrim wrote there, with checksums. */
public final class OutputMarker {
  public static final String NAME = ".stylotrim-output";

  private static final String HEADER = "stylotrim-output 1";
  private static final String SEPARATOR = "  ";

  private OutputMarker() {}

  /** The line that lists {@code file} as it is now. */
  public static String entry(Path file) throws IOException {
    return Sha256.of(Files.readAllBytes(file)) + SEPARATOR + file.getFileName();
  }

  /** The folder's entries; none if it has no marker, or one of an unknown version. */
  public static Set<String> entries(Path folder) throws IOException {
    Path marker = folder.resolve(NAME);
    String text = Files.isRegularFile(marker) ? new String(Files.readAllBytes(marker), UTF_8) : "";
    return text.lines().findFirst().filter(HEADER::equals).isPresent()
        ? text.lines().skip(1).collect(toSet())
        : Set.of();
  }

  /** The names of the files that the folder's marker lists. */
  public static Set<String> names(Path folder) throws IOException {
    return entries(folder).stream()
        .map(line -> line.replaceFirst(".*?" + SEPARATOR, ""))
        .collect(toSet());
  }

  public static void write(Path folder, List<String> entries) throws IOException {
    AtomicFiles.write(folder.resolve(NAME), HEADER + "\n" + String.join("\n", entries) + "\n");
  }
}
