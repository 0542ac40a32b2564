package org.stylotrim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.Texts;

/** From parsed arguments to the API's. */
final class Arguments {
  private Arguments() {}

  /** An option that was left out leaves the API's default in place. */
  static <T> void ifGiven(@Nullable T value, Consumer<T> setting) {
    if (value != null) {
      setting.accept(value);
    }
  }

  static Texts textsOrExample(List<Path> inputs) {
    return inputs.isEmpty() ? Texts.example() : Texts.fromPaths(inputs);
  }
}
