package org.stylotrim.stylometry.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.Provenance;
import org.stylotrim.stylometry.Provenance.Input;
import org.stylotrim.stylometry.Wording;
import org.stylotrim.stylometry.report.Table.Cell;

/** What the reports of all commands share: the frame, and the record of how a result was made. */
final class Page {
  private static final Pattern OPTIONS = Pattern.compile("-k \\d+ --keep \\d+");
  private static final int MOST_INPUTS = 1000;
  private static final int MOST_OPEN_INPUTS = 40;

  private final String command;
  private final OutputFolder files;
  private final Map<String, @Nullable Object> model = new HashMap<>();

  private record Phrase(String text, boolean code) {}

  private record Setting(String name, String value) {}

  /** {@code command} names the template too. */
  Page(
      String command,
      String title,
      Provenance provenance,
      Invocation invocation,
      OutputFolder files) {
    this.command = command;
    this.files = files;
    String script = Templates.resource("report.js");
    byte[] digest = HexFormat.of().parseHex(Sha256.of(script.getBytes(UTF_8)));
    put("command", command);
    put("pageTitle", title);
    put("version", provenance.versions().get("stylotrim"));
    put("style", Templates.resource("report.css"));
    put("script", script);
    put("scriptDigest", Base64.getEncoder().encodeToString(digest));
    put("commandLine", invocation.command());
    put("seed", provenance.seed());
    put("settings", settings(provenance.settings()));
    put("versions", settings(provenance.versions()));
    put("warnings", provenance.warnings());
    put("skipped", provenance.skipped());
    put("cautions", cautions(provenance));
    put("inputs", inputs(provenance.inputs()));
    put("inputCount", Wording.count(provenance.inputs().size(), "file"));
    put("fewInputs", provenance.inputs().size() <= MOST_OPEN_INPUTS);
    put("moreInputs", provenance.inputs().size() > MOST_INPUTS);
  }

  /** Says what was studied, without repeating the heading. */
  void describe(Dataset data) {
    String text = data.describe();
    put(
        "description",
        text.startsWith(data.name() + ": ") ? text.substring(data.name().length() + 2) : text);
  }

  void put(String name, @Nullable Object value) {
    model.put(name, value);
  }

  /** The first sentence is the headline. */
  void findings(List<String> sentences) {
    String[] opening =
        sentences.get(0).replaceFirst("^Finding: ", "").split("(?<=\\.) (?=The |You )", 2);
    put("headline", opening[0]);
    put("origin", opening.length > 1 ? opening[1] : "");
    put("findings", sentences.stream().skip(1).map(Page::phrases).toList());
  }

  /** Sets apart the options that a sentence suggests, so that no line breaks inside them. */
  private static List<Phrase> phrases(String sentence) {
    List<Phrase> phrases = new ArrayList<>();
    Matcher options = OPTIONS.matcher(sentence);
    int from = 0;
    for (; options.find(); from = options.end()) {
      phrases.add(new Phrase(sentence.substring(from, options.start()), false));
      phrases.add(new Phrase(options.group(), true));
    }
    phrases.add(new Phrase(sentence.substring(from), false));
    return phrases;
  }

  void figure(String name, Drawing drawing) {
    files.add(name + ".svg", drawing.svg());
  }

  void finish() {
    files.add(Report.FILE, Templates.render(command, model));
  }

  /** A folder or file without the path to it. */
  static String lastName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.isEmpty() || name.equals(".") || name.equals("..") ? path : name;
  }

  private static List<Setting> settings(Map<String, String> values) {
    return values.entrySet().stream().map(e -> new Setting(e.getKey(), e.getValue())).toList();
  }

  private static String cautions(Provenance provenance) {
    int warnings = provenance.warnings().size();
    int skipped = provenance.skipped().size();
    return (warnings == 0 ? "" : Wording.count(warnings, "warning"))
        + (warnings > 0 && skipped > 0 ? " and " : "")
        + (skipped == 0 ? "" : Wording.count(skipped, "unreadable file"));
  }

  private static Table inputs(List<Input> inputs) {
    Table table =
        new Table("input-table", "Inputs")
            .texts("File", "Format", "Encoding", "Language")
            .numbers("Words", "Characters removed")
            .texts("SHA-256");
    for (Input input : inputs.subList(0, Math.min(MOST_INPUTS, inputs.size()))) {
      table.row(
          List.of(
              Cell.of(input.location()),
              Cell.of(input.format()),
              Cell.of(input.encoding()).as("whole"),
              Cell.of(input.language()),
              Cell.number(input.words(), 0),
              Cell.number(input.removedCharacters(), 0),
              Cell.of(input.sha256().substring(0, 12)).as("code")));
    }
    return table.compact();
  }
}
