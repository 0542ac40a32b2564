package org.stylotrim.corpus.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.Skipped;
import org.stylotrim.corpus.support.InputException;

/** Finds the texts in folders and zip files, and names and labels them. It reads none of them. */
public final class Inputs {
  private static final int EXAMPLES = 5;

  private Inputs() {}

  /**
   * Lists the texts in and under {@code paths}.
   *
   * @throws InputException if a path is missing, no text is found or the metadata does not fit
   */
  public static Listing scan(List<Path> paths, InputOptions options) {
    Path metadata = options.metadata();
    Walk walk = Walk.of(paths, metadata == null ? List.of() : List.of(metadata));
    List<Found> found = walk.texts;
    if (found.isEmpty()) {
      throw nothingFound(paths, walk);
    }
    found.sort(Comparator.comparing(Found::location));
    List<String> warnings = new ArrayList<>();
    if (!walk.companions.isEmpty()) {
      warnings.add("not read, being notes, tables or results: " + some(walk.companions) + ".");
    }
    List<String> labels =
        metadata == null
            ? LayoutLabels.of(found, warnings::add)
            : Metadata.labels(metadata, found, warnings::add);
    Map<String, String> spelling = Labels.unify(labels, warnings::add);
    List<String> names = uniqueNames(found, warnings::add);
    List<SourceFile> files = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      String label = labels.get(i).isEmpty() ? null : spelling.get(labels.get(i));
      files.add(new SourceFile(found.get(i), names.get(i), label));
    }
    files.sort(Comparator.comparing(SourceFile::name));
    walk.skipped.sort(Comparator.comparing(Skipped::location));
    return new Listing(files, walk.skipped, warnings);
  }

  /** The first few of {@code items}, and how many more there are. */
  static String some(List<String> items) {
    int more = items.size() - EXAMPLES;
    return items.stream().limit(EXAMPLES).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private static InputException nothingFound(List<Path> paths, Walk walk) {
    String where = some(paths.stream().map(Path::toString).toList());
    if (!walk.skipped.isEmpty()) {
      Skipped first = walk.skipped.get(0);
      String cause = first.location() + ": " + first.reason();
      return new InputException(
          first.location().equals(where) ? cause : where + ": holds no readable text. " + cause);
    }
    return new InputException(
        where
            + ": holds no texts"
            + (walk.companions.isEmpty()
                ? ". Name a folder of text, TEI, HTML, Markdown, EPUB, DOCX, ODT or PDF files."
                : ", only "
                    + some(walk.companions)
                    + ". To use a table, give it as the only input."));
  }

  /** Namesakes get as many of their folders as it takes, then their extension, then a number. */
  private static List<String> uniqueNames(List<Found> files, Consumer<String> warnings) {
    Map<String, List<Found>> namesakes = files.stream().collect(Collectors.groupingBy(Found::stem));
    Map<String, Integer> depths = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Found file : files) {
      int depth =
          depths.computeIfAbsent(
              file.stem(), stem -> depth(namesakes.getOrDefault(stem, List.of())));
      names.add(prefix(file, depth) + file.stem());
      uses.merge(names.get(names.size() - 1), 1, Integer::sum);
    }
    Set<String> taken = new HashSet<>(names);
    List<String> doubles = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (uses.getOrDefault(names.get(i), 0) > 1) {
        Found file = files.get(i);
        String full = names.get(i) + file.fileName().substring(file.stem().length());
        String name = full;
        for (int number = 2; !taken.add(name); number++) {
          name = full + " (" + number + ")";
        }
        names.set(i, name);
        doubles.add(file.location());
      }
    }
    if (!doubles.isEmpty()) {
      warnings.accept(
          "files of one name each count as a text: "
              + some(doubles)
              + ". If they are the same work, keep one.");
    }
    return names;
  }

  /** The fewest folders that part these files as well as all their folders do. */
  private static int depth(List<Found> namesakes) {
    long places =
        namesakes.stream().map(file -> prefix(file, Integer.MAX_VALUE)).distinct().count();
    int depth = 0;
    while (distinctAt(namesakes, depth) < places) {
      depth++;
    }
    return depth;
  }

  private static long distinctAt(List<Found> files, int depth) {
    return files.stream().map(file -> prefix(file, depth)).distinct().count();
  }

  private static String prefix(Found file, int depth) {
    List<String> folders = file.folders();
    return folders.subList(Math.max(0, folders.size() - depth), folders.size()).stream()
        .map(folder -> folder + "/")
        .collect(Collectors.joining());
  }
}
