package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.result.Provenance;
import org.stylotrim.result.Recipe;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path CORPORA = Path.of("..", "corpora").toAbsolutePath().normalize();

  static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** A real corpus or table; the test is skipped if STYLOTRIM_DATA does not say where they are. */
  static Path data(String name) {
    String folder = System.getenv("STYLOTRIM_DATA");
    assumeTrue(folder != null, "Set STYLOTRIM_DATA to test on the real corpora");
    return Path.of(folder, name);
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  <T> T json(Class<T> type) {
    // These reach the file as words; settings() and warnings() read them.
    JsonDeserializer<Object> unread = (json, kind, context) -> null;
    JsonDeserializer<Warning> said = (json, kind, context) -> new Said(json.getAsString());
    return new GsonBuilder()
        .registerTypeAdapter(Recipe.class, unread)
        .registerTypeAdapter(Message.class, unread)
        .registerTypeAdapter(Warning.class, said)
        .create()
        .fromJson(succeeded().out, type);
  }

  private record Said(String sentence) implements Warning {}

  /** The warnings in a printed result. */
  static List<String> warnings(Provenance provenance) {
    return provenance.warnings().stream().map(warning -> ((Said) warning).sentence()).toList();
  }

  /** The settings in the printed result. */
  Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    json(JsonObject.class)
        .getAsJsonObject("provenance")
        .getAsJsonObject("settings")
        .asMap()
        .forEach((key, value) -> settings.put(key, value.getAsString()));
    return settings;
  }

  /** Asserts exit 2 with nothing but one line of error that holds each of {@code parts}. */
  void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> !line.startsWith("See '")))
        .singleElement()
        .asString()
        .contains(parts)
        .doesNotContain("Exception");
  }
}
