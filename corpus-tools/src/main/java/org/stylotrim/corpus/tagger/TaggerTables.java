package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables that the build prepared, and maps them into memory. Nothing is ever written: if
 * they are missing, damaged or of another version, they are made again in memory from the model.
 */
final class TaggerTables {
  static final String RESOURCE = "org/stylotrim/corpus/tagger/english.tables";

  /** The number rises whenever the layout changes. */
  static final String HEADER =
      "stylotrim tagger tables 2 "
          + EnglishTagger.CORENLP_VERSION
          + " "
          + EnglishTagger.MODEL
          + "\n";

  // The zip format's records: PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int CENTRAL_HEADER_BYTES = 46;
  private static final int END_RECORD_BYTES = 22;

  private TaggerTables() {}

  /** The tables of this build, positioned after the header. */
  static ByteBuffer read() {
    ByteBuffer found = open(TaggerTables.class.getResource("/" + RESOURCE));
    return (found != null ? found : ByteBuffer.wrap(TablesWriter.prepare()))
        .position(HEADER.length());
  }

  /** The tables at a place on the class path, or null if none there are sound. */
  static @Nullable ByteBuffer open(@Nullable URL resource) {
    if (resource == null) {
      return null;
    }
    ByteBuffer mapped = map(resource);
    if (mapped != null && isSound(mapped)) {
      return mapped;
    }
    // A program that uses the library may have packed it again, compressed.
    try (InputStream in = resource.openStream()) {
      ByteBuffer read = ByteBuffer.wrap(in.readAllBytes());
      return isSound(read) ? read : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable ByteBuffer map(URL resource) {
    try {
      if (resource.getProtocol().equals("file")) {
        return mapFile(resource);
      }
      return resource.openConnection() instanceof JarURLConnection jar
              && jar.getJarFileURL().getProtocol().equals("file")
          ? storedEntry(mapFile(jar.getJarFileURL()))
          : null;
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      return null;
    }
  }

  private static ByteBuffer mapFile(URL file) throws IOException, URISyntaxException {
    try (FileChannel channel = FileChannel.open(Path.of(file.toURI()))) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  /** The bytes of the resource within a jar, if it is not compressed. Java gives no such offset. */
  private static @Nullable ByteBuffer storedEntry(ByteBuffer jar) {
    jar.order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer name = ByteBuffer.wrap(RESOURCE.getBytes(US_ASCII));
    int end = jar.limit() - END_RECORD_BYTES;
    for (int at = jar.getInt(end + 16); at < end; ) {
      int nameLength = jar.getChar(at + 28);
      if (nameLength == name.limit()
          && jar.slice(at + CENTRAL_HEADER_BYTES, nameLength).equals(name)) {
        int local = jar.getInt(at + 42);
        int data = local + LOCAL_HEADER_BYTES + jar.getChar(local + 26) + jar.getChar(local + 28);
        return jar.getChar(at + 10) == ZipEntry.STORED
            ? jar.slice(data, jar.getInt(at + 20))
            : null;
      }
      at += CENTRAL_HEADER_BYTES + nameLength + jar.getChar(at + 30) + jar.getChar(at + 32);
    }
    return null;
  }

  private static boolean isSound(ByteBuffer tables) {
    ByteBuffer header = ByteBuffer.wrap(HEADER.getBytes(US_ASCII));
    int length = tables.limit() - Integer.BYTES;
    if (length < header.limit() || !tables.slice(0, header.limit()).equals(header)) {
      return false;
    }
    CRC32C checksum = new CRC32C();
    checksum.update(tables.slice(0, length));
    return tables.getInt(length) == (int) checksum.getValue();
  }
}
