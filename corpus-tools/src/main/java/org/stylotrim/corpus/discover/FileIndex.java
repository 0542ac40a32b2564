package org.stylotrim.corpus.discover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stylotrim.corpus.io.FileNames;

/** Finds files by what a user writes for them: a name or a path, with or without extension. */
final class FileIndex {
  private final Map<String, List<SourceFile>> byName = new HashMap<>();

  FileIndex(List<SourceFile> files) {
    Set<SourceFile> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (SourceFile file : files) {
      if (seen.add(file)) {
        Stream.of(file.fileName(), file.stem())
            .distinct()
            .forEach(name -> byName.computeIfAbsent(key(name), k -> new ArrayList<>()).add(file));
      }
    }
  }

  /** The files of this name whose folders agree best with those in {@code cell}. */
  List<SourceFile> matches(String cell) {
    // The id of a row may hold a slash.
    List<String> parts =
        byName.containsKey(key(cell))
            ? List.of(key(cell))
            : List.of(key(cell).split("[/\\\\]", -1));
    List<SourceFile> named = byName.getOrDefault(parts.get(parts.size() - 1), List.of());
    int best = named.stream().mapToInt(file -> sharedFolders(file, parts)).max().orElse(0);
    return named.stream().filter(file -> sharedFolders(file, parts) == best).toList();
  }

  private static int sharedFolders(SourceFile file, List<String> parts) {
    List<String> folders = file.folders();
    int shared = 0;
    while (shared < Math.min(folders.size(), parts.size() - 1)
        && key(folders.get(folders.size() - 1 - shared))
            .equals(parts.get(parts.size() - 2 - shared))) {
      shared++;
    }
    return shared;
  }

  private static String key(String name) {
    return FileNames.compose(name).toLowerCase(Locale.ROOT);
  }
}
