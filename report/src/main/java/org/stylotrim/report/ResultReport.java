package org.stylotrim.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stylotrim.corpus.support.AtomicFiles;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.report.files.Json;
import org.stylotrim.report.files.OutputFolder;
import org.stylotrim.report.terminal.Lines;

/**
 * The report of any result record. It is public for the paper's experiments, and not supported.
 *
 * @param files asked only on saving, since a page can take seconds to make
 */
public record ResultReport(
    String study,
    Record result,
    Function<Setting, String> names,
    Consumer<Lines> printer,
    Supplier<OutputFolder> files)
    implements Report {
  @Override
  public List<String> summary() {
    Lines lines = new Lines();
    printer.accept(lines);
    return lines.all();
  }

  @Override
  public String json() {
    return Json.write(result, names);
  }

  @Override
  public void save(Path folder) {
    files
        .get()
        .add(
            "result.json",
            file -> AtomicFiles.writeText(file, out -> Json.write(result, names, out)))
        .save(folder);
  }

  @Override
  public Path saveUnder(Path parent) {
    Path folder = OutputFolder.createNext(parent, study);
    save(folder);
    return folder;
  }
}
