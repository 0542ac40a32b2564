package org.stylotrim.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stylotrim.Stylotrim;
import org.stylotrim.corpus.support.InputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: dispatches to a command and turns failures into messages and exit codes. */
@Command(
    name = "stylotrim",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Finds which texts share an author, which do not belong, and why.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  stylotrim cluster                  the built-in table of four authors",
      "  stylotrim cluster novels/          your own texts, named Author_Title.txt",
      "  stylotrim cluster --help           a command's options"
    })
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ClusterCommand.class,
          OutliersCommand.class,
          CurvesCommand.class,
          AttributeCommand.class,
          ContrastCommand.class,
          VerifyCommand.class,
          CountCommand.class,
          TextCommand.class,
          RerunCommand.class,
          ReproduceCommand.class,
          FetchCommand.class);

  private Main() {}

  public static void main(String[] args) {
    // Our own code names its locale, but that of libraries may not.
    Locale.setDefault(Locale.ROOT);
    Thread warming = new Thread(Main::warmUp);
    warming.setDaemon(true);
    warming.start();
    // No option has these types, and looking for Groovy's closures would open every jar.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter err = Console.writer(System.err);
    int status = run(Console.writer(new StandardOutput()), err, args);
    if (status == 0) {
      ClassArchive.makeIfMissing(err);
    }
    System.exit(status);
  }

  /** What every study needs and Java is slow to set up, done while the options are read. */
  private static void warmUp() {
    record First(String name, int number) {}
    // The first record to be hashed or compared links the methods of all records.
    var unused = Set.copyOf(List.of(new First("", 0), new First("", 0)));
    new SecureRandom().nextLong();
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = parser(args.length == 0 ? "" : args[0]);
    line.setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((fault, ignored) -> badUsage(fault, err))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      refuseOptionsAfterDashes(line, List.of(args));
      int status = line.execute(args);
      if (status != BAD_INPUT && out.checkError()) {
        Console.error(
            err, "Standard output cannot be written, so it is incomplete. Check for a full disk.");
        return FAILURE;
      }
      return status;
    } catch (InputException | OutOfMemoryError fault) {
      return failed(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Every word after {@code --} is a path, and "does not exist" would hide the cause. */
  private static void refuseOptionsAfterDashes(CommandLine line, List<String> args) {
    CommandLine command = line.getSubcommands().get(args.get(0));
    if (command == null || !args.contains("--")) {
      return;
    }
    for (String word : args.subList(args.indexOf("--") + 1, args.size())) {
      String name = word.split("=", 2)[0];
      if (command.getCommandSpec().optionsMap().containsKey(name) && !new File(word).exists()) {
        throw new InputException(
            name + " is an option, but every word after -- is taken for a file. Put it before --.");
      }
    }
  }

  static CommandLine parser(String name) {
    return commands(name).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  /** Reading a command's options by reflection is slow, so only the one that is named is read. */
  private static CommandLine commands(String name) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : COMMANDS) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        return line.addSubcommand(subcommand(command));
      }
    }
    COMMANDS.forEach(command -> line.addSubcommand(subcommand(command)));
    return line.addSubcommand("completion", completionCommand());
  }

  private static CommandLine subcommand(Class<?> type) {
    CommandLine line = new CommandLine(type);
    if (line.getCommand() instanceof ConfiguredCommand command) {
      command.addOptionsTo(line.getCommandSpec());
    }
    return line;
  }

  private static CommandLine completionCommand() {
    CommandLine command = new CommandLine(new AutoComplete.GenerateCompletion());
    command
        .getCommandSpec()
        .name("completion")
        .usageMessage()
        .description("Print a completion script for bash and zsh.")
        .footer("  source <(stylotrim completion)");
    return command;
  }

  private static int badUsage(ParameterException fault, PrintWriter err) {
    Console.error(err, String.valueOf(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Throwable fault, PrintWriter err) {
    // Thread pools wrap what their tasks throw.
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException mendable) {
        Console.error(err, mendable.explanation().spell(OptionNames::of));
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        Console.error(
            err,
            "The input does not fit in %s MB of memory. Allow more with JAVA_OPTS=-Xmx<size>, or"
                    .formatted(Runtime.getRuntime().maxMemory() >> 20)
                + " use a smaller --top or a larger --chunk.");
        return BAD_INPUT;
      }
    }
    if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      Console.error(err, String.valueOf(fault.getMessage()));
    } else if (System.getenv("STYLOTRIM_DEBUG") != null) {
      fault.printStackTrace(err);
    } else {
      Console.error(
          err, "Unexpected fault: " + fault + ". Set STYLOTRIM_DEBUG=1 for details to report.");
    }
    return FAILURE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"stylotrim " + Stylotrim.version()};
    }
  }
}
