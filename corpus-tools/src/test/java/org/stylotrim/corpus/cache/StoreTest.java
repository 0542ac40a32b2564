package org.stylotrim.corpus.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.warning.WarningMessages;

class StoreTest {
  private static final String KEY = Store.key(List.of("one"));
  private static final String OTHER_KEY = Store.key(List.of("two"));
  private static final byte[] VALUE = {1, 2, 3, 4, 5};

  @TempDir Path folder;

  @Test
  void anyFlippedByteOrLostEndMakesAnEntryAbsent() throws IOException {
    Store.in(folder).put(KEY, VALUE);
    assertThat(Store.in(folder).get(KEY)).isEqualTo(ByteBuffer.wrap(VALUE));
    Path file = files().get(0);
    byte[] sound = Files.readAllBytes(file);
    for (int i = 0; i < sound.length; i++) {
      byte[] damaged = sound.clone();
      damaged[i] ^= 1;
      Files.write(file, damaged);
      assertThat(Store.in(folder).get(KEY)).isNull();
      Files.write(file, Arrays.copyOf(sound, i));
      assertThat(Store.in(folder).get(KEY)).isNull();
    }
  }

  @Test
  void anEntryUnderAnotherNameIsAbsent() throws IOException {
    Store store = Store.in(folder);
    store.put(KEY, VALUE);
    store.put(OTHER_KEY, VALUE);
    Files.move(files().get(0), files().get(1), StandardCopyOption.REPLACE_EXISTING);
    assertThat(Arrays.asList(store.get(KEY), store.get(OTHER_KEY))).containsOnlyNulls();
  }

  @Test
  void writersOfOneKeyNeverShowAPartOfIt() throws IOException {
    byte[] value = new byte[200_000];
    IntStream.range(0, 60)
        .parallel()
        .forEach(
            i -> {
              Store store = Store.in(folder);
              store.put(KEY, value);
              assertThat(store.get(KEY)).isEqualTo(ByteBuffer.wrap(value));
              assertThat(store.warning()).isEmpty();
            });
    assertThat(files()).hasSize(1);
  }

  @Test
  void anUnusableFolderCostsAWarning() throws IOException {
    try (Store store = Store.in(Files.createFile(folder.resolve("a file")))) {
      store.put(KEY, VALUE);
      assertThat(store.get(KEY)).isEqualTo(ByteBuffer.wrap(VALUE));
      assertThat(WarningMessages.of(store.warning().orElseThrow()).toString())
          .contains("a file", "STYLOTRIM_CACHE");
    }
  }

  @Test
  void whatExceedsTheMemoryBudgetGoesToAFolderThatIsRemoved() {
    Path temporary;
    try (Spill spill = new Spill(VALUE.length)) {
      spill.put(KEY, VALUE);
      assertThat(spill.folder()).isNull();
      spill.put(OTHER_KEY, VALUE);
      temporary = spill.folder().path();
      assertThat(temporary).isNotEmptyDirectory();
      assertThat(spill.get(KEY)).isEqualTo(spill.get(OTHER_KEY)).isEqualTo(ByteBuffer.wrap(VALUE));
    }
    assertThat(temporary).doesNotExist();
  }

  @Test
  void eachPlatformHasItsPlace() {
    assertThat(Store.location(Map.of(), "Linux", "/h")).isEqualTo("/h/.cache/stylotrim");
    assertThat(Store.location(Map.of("HOME", "/g"), "Linux", "?")).isEqualTo("/g/.cache/stylotrim");
    assertThat(Store.location(Map.of("XDG_CACHE_HOME", "/x"), "Linux", "/h"))
        .isEqualTo("/x/stylotrim");
    assertThat(Store.location(Map.of(), "Mac OS X", "/h")).isEqualTo("/h/Library/Caches/stylotrim");
    assertThat(Store.location(Map.of("LOCALAPPDATA", "C:\\L"), "Windows 11", "C:\\U"))
        .isEqualTo("C:\\L\\stylotrim\\cache");
    assertThat(Store.location(Map.of("STYLOTRIM_CACHE", "mine"), "Linux", "/h")).isEqualTo("mine");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
