package org.stylotrim.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stylotrim.corpus.Fixtures.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.Fixtures;
import org.stylotrim.corpus.Specimens;
import org.stylotrim.corpus.clean.PageHeadsTest;
import org.stylotrim.corpus.container.Zip;
import org.stylotrim.corpus.discover.Inputs;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.fetch.Manifest;
import org.stylotrim.corpus.format.mail.MailFormatTest;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.rows.TextRowsTest;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.corpus.table.WordLists;
import org.stylotrim.corpus.table.WordListsTest;
import org.stylotrim.corpus.text.Document;

/**
 * Damaged files end in a sound result or an {@link InputException}. For a longer run, pass {@code
 * -Dfuzz.rounds=2000} and another {@code -Dfuzz.seed}.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
  private static final long SEED = Long.getLong("fuzz.seed", 1);

  /** Pieces that mean something to one parser or another. */
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\n\n",
          " ",
          "-\n",
          "--",
          "'",
          "#",
          "<",
          ">",
          "</p>",
          "<choice>",
          "<gap/>",
          "<pb/>",
          "<w>a</w>",
          "<lem/>",
          "<<a>>",
          "\f",
          "•",
          "《",
          "［＃",
          "山\n山",
          "&",
          "&#0;",
          "&#xD800;",
          "&#9999999;",
          "&x;",
          "<!DOCTYPE a [",
          "<!--",
          "]]>",
          "[Illustration",
          "_",
          "*",
          ".",
          "\u00ad",
          "\u0301",
          "\ufeff",
          "\u0097",
          "â€™",
          "İ",
          "😀",
          "%",
          "/",
          ":",
          "-1",
          "1e999",
          "99999999999",
          "1,234",
          "NaN",
          "id",
          "source",
          "label",
          "sep=;\n",
          "*** START OF THE PROJECT GUTENBERG EBOOK",
          "\nEnd of Project Gutenberg");

  static List<String> oneOfEachFormat() {
    return Fixtures.FORMATS.stream().filter(name -> !name.startsWith("libreoffice")).toList();
  }

  @ParameterizedTest
  @MethodSource("oneOfEachFormat")
  void documents(String name) {
    fuzz(resource("formats/" + name), bytes -> assertSound(Fixtures.read(name, bytes)));
  }

  @Test
  void annotatedDocuments() {
    fuzz(FormatsTest.PLAY.getBytes(UTF_8), bytes -> assertSound(Fixtures.read("a.xml", bytes)));
    fuzz(
        FormatsTest.CONLLU.getBytes(UTF_8), bytes -> assertSound(Fixtures.read("a.conllu", bytes)));
  }

  @ParameterizedTest
  @MethodSource("org.stylotrim.corpus.Specimens#names")
  void scholarsFiles(String name) {
    fuzzAll(FileNames.extension(name), Specimens.bytes(name));
  }

  @Test
  void mailSubtitlesAndColumns() {
    fuzzAll("mbox", MailFormatTest.MBOX.getBytes(UTF_8));
    fuzzAll("vtt", SubtitleFormatTest.VTT.getBytes(UTF_8));
    fuzzAll("ass", SubtitleFormatTest.ASS.getBytes(UTF_8));
    fuzzAll("txt", "Die\tART\tdie\nKinder\tNN\tKind\n.\t$.\t.\n".repeat(20).getBytes(UTF_8));
  }

  @Test
  void scannedPages() {
    for (String heads : PageHeadsTest.layouts()) {
      fuzzAll("txt", PageHeadsTest.scan(heads).getBytes(UTF_8));
    }
  }

  private static void fuzzAll(String extension, byte[] original) {
    fuzz(
        original,
        bytes ->
            Failures.at("a", () -> Fixtures.readAll(extension, bytes)).stream()
                .filter(document -> !document.text().isEmpty())
                .forEach(FuzzTest::assertSound));
  }

  @Test
  void textsOfNothingButAwkwardPieces() {
    fuzz("a".getBytes(UTF_8), bytes -> assertSound(Fixtures.read("a.txt", bytes)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"format-1.csv", "r-write-csv2.csv", "r-write-table.txt", "libreoffice.xlsx"})
  void tables(String name) {
    fuzz(resource("../table/" + name), bytes -> assertSound(Tables.read(name, bytes, w -> {})));
  }

  @Test
  void tablesOfTexts(@TempDir Path folder) {
    List<byte[]> tables = new ArrayList<>(List.of(TextRowsTest.workbook("Ames", "$1")));
    TextRowsTest.shapes().forEach(shape -> tables.add(shape.getBytes(UTF_8)));
    for (byte[] table : tables) {
      fuzz(
          table,
          bytes -> assertReadable(write(folder.resolve("t.csv"), bytes), InputOptions.defaults()));
    }
  }

  @Test
  void wordLists(@TempDir Path folder) {
    fuzz(
        String.join("\n", WordListsTest.spellings()).getBytes(UTF_8),
        bytes ->
            assertThat(
                    WordLists.read(write(folder.resolve("list.txt"), bytes), null, false, w -> {}))
                .isNotEmpty()
                .noneMatch(String::isBlank));
  }

  @Test
  void manifests() {
    String list = "file\turl\tsha256\na.txt\thttp://localhost/a\t" + "0".repeat(64) + "\n";
    fuzz(list.getBytes(UTF_8), bytes -> assertThat(Manifest.read("list", bytes)).isNotNull());
  }

  @Test
  void archivesAndMetadata(@TempDir Path folder) throws IOException {
    Path archive = folder.resolve("texts.zip");
    Path table = folder.resolve("labels.csv");
    byte[] zip = Fixtures.zip(Map.of("x/one.txt", "One.", "y/two.txt", "Two."));
    fuzz(zip, bytes -> assertReadable(write(archive, bytes), InputOptions.defaults()));
    Files.write(archive, zip);
    fuzz(
        "file,author\nx/one.txt,Ash\ntwo,Elm\n".getBytes(UTF_8),
        bytes -> assertReadable(archive, new InputOptions(null, write(table, bytes), List.of())));
  }

  private static void fuzz(byte[] original, Consumer<byte[]> reader) {
    Random random = new Random(SEED);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          Signatures.isZip(original) && round % 4 > 0
              ? damageOnePart(original, random)
              : damage(original, random);
      try {
        reader.accept(bytes);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).contains(": ").endsWith(".").doesNotContain("Exception", "\n");
      } catch (RuntimeException | AssertionError e) {
        String start = new String(bytes, 0, Math.min(bytes.length, 1000), UTF_8);
        throw new AssertionError("Round " + round + " on " + start, e);
      }
    }
    assertThat(read).as("damaged files that were read to the end").isPositive();
  }

  /** Damage to the zip file itself would rarely get past its checksums to the parsers. */
  private static byte[] damageOnePart(byte[] original, Random random) {
    Zip zip = Zip.of(original);
    Map<String, byte[]> parts = new TreeMap<>();
    zip.entries().forEach(entry -> parts.put(entry.path(), zip.part(entry.path())));
    String chosen = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
    parts.put(chosen, damage(parts.get(chosen), random));
    return Fixtures.zip(parts);
  }

  private static byte[] damage(byte[] original, Random random) {
    StringBuilder bytes = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 << random.nextInt(5); edits > 0; edits--) {
      int from = random.nextInt(bytes.length() + 1);
      int to = Math.min(bytes.length(), from + (1 << random.nextInt(7)));
      switch (random.nextInt(12)) {
        case 0 -> bytes.setLength(from);
        case 1, 2 -> bytes.delete(from, to);
        case 3 -> bytes.insert(random.nextInt(bytes.length() + 1), bytes.substring(from, to));
        case 4, 5 -> bytes.replace(from, from + 1, String.valueOf((char) random.nextInt(256)));
        default ->
            bytes.insert(
                from,
                new String(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8), ISO_8859_1));
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private static void assertSound(Document document) {
    String text = document.text();
    assertThat(text)
        .isNotEmpty()
        .doesNotContain("\r", "\t", "  ", "\n\n\n", "_", "\ufdd0", "\ufdd1")
        .isEqualTo(text.strip());
    int previous = 0;
    for (int at = 0; at < text.length(); at++) {
      int offset = document.offsets().start(at);
      if (offset < previous) {
        throw new AssertionError("The offsets fall at " + at);
      }
      previous = offset;
    }
    if (document.tokens() != null) {
      assertThat(document.tokens()).allMatch(t -> t.start() < t.end() && t.end() <= text.length());
    }
  }

  private static void assertSound(CountTable table) {
    assertThat(table.chunks()).isNotEmpty().hasSize(table.values().length);
    assertThat(table.chunks().stream().map(chunk -> chunk.id())).doesNotHaveDuplicates();
    for (double[] row : table.values()) {
      assertThat(row).isNotEmpty().hasSize(table.features().size());
      assertThat(Arrays.stream(row).allMatch(Double::isFinite)).isTrue();
    }
  }

  private static void assertReadable(Path input, InputOptions options) {
    for (SourceFile file : Inputs.scan(List.of(input), options).files()) {
      assertThat((long) file.bytes().length).isLessThanOrEqualTo(file.size());
    }
  }

  private static Path write(Path path, byte[] bytes) {
    try {
      return Files.write(path, bytes);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
