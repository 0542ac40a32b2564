package org.stylotrim.corpus.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning.SkippedFile;
import org.stylotrim.corpus.warning.ListingWarning;

/** Finds the texts in folders and zip files, and names and labels them. It reads none of them. */
public final class Inputs {

  private Inputs() {}

  /**
   * Lists the texts in and under {@code paths}.
   *
   * @throws InputException if a path is missing, no text is found or the metadata does not fit
   */
  public static Listing scan(List<Path> paths, InputOptions options) {
    Path metadata = options.metadata();
    Walk walk = Walk.of(paths, metadata == null ? List.of() : List.of(metadata));
    List<SourceFile> found = walk.texts;
    if (found.isEmpty()) {
      throw nothingFound(paths, walk);
    }
    found.sort(Comparator.comparing(SourceFile::location));
    List<Warning> warnings = new ArrayList<>();
    if (!walk.companions.isEmpty()) {
      warnings.add(new ListingWarning.CompanionsNotRead(walk.companions));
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
      files.add(found.get(i).named(names.get(i), label));
    }
    files.sort(Comparator.comparing(SourceFile::name));
    walk.skipped.sort(Comparator.comparing(SkippedFile::location));
    return new Listing(files, walk.skipped, warnings);
  }

  /**
   * Lists texts that are in memory.
   *
   * @throws InputException if there is none, or a name is blank or taken twice
   */
  public static Listing of(List<NamedText> texts) {
    if (texts.isEmpty()) {
      throw new InputException("There are no texts. Give at least one.");
    }
    List<Warning> warnings = new ArrayList<>();
    Map<String, String> spelling =
        Labels.unify(texts.stream().map(NamedText::label).toList(), warnings::add);
    Map<String, SourceFile> files = new TreeMap<>();
    for (NamedText text : texts) {
      String name = text.name();
      if (name.isBlank() || files.containsKey(name)) {
        throw new InputException(
            "Each text needs a name of its own, and " + Failures.quote(name) + " is none.");
      }
      String label =
          text.label() == null || text.label().isBlank() ? null : spelling.get(text.label());
      SourceFile.Content content = () -> text.text().getBytes(UTF_8);
      files.put(
          name,
          new SourceFile(
              name, List.of(), name + ".txt", text.text().length(), content, name, label));
    }
    return new Listing(List.copyOf(files.values()), List.of(), warnings);
  }

  private static InputException nothingFound(List<Path> paths, Walk walk) {
    String where = Failures.some(paths.stream().map(Path::toString).toList());
    if (!walk.skipped.isEmpty()) {
      SkippedFile first = walk.skipped.get(0);
      Message cause = Message.of("%s: %s", first.location(), first.reason());
      return new InputException(
          first.location().equals(where)
              ? cause
              : Message.of("%s: holds no readable text. %s", where, cause));
    }
    return new InputException(
        where
            + ": holds no texts"
            + (walk.companions.isEmpty()
                ? ". Name a folder of text, TEI, HTML, Markdown, EPUB, DOCX, ODT or PDF files."
                : ", only "
                    + Failures.some(walk.companions)
                    + ". To use a table, give it as the only input."));
  }

  /** Namesakes get as many of their folders as it takes, then their extension, then a number. */
  private static List<String> uniqueNames(List<SourceFile> files, Consumer<Warning> warnings) {
    Map<String, List<SourceFile>> namesakes =
        files.stream().collect(Collectors.groupingBy(SourceFile::stem));
    Map<String, Integer> depths = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (SourceFile file : files) {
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
        SourceFile file = files.get(i);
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
      warnings.accept(new ListingWarning.Namesakes(doubles));
    }
    return names;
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
