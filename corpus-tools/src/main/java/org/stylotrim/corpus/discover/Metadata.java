package org.stylotrim.corpus.discover;

import static org.stylotrim.corpus.io.Failures.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.sheet.Sheet;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning;
import org.stylotrim.corpus.warning.ListingWarning;

/**
 * Takes labels from a table. The column of files is the one that names most of them, so any header
 * will do, or none, as in JGAAP's list of author, path and title. A file without a label has "".
 */
final class Metadata {
  private static final List<String> LABEL_HEADERS =
      List.of(
          "label",
          "author",
          "author name",
          "author_name",
          "author-name",
          "autor",
          "auteur",
          "class");

  private final List<SourceFile> files;

  /** The indices of the files, by their lower-case names with and without the extension. */
  private final Map<String, List<Integer>> byName = new HashMap<>();

  private Metadata(List<SourceFile> files) {
    this.files = files;
    for (int i = 0; i < files.size(); i++) {
      SourceFile file = files.get(i);
      for (String name : List.of(file.fileName(), file.stem()).stream().distinct().toList()) {
        byName.computeIfAbsent(key(name), unused -> new ArrayList<>()).add(i);
      }
    }
  }

  static List<String> labels(Path table, List<SourceFile> files, Consumer<Warning> warnings) {
    Consumer<Warning> named =
        warning -> warnings.accept(new FileWarning.InFile(table.toString(), warning));
    return Failures.at(
        table.toString(),
        () -> {
          List<Row> rows = Sheet.of(Limits.read(table), null, named).head(Integer.MAX_VALUE);
          return new Metadata(files).labels(rows, named);
        });
  }

  private List<String> labels(List<Row> all, Consumer<Warning> warnings) {
    int width = all.stream().mapToInt(Row::width).max().orElse(0);
    int fileColumn = fileColumn(all, width);
    int start = 0;
    int labelColumn = -1;
    for (int i = 0; labelColumn < 0 && matches(all.get(i).cell(fileColumn)).isEmpty(); i++) {
      List<String> header = all.get(i).keys();
      labelColumn =
          LABEL_HEADERS.stream()
              .mapToInt(header::indexOf)
              .filter(c -> c >= 0)
              .findFirst()
              .orElse(-1);
      start = labelColumn < 0 ? 0 : i + 1;
    }
    if (labelColumn < 0) {
      boolean jgaap = fileColumn == 1 && width == 3 && all.get(0).cell(1).matches(".*[./\\\\].*");
      if (width != 2 && !jgaap) {
        throw new InputException("has no column named author or label. Name one so.");
      }
      labelColumn = 1 - fileColumn;
      if (!jgaap && matches(all.get(0).cell(fileColumn)).isEmpty()) {
        start = 1;
        warnings.accept(new ListingWarning.LabelColumnGuessed(all.get(0).cell(labelColumn)));
      }
    }
    String[] labels = new String[files.size()];
    List<String> strangers = new ArrayList<>();
    for (Row row : all.subList(start, all.size())) {
      String cell = row.cell(fileColumn);
      String label =
          FileNames.compose(row.cell(labelColumn).equals("NA") ? "" : row.cell(labelColumn));
      List<Integer> matches = matches(cell);
      if (matches.isEmpty() && !cell.isEmpty()) {
        strangers.add(cell);
      }
      if (matches.stream().map(i -> files.get(i).folders()).distinct().count() > 1) {
        throw fault(row, quote(cell) + " is the name of several files. Put its folder in front.");
      }
      for (int file : matches) {
        if (labels[file] != null && !labels[file].equalsIgnoreCase(label)) {
          throw fault(row, quote(cell) + " has had another label above. Keep one of them.");
        }
        labels[file] = label;
      }
    }
    List<String> unlisted =
        IntStream.range(0, labels.length)
            .filter(i -> labels[i] == null)
            .mapToObj(i -> files.get(i).fileName())
            .toList();
    if (!unlisted.isEmpty()) {
      warnings.accept(new ListingWarning.FilesNotInMetadata(unlisted));
    }
    if (!strangers.isEmpty()) {
      warnings.accept(new ListingWarning.MetadataWithoutFiles(strangers));
    }
    return Arrays.stream(labels).map(label -> label == null ? "" : label).toList();
  }

  private int fileColumn(List<Row> rows, int width) {
    int best = -1;
    long most = 0;
    for (int column = 0; column < width; column++) {
      long score = 0;
      for (Row row : rows) {
        // A title may equal the name of its file; a cell with an extension is surer.
        String cell = row.cell(column);
        score += matches(cell).isEmpty() ? 0 : FileNames.extension(cell).isEmpty() ? 2 : 3;
      }
      if (score > most) {
        most = score;
        best = column;
      }
    }
    if (best < 0) {
      throw new InputException(
          "names none of the texts. It needs the columns file and author, with file names such as "
              + quote(files.get(0).fileName())
              + ".");
    }
    return best;
  }

  /** The files of this name whose folders agree best with those in {@code cell}. */
  private List<Integer> matches(String cell) {
    List<String> parts = List.of(key(cell).split("[/\\\\]", -1));
    List<Integer> named = byName.getOrDefault(parts.get(parts.size() - 1), List.of());
    int best = named.stream().mapToInt(i -> sharedFolders(i, parts)).max().orElse(0);
    return named.stream().filter(i -> sharedFolders(i, parts) == best).toList();
  }

  private int sharedFolders(int file, List<String> parts) {
    List<String> folders = files.get(file).folders();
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

  private static InputException fault(Row row, String problem) {
    return new InputException("line " + row.line() + ": " + problem);
  }
}
