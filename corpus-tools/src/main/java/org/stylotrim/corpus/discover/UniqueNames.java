package org.stylotrim.corpus.discover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.ListingWarning;

/** Namesakes get as many of their folders as it takes, then their extension, then a number. */
final class UniqueNames {
  private UniqueNames() {}

  static List<String> of(List<SourceFile> files, Consumer<Warning> warnings) {
    Map<String, List<SourceFile>> namesakes =
        files.stream().collect(Collectors.groupingBy(SourceFile::stem));
    Map<String, Integer> depths = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (SourceFile file : files) {
      int depth =
          depths.computeIfAbsent(
              file.stem(), stem -> depth(namesakes.getOrDefault(stem, List.of())));
      // A row's number alone would say nothing.
      boolean numbered = file.row() != null && file.row().numbered();
      names.add(prefix(file, numbered ? Math.max(1, depth) : depth) + file.stem());
      uses.merge(names.get(names.size() - 1), 1, Integer::sum);
    }
    Set<String> taken = new HashSet<>();
    names.stream().filter(name -> uses.getOrDefault(name, 0) == 1).forEach(taken::add);
    List<String> doubles = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (uses.getOrDefault(names.get(i), 0) > 1) {
        SourceFile file = files.get(i);
        String extension =
            file.row() != null ? "" : file.fileName().substring(file.stem().length());
        names.set(i, untaken(names.get(i) + extension, taken));
        doubles.add(file.location());
      }
    }
    if (!doubles.isEmpty()) {
      warnings.accept(new ListingWarning.Namesakes(doubles));
    }
    return names;
  }

  /** Takes {@code wanted}, or else that with the first free number after it. */
  static String untaken(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  /** The fewest folders that part these files as well as all their folders do. */
  private static int depth(List<SourceFile> namesakes) {
    long places =
        namesakes.stream().map(file -> prefix(file, Integer.MAX_VALUE)).distinct().count();
    int depth = 0;
    while (distinctAt(namesakes, depth) < places) {
      depth++;
    }
    return depth;
  }

  private static long distinctAt(List<SourceFile> files, int depth) {
    return files.stream().map(file -> prefix(file, depth)).distinct().count();
  }

  private static String prefix(SourceFile file, int depth) {
    List<String> folders = file.folders();
    return folders.subList(Math.max(0, folders.size() - depth), folders.size()).stream()
        .map(folder -> folder + "/")
        .collect(Collectors.joining());
  }
}
