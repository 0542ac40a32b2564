package org.stylotrim.cli;

import org.stylotrim.Stylotrim;
import org.stylotrim.StylotrimBuilder;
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

  int threads() {
    return Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
  }

  Console console() {
    return new Console(command.commandLine().getOut(), command.commandLine().getErr(), quiet);
  }

  /** Settings that report to {@code console}. */
  StylotrimBuilder builder(Console console) {
    return Stylotrim.builder()
        .threads(threads())
        .progress(console.progress())
        .onWarning(console::warn);
  }
}
