package org.stylotrim.cli;

import static org.stylotrim.cli.Arguments.ifGiven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.stylotrim.AuthorModel;
import org.stylotrim.Stylotrim;
import org.stylotrim.StylotrimBuilder;
import org.stylotrim.Texts;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.report.Report;
import org.stylotrim.result.AttributionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "attribute",
    description = "Say who wrote a text, how sure that is, and whether it is none of them.",
    footer = {
      "  stylotrim attribute --known novels/ mystery.txt",
      "  stylotrim attribute --known federalist/ --unknown Disputed --closed",
      "  stylotrim attribute --known novels/                  cross-validation alone",
      "  stylotrim attribute --known novels/ --candidate Twain mystery.txt",
      "  stylotrim attribute --known table.csv --rolling collaboration.txt",
      "  stylotrim attribute --known novels/ --save-model novels.model",
      "  stylotrim attribute --model novels.model mystery.txt"
    })
final class AttributeCommand implements Runnable {
  private static final String KNOWN = "--known";

  @Parameters(paramLabel = "TEXT", description = "Disputed texts, or folders of them.")
  private List<Path> disputed = new ArrayList<>();

  @Option(
      names = KNOWN,
      paramLabel = "INPUT",
      parameterConsumer = KnownPaths.class,
      description = "Texts of known authors: a folder or a table, or files up to --. Repeatable.")
  private List<Path> known = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A saved model, in place of --known.")
  private @Nullable Path model;

  @Option(
      names = "--save-model",
      paramLabel = "FILE",
      description = "Keep what was learnt from --known, to attribute later.")
  private @Nullable Path saveModel;

  @Option(
      names = "--unknown",
      paramLabel = "LABEL",
      description = "Take the known texts with this label as disputed. Repeatable.")
  private List<String> unknown = new ArrayList<>();

  @Option(
      names = "--candidate",
      paramLabel = "LABEL",
      description = "Ask only about this author, the others being foils. Repeatable.")
  private List<String> candidates = new ArrayList<>();

  @Option(
      names = "--closed",
      description = "One of the known authors certainly wrote each text: rule out strangers.")
  private boolean closed;

  @Option(names = "--rolling", description = "Slide a window along each text to find its seams.")
  private boolean rolling;

  @Option(
      names = "--window",
      paramLabel = "N",
      converter = Positive.class,
      description = "Length of that window. Default: an eighth of the text, 500 to 5,000.")
  private @Nullable Integer window;

  @Option(
      names = "--features",
      paramLabel = "KIND",
      description = "Count only words, lemmas, all-lemmas, pos or chars; add :N for n-grams.")
  private @Nullable String features;

  @Option(
      names = "--pos",
      paramLabel = "LIST",
      description = "Count lemmas of these parts of speech, such as noun,verb,adverb.")
  private @Nullable String pos;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Positive.class,
      description = "Count only the N most widespread features.")
  private @Nullable Integer top;

  @Option(names = "--stoplist", paramLabel = "FILE", description = "Words to ignore.")
  private @Nullable Path stoplist;

  @Option(names = "--wordlist", paramLabel = "FILE", description = "Use just these features.")
  private @Nullable Path wordlist;

  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private ResultOptions output = new ResultOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Override
  public void run() {
    Console console = run.console();
    StylotrimBuilder settings =
        run.builder(console)
            .seed(output.seed())
            .unknown(unknown)
            .candidates(candidates)
            .closed(closed)
            .rolling(rolling);
    reading.applyTo(settings);
    ifGiven(window, settings::window);
    ifGiven(features, settings::features);
    ifGiven(pos, settings::partsOfSpeech);
    ifGiven(top, settings::top);
    ifGiven(stoplist, settings::stopWords);
    ifGiven(wordlist, settings::wordList);
    AttributionResult result = attribute(settings.build());
    output.deliver(console, Report.of(result, output.presentation()));
    ifGiven(saveModel, file -> console.note("Model: " + file));
  }

  private AttributionResult attribute(Stylotrim stylotrim) {
    if (model != null) {
      if (!known.isEmpty() || saveModel != null) {
        throw new InputException(
            "--model takes the place of --known, and is saved already. Give it without --known and --save-model.");
      }
      return stylotrim.attribute(AuthorModel.load(model), Texts.fromPaths(disputed));
    }
    if (known.isEmpty()) {
      throw new InputException(
          "Give texts of known authors with --known, or a saved model with --model.");
    }
    Stylotrim.Fitted fitted = stylotrim.fit(Texts.fromPaths(known), Texts.fromPaths(disputed));
    if (saveModel != null) {
      fitted.model().save(saveModel);
    }
    return fitted.result();
  }

  /**
   * Takes one path, so that the disputed texts can follow it. A single text can never be the whole
   * known set, though, so after a lone {@code --known FILE} the next files are known too.
   */
  static final class KnownPaths implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      if (args.isEmpty() || args.peek().startsWith("--")) {
        throw new ParameterException(
            command.commandLine(), KNOWN + " needs a folder, texts or a table after it.");
      }
      List<Path> paths = option.getValue();
      Path first = Path.of(args.pop());
      boolean lone = paths.isEmpty() && args.stream().noneMatch(arg -> arg.startsWith(KNOWN));
      paths.add(first);
      if (lone && Texts.fromPaths(first).isOneText()) {
        while (!args.isEmpty() && !args.peek().startsWith("-")) {
          paths.add(Path.of(args.pop()));
        }
      }
    }
  }
}
