package org.stylotrim.cli;

import org.jspecify.annotations.Nullable;
import org.stylotrim.Stylotrim;
import org.stylotrim.StylotrimBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Options that change how a command runs, never what it finds. */
final class RunOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Positive.class,
      description = "Threads to use. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--quiet", description = "No progress and no notes; warnings still show.")
  private boolean quiet;

  private @Nullable Console console;

  int threads() {
    return Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
  }

  Console console() {
    if (console == null) {
      console = new Console(command.commandLine().getOut(), command.commandLine().getErr(), quiet);
      // Only a command that saves a result has somewhere to list the warnings that it sums up.
      if (command.mixins().values().stream()
          .anyMatch(m -> m.userObject() instanceof ResultOptions)) {
        console.holdWarnings();
      }
    }
    return console;
  }

  /** Says what a command that failed had to warn of, which may be the cause. */
  static void releaseWarnings(CommandLine failed) {
    for (Object mixin : failed.getMixins().values()) {
      if (mixin instanceof RunOptions run) {
        run.console().releaseWarnings();
      }
    }
  }

  /** Settings that report to {@code console}. */
  StylotrimBuilder builder(Console console) {
    return Stylotrim.builder()
        .threads(threads())
        .progress(console.progress())
        .onWarning(console::warn);
  }
}
