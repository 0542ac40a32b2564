package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Turkish has its own capitals and a decimal comma, and Arabic its own digits. Each locale gets a
 * process, since constants are made once, under the locale that Java starts with.
 */
public class LocaleTest {
  private static final List<String> COMMANDS =
      List.of(
          "count rows.CSV --features ALL-LEMMAS --stoplist stop.txt -o out/table.csv",
          "count texts --format stylo -o out/stylo.txt",
          "cluster texts --out out/cluster",
          "curves out/table.csv --out out/curves",
          "attribute --known texts LETTER.HTML --out out/attribute",
          "text LETTER.HTML",
          "cluster texts -k 1000 --out out/refused");

  @TempDir Path folder;

  /** Runs the commands in the working folder, and saves what they print. */
  public static void main(String[] locale) throws IOException {
    assertThat(Locale.getDefault().toLanguageTag()).isEqualTo(locale[0]);
    StringBuilder printed = new StringBuilder();
    for (String command : COMMANDS) {
      Run run = Run.of((Object[]) (command + " --no-cache").split(" ", -1));
      assertThat(run.status()).as(run.err()).isEqualTo(command.endsWith("refused") ? 2 : 0);
      printed.append(run.out()).append(run.err());
    }
    Files.writeString(Path.of("out", "printed"), printed);
  }

  @Test
  void everyCommandPrintsAndSavesTheSameUnderTurkishAndArabic() throws Exception {
    List<String> locales = List.of("en-US", "tr-TR", "ar-EG");
    List<Process> processes = new ArrayList<>();
    for (String locale : locales) {
      processes.add(start(locale));
    }
    for (int i = 0; i < locales.size(); i++) {
      int status = processes.get(i).waitFor();
      assertThat(status).as(Files.readString(folder.resolve(locales.get(i) + ".log"))).isZero();
    }
    Map<String, List<String>> english = outputs("en-US");
    assertThat(english).containsKeys("printed", "table.csv", "report.html in attribute");
    for (String locale : locales.subList(1, locales.size())) {
      Map<String, List<String>> other = outputs(locale);
      assertThat(other.keySet()).isEqualTo(english.keySet());
      english.forEach(
          (name, lines) ->
              assertThat(other.get(name))
                  .as(locale + " " + name)
                  .hasSameSizeAs(lines)
                  .zipSatisfy(lines, (found, expected) -> assertThat(found).isEqualTo(expected)));
    }
  }

  private Process start(String locale) throws IOException {
    Path home = Files.createDirectory(folder.resolve(locale));
    Files.createDirectory(home.resolve("out"));
    Path texts = Files.createDirectory(home.resolve("texts"));
    StringBuilder rows = new StringBuilder("ID,TEXT,WRITER\n");
    for (Path file : files(Run.CORPORA.resolve("sample"))) {
      String name = file.getFileName().toString();
      String text = "It Is In India, If I Live. " + Files.readString(file).substring(0, 1500);
      Files.writeString(texts.resolve(name), text);
      rows.append(name + ",\"" + text.replace("\"", "\"\"") + "\"," + name.charAt(0) + "\n");
    }
    Files.writeString(home.resolve("rows.CSV"), rows);
    Files.writeString(home.resolve("stop.txt"), "IS, IF, IBIS");
    Files.writeString(
        home.resolve("LETTER.HTML"),
        "<TITLE>In India</TITLE><DIV>" + "It Is In the hive, <I>If</I> I live. ".repeat(200));
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=" + locale.substring(0, 2),
            "-Duser.country=" + locale.substring(3),
            "-cp",
            System.getProperty("java.class.path"),
            LocaleTest.class.getName(),
            locale)
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(locale + ".log").toFile())
        .start();
  }

  private Map<String, List<String>> outputs(String locale) throws IOException {
    Path out = folder.resolve(locale).resolve("out");
    Map<String, List<String>> outputs = new TreeMap<>();
    for (Path file : files(out)) {
      String place = file.getParent().equals(out) ? "" : " in " + file.getParent().getFileName();
      outputs.put(file.getFileName() + place, Files.readAllLines(file));
    }
    return outputs;
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
