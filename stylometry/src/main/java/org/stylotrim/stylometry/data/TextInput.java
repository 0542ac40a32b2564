package org.stylotrim.stylometry.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.corpus.table.Tables;

/** Where the texts or counts of a study come from. */
public sealed interface TextInput {
  /** Folders, archives and texts, or one table. */
  record OnDisk(List<Path> paths) implements TextInput {
    public OnDisk {
      paths = List.copyOf(paths);
    }

    @Override
    public String name() {
      return Wording.names(paths.stream().map(Path::toString).toList(), 1);
    }

    @Override
    public boolean isTable() {
      return paths.stream().anyMatch(TextInput::isTable);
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

  /** Whether it is already counted. */
  boolean isTable();

  /** Whether a path is a file of counts. */
  static boolean isTable(Path path) {
    return Files.isRegularFile(path) && Tables.isTable(path);
  }

  /** Whether nothing was given. */
  default boolean isEmpty() {
    return (this instanceof OnDisk disk && disk.paths().isEmpty())
        || (this instanceof InMemory memory && memory.texts().isEmpty());
  }
}
