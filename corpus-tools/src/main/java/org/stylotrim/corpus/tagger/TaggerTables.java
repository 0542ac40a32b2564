package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that the build prepared. Nothing is ever written: if they are missing, damaged
 * or of another version, they are made again in memory from the model.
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
    try (InputStream in = resource.openStream()) {
      ByteBuffer read = ByteBuffer.wrap(in.readAllBytes());
      return isSound(read) ? read : null;
    } catch (IOException e) {
      return null;
    }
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
