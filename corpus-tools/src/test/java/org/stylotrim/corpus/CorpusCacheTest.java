package org.stylotrim.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stylotrim.corpus.annotate.Annotator;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Sha256;

class CorpusCacheTest extends CorpusFixture {
  private static final FileTime OLD = FileTime.fromMillis(0);

  /** How its file was read, and its annotation. */
  private static final int ENTRIES_PER_TEXT = 2;

  @Test
  void aRenamedTextIsNotAnnotatedAgainAndAnEditedOneIs() throws IOException {
    Path first = write("A_one.txt", ENGLISH);
    write("A_short.txt", "Geese ran.");
    open().close();
    ageEntries();
    Path moved = Files.move(first, texts.resolve("B_two.txt"));
    try (Corpus corpus = open(inLanguage("en", true))) {
      assertThat(corpus.sources()).extracting(Source::label).containsExactly("A", "B");
      assertThat(newEntries()).isZero();
    }
    Files.writeString(moved, ENGLISH.replace("geese", "ducks"));
    try (Corpus corpus = open()) {
      assertThat(words(corpus, 1)).contains("ducks");
      assertThat(newEntries()).isEqualTo(ENTRIES_PER_TEXT);
    }
  }

  @Test
  void settingsThatChangeTheWordsHaveTheirOwnEntries() throws IOException {
    Files.writeString(texts.resolve("A_one.txt"), GERMAN, ISO_8859_1);
    List<String> warnings;
    try (Corpus corpus = open()) {
      warnings = corpus.warnings();
      assertThat(warnings).anyMatch(line -> line.contains("A_one") && line.contains("guessed"));
    }
    InputOptions cyrillic = new InputOptions("windows-1251", null, List.of());
    try (Corpus corpus = open(new CorpusOptions(cyrillic, null, false, false, false, true, 1))) {
      assertThat(words(corpus, 0)).doesNotContain("über");
    }
    try (Corpus corpus = open(inLanguage("en", false))) {
      assertThat(corpus.hasLemmas()).isTrue();
    }
    try (Corpus corpus = open()) {
      assertThat(corpus.hasLemmas()).isFalse();
      assertThat(words(corpus, 0)).contains("über");
      assertThat(corpus.warnings()).isEqualTo(warnings);
    }
  }

  @Test
  void anEntryThatIsDamagedOrClearedMidRunIsRebuilt() throws IOException {
    write("A_one.txt", ENGLISH);
    open().close();
    for (Path entry : entries()) {
      byte[] sound = Files.readAllBytes(entry);
      Files.writeString(entry, "rubbish");
      try (Corpus corpus = open()) {
        assertThat(entry).hasBinaryContent(sound);
        Files.delete(entry);
        assertThat(words(corpus, 0)).startsWith("the", "geese");
      }
    }
  }

  @Test
  void anInterruptedRunResumes() throws IOException {
    write("A_one.txt", GERMAN.repeat(3));
    write("B_two.txt", GERMAN.repeat(2));
    write("C_three.txt", GERMAN);
    Progress interrupt =
        (stage, done, total) -> {
          if (done > 0 && done < total) {
            throw new IllegalStateException("interrupted");
          }
        };
    CorpusOptions oneThread =
        new CorpusOptions(InputOptions.defaults(), null, false, false, false, true, 1);
    assertThatThrownBy(() -> Corpus.open(List.of(texts), oneThread, interrupt, Store.in(cache)))
        .hasMessage("interrupted");
    ageEntries();
    open().close();
    assertThat(entries()).hasSize(3 * ENTRIES_PER_TEXT);
    assertThat(newEntries()).isEqualTo(2 * ENTRIES_PER_TEXT);
  }

  @Test
  void anUnusableCacheCostsAWarning() throws IOException {
    write("A_one.txt", GERMAN);
    cache = Files.createFile(cache.resolve("not a folder"));
    try (Corpus corpus = open()) {
      assertThat(corpus.warnings())
          .singleElement()
          .asString()
          .contains("Cannot write to the cache");
      assertThat(words(corpus, 0)).startsWith("die", "kinder");
    }
  }

  @Test
  void whatIsStoredDoesNotChangeUnderTheSameVersions() throws IOException {
    write("A_one.txt", ENGLISH);
    open().close();
    Set<String> checksums = new TreeSet<>();
    try (Store store = Store.in(cache)) {
      for (Path entry : entries()) {
        ByteBuffer stored = store.get(entry.getFileName().toString());
        byte[] value = new byte[stored.remaining()];
        stored.get(value);
        checksums.add(Sha256.of(value).substring(0, 8));
      }
    }
    assertThat(PackedSummaries.VERSION + "." + Annotator.VERSION + " " + checksums)
        .as("users' caches go stale unless a version rises with this checksum")
        .isEqualTo("4.4 [51bb6ea1, 9c30e019]");
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> all = Files.walk(cache)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private void ageEntries() throws IOException {
    for (Path entry : entries()) {
      Files.setLastModifiedTime(entry, OLD);
    }
  }

  private long newEntries() throws IOException {
    return entries().stream()
        .filter(entry -> entry.toFile().lastModified() != OLD.toMillis())
        .count();
  }

  @Test
  void noEntryOfAReleaseIsLookedUp() throws IOException {
    Path release = Path.of("../cli/src/test/resources/release");
    texts = release.resolve("inputs/texts");
    open().close();
    List<Path> keys = entries().stream().map(Path::getFileName).toList();
    for (String version : List.of("22fdb55", "8b832af")) {
      cache = release.resolve(version).resolve("cache");
      assertThat(entries())
          .extracting(Path::getFileName)
          .isNotEmpty()
          .doesNotContainAnyElementsOf(keys);
    }
  }
}
