package org.stylotrim.corpus.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.AtomicFiles;

/** Framed entries in a folder, one file each. */
record Folder(Path path) {
  private static final String MAGIC = "stylotrim cache 1\n";

  void write(String key, byte[] value) throws IOException {
    byte[] header = header(key);
    CRC32C checksum = new CRC32C();
    checksum.update(value);
    AtomicFiles.writeOwn(
        fileOf(key),
        out -> {
          out.write(header);
          out.write(value);
          out.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
        });
  }

  /** The value under a key, or null if it is absent, unreadable or damaged. */
  @Nullable ByteBuffer read(String key) {
    Path file = fileOf(key);
    byte[] bytes;
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > Runtime.getRuntime().maxMemory() / 4) {
        return null;
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      return null;
    }
    byte[] header = header(key);
    int length = bytes.length - header.length - Integer.BYTES;
    if (length < 0 || !Arrays.equals(bytes, 0, header.length, header, 0, header.length)) {
      return null;
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, header.length, length);
    int recorded = ByteBuffer.wrap(bytes).getInt(header.length + length);
    return recorded == (int) checksum.getValue()
        ? ByteBuffer.wrap(bytes, header.length, length)
        : null;
  }

  private static byte[] header(String key) {
    return MAGIC.concat(key).getBytes(US_ASCII);
  }

  /** Sixteen subfolders keep listings short in a library of books. */
  private Path fileOf(String key) {
    return path.resolve(key.substring(0, 1)).resolve(key);
  }
}
