package org.stylotrim.corpus.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaggerTablesTest {
  @TempDir Path folder;

  private static byte[] framed(String content) {
    byte[] bytes = content.getBytes(StandardCharsets.US_ASCII);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return ByteBuffer.allocate(bytes.length + 4)
        .put(bytes)
        .putInt((int) checksum.getValue())
        .array();
  }

  private URL file(byte[] bytes) throws IOException {
    return Files.write(Files.createTempFile(folder, "a b", ""), bytes).toUri().toURL();
  }

  @ParameterizedTest
  @ValueSource(ints = {ZipEntry.STORED, ZipEntry.DEFLATED})
  void anEntryOfAJarIsReadWhetherCompressedOrNot(int method) throws IOException {
    byte[] tables = framed(TaggerTables.HEADER + "content");
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(jar)) {
      out.putNextEntry(new ZipEntry("first"));
      CRC32 crc = new CRC32();
      crc.update(tables);
      ZipEntry entry = new ZipEntry(TaggerTables.RESOURCE);
      entry.setMethod(method);
      entry.setSize(tables.length);
      entry.setCrc(crc.getValue());
      out.putNextEntry(entry);
      out.write(tables);
    }
    URI place = URI.create("jar:" + file(jar.toByteArray()) + "!/" + TaggerTables.RESOURCE);
    ByteBuffer opened = TaggerTables.open(place.toURL());
    assertThat(opened).isEqualTo(ByteBuffer.wrap(tables));
  }

  @Test
  void damagedShortOrOlderTablesAreNotUsed() throws IOException {
    byte[] sound = framed(TaggerTables.HEADER + "content");
    assertThat(TaggerTables.open(file(sound))).isEqualTo(ByteBuffer.wrap(sound));
    byte[] damaged = sound.clone();
    damaged[damaged.length - 6] ^= 1;
    byte[] older = framed(TaggerTables.HEADER.replaceFirst("\\d+", "0") + "content");
    for (byte[] bytes : List.of(damaged, older, Arrays.copyOf(sound, 20), new byte[0])) {
      assertThat(TaggerTables.open(file(bytes))).isNull();
    }
  }

  @Test
  void theBuildPreparedWhatTheModelGives() {
    ByteBuffer built = TaggerTables.open(getClass().getResource("/" + TaggerTables.RESOURCE));
    assertThat(built).isEqualTo(ByteBuffer.wrap(TablesWriter.prepare()));
  }

  @Test
  void aPackedMapFindsItsKeysAndNoOthers() throws IOException {
    // "Aa" and "BB" have one hash; þ and ÿ are the bytes that mark a wide character and an end.
    List<String> keys = List.of("", "Aa", "BB", "A", "þ", "ÿ", "aÿb", "字", "\ud83d", "?");
    Map<String, byte[]> map = new HashMap<>();
    keys.forEach(key -> map.put(key, new byte[] {(byte) keys.indexOf(key)}));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PackedMap.write(map, new DataOutputStream(bytes));
    ByteBuffer buffer = ByteBuffer.wrap(bytes.toByteArray());
    PackedMap packed = new PackedMap(buffer);
    assertThat(keys).allMatch(key -> packed.bytes[packed.find(key)] == keys.indexOf(key));
    assertThat(List.of("C#", "AaA", "a", "aÿ", "宇"))
        .allMatch(k -> packed.find(k) == PackedMap.ABSENT);
    assertThat(buffer.hasRemaining()).isFalse();
  }
}
