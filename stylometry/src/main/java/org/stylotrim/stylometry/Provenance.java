package org.stylotrim.stylometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.input.Skipped;

/** How a result was made. It holds no time and no thread count, so equal runs give equal files. */
public record Provenance(
    Map<String, String> versions,
    Map<String, String> settings,
    long seed,
    List<Input> inputs,
    List<SkippedInput> skipped,
    List<String> warnings) {
  public Provenance {
    versions = Collections.unmodifiableMap(new TreeMap<>(versions));
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    inputs = List.copyOf(inputs);
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
  }

  /** A file that was read. A table has no encoding, language or words. */
  public record Input(
      String name,
      String location,
      String sha256,
      String format,
      @Nullable String encoding,
      @Nullable String language,
      @Nullable Integer words,
      @Nullable Integer removedCharacters) {
    public static Input of(Source source) {
      return new Input(
          source.name(),
          source.location(),
          source.sha256(),
          source.format(),
          source.encoding(),
          source.language(),
          source.words(),
          source.removedCharacters());
    }
  }

  /** A file that could not be read. */
  public record SkippedInput(String location, String reason) {
    public static SkippedInput of(Skipped skipped) {
      return new SkippedInput(skipped.location(), skipped.reason());
    }
  }

  /** The versions of the program and, if it read texts, of what annotates them. */
  public static Map<String, String> currentVersions(boolean readTexts) {
    Map<String, String> versions = new TreeMap<>(readTexts ? Corpus.versions() : Map.of());
    versions.put("stylotrim", programVersion());
    versions.put("java", System.getProperty("java.version", "unknown"));
    return versions;
  }

  public static String programVersion() {
    try (InputStream in = Provenance.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
