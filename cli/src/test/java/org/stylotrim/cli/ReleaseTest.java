package org.stylotrim.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command line to what the last release accepted and wrote: docs/compatibility.md. */
class ReleaseTest {
  static final Path RELEASE = Path.of("src", "test", "resources", "release").toAbsolutePath();

  private static final Path TABLE = RELEASE.resolve("table.csv");
  private static final Path TEXTS = RELEASE.resolve("inputs/texts");
  private static final Pattern OPTION = Pattern.compile("(?m)(?<=^ {2,6}|^  -\\w, )--?[\\w-]+");

  /** Lists that a better model may rightly leave empty. Their keys are checked when it does not. */
  private static final List<String> MAY_BE_EMPTY =
      List.of(".choice.alternatives[]", ".sources[].passages[]", ".texts[].wordsAgainst[]");

  @TempDir Path folder;

  static List<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt")).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandLineStillRunsAndWritesEveryKeyAndColumn(String line) throws IOException {
    List<String> words = List.of(line.split(" "));
    if (!words.get(0).endsWith(":")) {
      Run.of(arguments(words).toArray()).succeeded();
      return;
    }
    List<Object> arguments = arguments(words.subList(1, words.size()));
    arguments.addAll(List.of("--out", folder));
    Run run = Run.of(arguments.toArray()).succeeded();

