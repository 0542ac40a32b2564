package org.stylotrim.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.files.RecipeEntries;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.Findings;
import org.stylotrim.report.sentence.RepeatedWarnings;
import org.stylotrim.report.sentence.Sentence;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.Templates;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Provenance.Input;

/** What the reports of all commands share: the frame, and the record of how a result was made. */
public final class Page {
  /** The name of the page among the files of a run. */
  public static final String FILE = "report.html";

  private static final List<String> SCRIPTS = List.of("report.js", "tables.js", "chunks.js");
  private static final int MOST_INPUTS = 1000;
  private static final int MOST_OPEN_INPUTS = 40;
  private static final int MOST_REPEATS = 200;

  private final String command;
  private final OutputFolder files;
  private final Map<String, @Nullable Object> model = new HashMap<>();

  /** Of very many warnings of one type, result.json has the rest. */
  private record Repeated(List<String> said, String others, List<String> unsaid, boolean cut) {
    static Repeated of(RepeatedWarnings warnings) {
      List<String> unsaid = warnings.unsaid();
      return new Repeated(
          warnings.said(),
          warnings.isRepeated() ? warnings.others() : "",
          unsaid.stream().limit(MOST_REPEATS).toList(),
          unsaid.size() > MOST_REPEATS);
    }
  }

  private record Entry(String name, String value) {}

  private record Unread(String location, String reason) {}

  /** {@code command} names the template too. */
  Page(
      String command,
      String title,
      Provenance provenance,
      Invocation invocation,
      OutputFolder files) {
    this.command = command;
    this.files = files;
    String script = SCRIPTS.stream().map(Templates::resource).collect(Collectors.joining("\n"));
    byte[] digest = HexFormat.of().parseHex(Sha256.of(script.getBytes(UTF_8)));
    put("command", command);
    put("pageTitle", title);
    put("version", provenance.versions().get("stylotrim"));
    put("style", Templates.resource("report.css"));
    put("script", script);
    put("scriptDigest", Base64.getEncoder().encodeToString(digest));
    put("commandLine", invocation.command());
    put("seed", provenance.seed());
    put("settings", settings(RecipeEntries.of(provenance.settings())));
    put("versions", settings(provenance.versions()));
    put(
        "warnings",
        RepeatedWarnings.of(provenance.warnings(), invocation.names()).stream()
            .map(Repeated::of)
            .toList());
    put(
        "skipped",
        provenance.skipped().stream()
            .map(file -> new Unread(file.location(), file.reason().spell(invocation.names())))
            .toList());
    put("cautions", cautions(provenance));
    put("inputs", inputs(provenance.inputs()));
    put("inputCount", Wording.count(provenance.inputs().size(), "file"));
    put("fewInputs", provenance.inputs().size() <= MOST_OPEN_INPUTS);
    put("moreInputs", provenance.inputs().size() > MOST_INPUTS);
  }

  void put(String name, @Nullable Object value) {
    model.put(name, value);
  }

  void findings(Findings findings) {
    put("headline", findings.headline());
    put("origin", findings.basis());
    put("caveat", findings.caveat());
    put("findings", findings.details().stream().map(Sentence::phrases).toList());
  }

  void figure(String name, Drawing drawing) {
    files.add(name + ".svg", drawing.svg());
  }

  OutputFolder finish() {
    return files.add(FILE, Templates.render(command, model));
  }

  private static List<Entry> settings(Map<String, String> values) {
    return values.entrySet().stream().map(e -> new Entry(e.getKey(), e.getValue())).toList();
  }

  private static String cautions(Provenance provenance) {
    int warnings = provenance.warnings().size();
    int skipped = provenance.skipped().size();
    return (warnings == 0 ? "" : Wording.count(warnings, "warning"))
        + (warnings > 0 && skipped > 0 ? " and " : "")
        + (skipped == 0 ? "" : Wording.count(skipped, "unreadable file"));
  }

  private static HtmlTable inputs(List<Input> inputs) {
    HtmlTable table =
        new HtmlTable("input-table", "Inputs")
            .texts("File", "Format", "Encoding", "Language")
            .numbers("Words", "Characters removed")
            .texts("SHA-256")
            .filtered("Format", "Encoding", "Language");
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
