package org.stylotrim.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.AtomicFiles;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.files.RecipeEntries;
import org.stylotrim.report.sentence.Findings;
import org.stylotrim.report.sentence.MethodsParagraph;
import org.stylotrim.report.sentence.RepeatedWarnings;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.Templates;
import org.stylotrim.report.table.Table;
import org.stylotrim.result.Doubt;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Provenance.Input;
import org.stylotrim.result.TextEvidence;

/** What the reports of all commands share: the frame, and the record of how a result was made. */
public final class Page {
  /** The name of the page among the files of a run. */
  public static final String FILE = "report.html";

  private static final List<String> SCRIPTS =
      List.of("report.js", "tables.js", "chunks.js", "sources.js", "concordance.js", "files.js");
  private static final int MOST_INPUTS = 1000;
  private static final int MOST_OPEN_INPUTS = 40;
  private static final Pattern SECTION =
      Pattern.compile("<section id=\"([\\w-]+)\" data-nav=\"(.*?)\"");

  private final String command;
  private final OutputFolder files;
  private final Map<String, @Nullable Object> model = new HashMap<>();

  private final List<Measure> measures = new ArrayList<>();

  private record Entry(String name, String value) {}

  private record Measure(String value, String meaning, boolean failed) {}

  /** {@code command} names the template of the study's own sections too. */
  Page(
      String command,
      String title,
      String description,
      Provenance provenance,
      Invocation invocation,
      OutputFolder files) {
    this.command = command;
    this.files = files;
    String script = SCRIPTS.stream().map(Templates::resource).collect(Collectors.joining("\n"));
    byte[] digest = HexFormat.of().parseHex(Sha256.of(script.getBytes(UTF_8)));
    put("command", command);
    put("pageTitle", title);
    put("description", description);
    put("style", Templates.resource("report.css"));
    put("script", script);
    put("scriptDigest", Base64.getEncoder().encodeToString(digest));
    put("commandLine", invocation.command());
    put("provenance", provenance);
    put("measures", measures);
    put("settings", RecipeEntries.of(provenance.settings()));
    put("warnings", RepeatedWarnings.of(provenance.warnings(), invocation.names()));
    put(
        "skipped",
        provenance.skipped().stream()
            .map(file -> file.location() + ": " + file.reason().spell(invocation.names()))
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
    put("findings", findings);
  }

  /** Lists the nearest texts, and lets each cell of the class "feature" open its concordance. */
  void evidence(TextEvidence evidence) {
    new EvidenceSection(evidence).addTo(this, files);
  }

  /** A key figure beside the findings. */
  void measure(String value, String meaning) {
    measures.add(new Measure(value, meaning, false));
  }

  /** The same for a test, which is marked as failed if it is passed too seldom to be relied on. */
  void test(int passed, int total, String meaning) {
    measures.add(
        new Measure(
            number(passed) + " of " + number(total), meaning, passed < Doubt.THRESHOLD * total));
  }

  void figure(String name, Drawing drawing) {
    files.add(name + ".svg", drawing.svg());
  }

  /** Frames the study's sections, each of which has an entry in the menu by its data-nav. */
  OutputFolder finish(MethodsParagraph methods) {
    String sections = Templates.render(command, model) + Templates.render("evidence", model);
    // Without the script, a link to a file must still not replace the page.
    put("sections", sections.replaceAll("<a (?=href=\"\\w)", "<a target=\"_blank\" "));
    put(
        "menu",
        SECTION.matcher(sections).results().map(m -> new Entry(m.group(1), m.group(2))).toList());
    put("methods", methods);
    return files.addLast(
        FILE,
        file -> {
          put("embedded", EmbeddedFile.in(requireNonNull(file.getParent())));
          AtomicFiles.writeText(file, out -> Templates.render("page", model, out));
        });
  }

  private static String cautions(Provenance provenance) {
    int warnings = provenance.warnings().size();
    int skipped = provenance.skipped().size();
    return (warnings == 0 ? "" : Wording.count(warnings, "warning"))
        + (warnings > 0 && skipped > 0 ? " and " : "")
        + (skipped == 0 ? "" : Wording.count(skipped, "unreadable file"));
  }

  private static Table<Input> inputs(List<Input> inputs) {
    return Table.of(inputs, MOST_INPUTS)
        .named("input-table", "Inputs")
        .text("File", Input::location)
        .text("Format", Input::format)
        .filtered()
        .text("Encoding", Input::encoding)
        .as("whole")
        .filtered()
        .text("Language", Input::language)
        .filtered()
        .number("Words", 0, Input::words)
        .number("Characters removed", 0, Input::removedCharacters)
        .text("SHA-256", input -> input.sha256().substring(0, 12))
        .as("code");
  }
}
