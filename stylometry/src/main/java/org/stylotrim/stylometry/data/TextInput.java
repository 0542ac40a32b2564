package org.stylotrim.stylometry.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.corpus.table.Tables;

/** Where the texts or counts of a study come from. */
public sealed interface TextInput {
  /** Folders, archives and texts, or one table. */
  record OnDisk(List<Path> paths, InputOptions options) implements TextInput {
    public OnDisk {
      paths = List.copyOf(paths);
    }

    public OnDisk(List<Path> paths) {
      this(paths, InputOptions.defaults());
    }

    @Override
    public TextInput readWith(InputOptions given) {
      return new OnDisk(paths, given);
    }

    @Override
    public String name() {
      return Wording.names(paths.stream().map(Path::toString).toList(), 1);
    }

    @Override
    public boolean isTable() {
      return paths.stream().anyMatch(this::isTable);
    }

    /** Whether a path is a file of counts. */
    boolean isTable(Path path) {
      return Files.isRegularFile(path) && Tables.isTable(path, options);
    }
  }

  /** Texts that a program holds. */
  record InMemory(List<NamedText> texts) implements TextInput {
    public InMemory {
      texts = List.copyOf(texts);
    }

    @Override
    public String name() {
      return "texts";
    }

    @Override
    public boolean isTable() {
      return false;
    }
  }

  /** The bytes of a table file. */
  record TableBytes(String name, byte[] bytes) implements TextInput {
    @Override
    public boolean isTable() {
      return true;
    }
  }

  /** The input, as messages name it. */
  String name();

  /** Where it lies, if on disk. */
  default List<Path> paths() {
    return List.of();
  }

  /** Whether it is already counted. */
  boolean isTable();

  /** The same input under options that may decide whether a table holds texts or counts. */
  default TextInput readWith(InputOptions options) {
    return this;
  }

  /** Whether nothing was given. */
  default boolean isEmpty() {
    return (this instanceof OnDisk disk && disk.paths().isEmpty())
        || (this instanceof InMemory memory && memory.texts().isEmpty());
  }
}