    Path recorded = RELEASE.resolve("results").resolve(words.get(0).replace(":", ""));
    assertKeepsKeys(json(recorded.resolve("result.json")), json(folder.resolve("result.json")));
    if (words.contains("--json")) {
      assertThat(JsonParser.parseString(run.out())).isEqualTo(json(folder.resolve("result.json")));
    }
    for (Path file : files(recorded)) {
      if (file.toString().endsWith(".csv")) {
        assertThat(header(folder.resolve(file.getFileName())))
            .as("columns of %s", file.getFileName())
            .containsAll(header(file));
      }
    }
  }

  @Test
  void everyCommandAndOptionIsStillOfferedAndIsInTheRecordedCommandLines() throws IOException {
    for (Path help : files(RELEASE.resolve("help"))) {
      String command = help.getFileName().toString().replace(".txt", "");
      Run run = command.equals("stylotrim") ? Run.of("--help") : Run.of(command, "--help");
      Set<String> promised = options(Files.readString(help));
      assertThat(promised).contains("-h", "--version");
      assertThat(options(run.succeeded().out())).as(command).containsAll(promised);

      Set<String> tried = new TreeSet<>(Set.of("-h", "--help", "-V", "--version"));
      for (String line : commands()) {
        List<String> words = List.of(line.replaceFirst("^\\w+: (.*)", "$1 --out").split(" "));
        if (words.get(0).equals(command)) {
          tried.addAll(words);
        }
      }
      assertThat(tried).as("options of %s in commands.txt", command).containsAll(promised);
    }
  }

  @Test
  void countTableOpensWhole() throws IOException {
    Path copy = folder.resolve("copy.csv");
    assertThat(Run.of("count", TABLE, "-o", copy, "--quiet").succeeded().err()).isEmpty();
    List<Map<String, String>> before = rows(TABLE);
    List<Map<String, String>> after = rows(copy);
    assertThat(after).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i)).containsAllEntriesOf(before.get(i));
    }
  }

  /** The offsets and the recipe come from the table's first line, and the cost from its lengths. */
  @Test
  void countTableGivesTheSameFitUnderThePapersRecipe() throws IOException {
    JsonObject before = json(RELEASE.resolve("results/table/result.json"));
    JsonObject after =
        Run.of("cluster", TABLE, "--recipe", "paper", "-k", 3, "--keep", 22, "--json")
            .json(JsonObject.class);
    assertThat(after.get("cost").getAsDouble())
        .isCloseTo(before.get("cost").getAsDouble(), withinPercentage(1e-7));
    for (String key : List.of("id", "source", "label", "start", "end", "cluster")) {
      assertThat(ofChunks(after, key)).as(key).isEqualTo(ofChunks(before, key));
    }
    for (String key : List.of("features", "pos", "chunk", "language")) {
      assertThat(settings(after).get(key)).as(key).isNotNull().isEqualTo(settings(before).get(key));
    }
  }

  @Test
  void cacheIsUsedOrRebuiltInSilence() throws IOException {
    String cache = System.getenv("STYLOTRIM_CACHE");
    assumeTrue(cache != null, "Set STYLOTRIM_CACHE, as the build does, to spare your own cache");
    copy(RELEASE.resolve("cache"), Path.of(cache));
    Path cached = folder.resolve("cached.csv");
    Path fresh = folder.resolve("fresh.csv");
    Run run = Run.of("count", TEXTS, "-o", cached, "--quiet").succeeded();
    Run reference = Run.of("count", TEXTS, "-o", fresh, "--quiet", "--no-cache").succeeded();
    assertThat(run.err()).isEqualTo(reference.err());
    assertThat(cached).hasSameBinaryContentAs(fresh);
  }

  @Test
  void resultFolderIsReplacedButForTheUsersFiles() throws IOException {
    copy(RELEASE.resolve("results/curves"), folder);
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    Run.of("cluster", TABLE, "--recipe", "paper", "-k", 3, "--out", folder).succeeded();
    assertThat(json(folder.resolve("result.json")).has("sources")).isTrue();
    assertThat(folder.resolve("curves.csv")).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void editedFileOfAResultFolderIsKept() throws IOException {
    copy(RELEASE.resolve("results/curves"), folder);
    Path edited = Files.writeString(folder.resolve("curves.csv"), "edited");
    Run run = Run.of("curves", TABLE, "-k", 2, "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("curves.csv");
    assertThat(edited).hasContent("edited");
  }

  @Test
  void resultsBesideTheTextsAreNotReadAsTexts() throws IOException {
    Path corpus = folder.resolve("corpus");
    copy(TEXTS, corpus);
    copy(RELEASE.resolve("results/curves"), corpus);
    Path table = folder.resolve("table.csv");
    Run.of("count", corpus, "-o", table, "--strict").succeeded();
    assertThat(rows(table).stream().map(row -> row.get("source")).distinct())
        .hasSameSizeAs(files(TEXTS));
  }

  private List<Object> arguments(List<String> words) {
    List<Object> arguments = new ArrayList<>();
    for (String word : words) {
      boolean written = word.startsWith("./scratch/") || arguments.contains("-o");
      arguments.add(
          !word.startsWith("./")
              ? word
              : written ? folder.resolve(Path.of(word).getFileName()) : RELEASE.resolve(word));
    }
    return arguments;
  }

  private static void assertKeepsKeys(JsonObject before, JsonObject after) {
    Set<String> promised = keys("", before, new TreeSet<>());
    Set<String> found = keys("", after, new TreeSet<>());
    for (String list : MAY_BE_EMPTY) {
      if (!found.contains(list)) {
        promised.removeIf(key -> key.startsWith(list));
      }
    }
    // A value that is null everywhere shows no type; a key that has a type must keep it.
    promised.removeIf(key -> key.contains(": ") && untyped(found, key));
    assertThat(found).containsAll(promised);
    assertThat(after.get("format")).isEqualTo(before.get("format"));
  }

  private static boolean untyped(Set<String> found, String typedKey) {
    String prefix = typedKey.substring(0, typedKey.indexOf(": ") + 2);
    return found.stream().noneMatch(key -> key.startsWith(prefix));
  }

  /** Adds the path of every value, and "path: type" for every value that is not null. */
  private static Set<String> keys(String path, JsonElement value, Set<String> keys) {
    if (value.isJsonObject()) {
      keys.addAll(List.of(path, path + ": object"));
      value.getAsJsonObject().asMap().forEach((key, inner) -> keys(path + "." + key, inner, keys));
    } else if (value.isJsonArray()) {
      keys.addAll(List.of(path, path + ": array"));
      value.getAsJsonArray().forEach(inner -> keys(path + "[]", inner, keys));
    } else if (value.isJsonPrimitive()) {
      var primitive = value.getAsJsonPrimitive();
      String type = primitive.isNumber() ? "number" : primitive.isBoolean() ? "boolean" : "string";
      keys.addAll(List.of(path, path + ": " + type));
    } else {
      keys.add(path);
    }
    return keys;
  }

  private static Set<String> options(String help) {
    return OPTION.matcher(help).results().map(match -> match.group()).collect(toSet());
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static JsonObject settings(JsonObject result) {
    return result.getAsJsonObject("provenance").getAsJsonObject("settings");
  }

  private static List<JsonElement> ofChunks(JsonObject result, String key) {
    return result.getAsJsonArray("chunks").asList().stream()
        .map(chunk -> chunk.getAsJsonObject().get(key))
        .toList();
  }

  private static List<String> header(Path file) throws IOException {
    return parse(Files.readString(file)).getHeaderNames();
  }

  /** The rows of a count table, whose first line is not CSV. */
  private static List<Map<String, String>> rows(Path table) throws IOException {
    String text = Files.readString(table);
    return parse(text.substring(text.indexOf('\n') + 1)).stream().map(CSVRecord::toMap).toList();
  }

  private static CSVParser parse(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv));
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      List<Path> files = paths.filter(Files::isRegularFile).toList();
      assertThat(files).isNotEmpty();
      return files;
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path target = to.resolve(from.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target, REPLACE_EXISTING);
    }
  }
}
