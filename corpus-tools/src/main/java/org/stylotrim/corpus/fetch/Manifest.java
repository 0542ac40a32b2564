package org.stylotrim.corpus.fetch;

import static org.stylotrim.corpus.io.Failures.quote;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.sheet.Sheet;
import org.stylotrim.corpus.sheet.Sheet.Row;
import org.stylotrim.corpus.support.InputException;

/** The files of a corpus: a table with the columns {@code file}, {@code url} and {@code sha256}. */
public final class Manifest {
  private static final List<String> COLUMNS = List.of("file", "url", "sha256");

  record Entry(String file, URI url, String sha256) {}

  private final List<Entry> entries;

  private Manifest(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  /** Reads a manifest from a file. */
  public static Manifest read(Path path) {
    return read(path.toString(), Failures.at(path.toString(), () -> Limits.read(path)));
  }

  /** Reads a manifest from memory; {@code name} is for messages. */
  public static Manifest read(String name, byte[] bytes) {
    return Failures.at(name, () -> parse(Sheet.of(bytes, null, warning -> {})));
  }

  List<Entry> entries() {
    return entries;
  }

  private static Manifest parse(Sheet sheet) {
    List<String> header = List.of();
    List<Entry> entries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Row row : sheet.head(Integer.MAX_VALUE)) {
      if (!header.containsAll(COLUMNS)) {
        header = row.keys();
      } else if (!row.cell(0).startsWith("#")) {
        Entry entry = entry(row, header);
        if (!names.add(entry.file().toLowerCase(Locale.ROOT))) {
          throw fault(row, "the file " + quote(entry.file()) + " is listed twice");
        }
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      throw new InputException("lists no files. It needs the columns file, url and sha256.");
    }
    return new Manifest(entries);
  }

  private static Entry entry(Row row, List<String> header) {
    String file = row.cell(header.indexOf("file"));
    String url = row.cell(header.indexOf("url"));
    String sha256 = row.cell(header.indexOf("sha256")).toLowerCase(Locale.ROOT);
    if (!file.matches("(?!\\.)[^/\\\\:*?\"<>|\\p{Cntrl}]{1,200}")) {
      throw fault(row, quote(file) + " is not a plain file name");
    }
    if (!sha256.matches("[0-9a-f]{64}")) {
      throw fault(row, quote(sha256) + " is not a SHA-256 checksum");
    }
    try {
      URI uri = new URI(url);
      if (isHttp(uri)) {
        return new Entry(file, uri, sha256);
      }
    } catch (URISyntaxException e) {
      throw fault(row, quote(url) + " is not an address (" + e.getReason() + ")");
    }
    throw fault(row, quote(url) + " is not an http or https address");
  }

  static boolean isHttp(URI uri) {
    return String.valueOf(uri.getScheme()).matches("(?i)https?")
        && uri.getHost() != null
        && uri.getPort() <= 0xFFFF;
  }

  private static InputException fault(Row row, String cause) {
    return new InputException("line " + row.line() + ": " + cause + ". Correct it.");
  }
}
