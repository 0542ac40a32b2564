package org.stylotrim.corpus.container;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.InputException;

/**
 * The directory of a zip file. It remembers where each entry lies and keeps nothing open, so that
 * entries can be read at any later time, from any thread, without reading the directory again.
 */
public final class Zip {
  private static final int DEFLATE64 = 9;

  /** Opens the archive's bytes anew. */
  @FunctionalInterface
  public interface Storage {
    SeekableByteChannel open() throws IOException;
  }

  /** A file in the archive; {@code path} has forward slashes. */
  public record Entry(
      String path, long size, boolean encrypted, int method, long offset, long crc) {}

  private final Storage storage;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byPath = new HashMap<>();

  /** Reads the directory. Errors do not name the archive. */
  public Zip(Storage storage) {
    this.storage = storage;
    try (SeekableByteChannel channel = storage.open();
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      long unpacked = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          add(entry);
          unpacked += Math.min(entry.getSize(), Limits.ARCHIVE_BYTES + 1);
          Limits.checkArchive(unpacked);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("is a damaged or incomplete zip file. Save or fetch it again.", e);
    }
  }

  public static Zip of(byte[] bytes) {
    return new Zip(inMemory(bytes));
  }

  public static Zip of(Path path) {
    return new Zip(() -> Files.newByteChannel(path));
  }

  public static Storage inMemory(byte[] bytes) {
    return () -> new SeekableInMemoryByteChannel(bytes);
  }

  private void add(ZipArchiveEntry found) {
    Entry entry =
        new Entry(
            name(found).replace('\\', '/'),
            found.getSize(),
            found.getGeneralPurposeBit().usesEncryption(),
            found.getMethod(),
            found.getDataOffset(),
            found.getCrc());
    entries.add(entry);
    byPath.put(entry.path(), entry);
    // Part names in Office files ignore case, and books made on Windows are careless of it.
    byPath.putIfAbsent(entry.path().toLowerCase(Locale.ROOT), entry);
  }

  /** Windows writes names in the DOS code page; others write UTF-8, often without saying so. */
  private static String name(ZipArchiveEntry entry) {
    if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
      return entry.getName();
    }
    try {
      CharBuffer name =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName()));
      return name.toString();
    } catch (IOException notUtf8) {
      return new String(entry.getRawName(), Decoding.charset("IBM850"));
    }
  }

  /**
   * The path of the part that a reference in the part {@code base} leads to, as RFC 3986 has it.
   */
  public static String resolve(String base, String href) {
    String escaped =
        href.replaceFirst("(?s)#.*", "")
            .replace("+", "%2B")
            .replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String path =
        (href.startsWith("/") ? "" : base.substring(0, base.lastIndexOf('/') + 1))
            + URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public boolean has(String path) {
    return find(path) != null;
  }

  private @Nullable Entry find(String path) {
    return byPath.getOrDefault(path, byPath.get(path.toLowerCase(Locale.ROOT)));
  }

  /** A part that the format requires. */
  public byte[] part(String path) {
    Entry entry = find(path);
    try {
      if (entry == null) {
        throw new ZipException("missing");
      }
      return read(entry);
    } catch (IOException e) {
      throw new InputException(
          "is damaged: its part " + Failures.quote(path) + " cannot be read. Save it again.", e);
    }
  }

  /** A required part, decoded. */
  public String text(String path) {
    byte[] bytes = part(path);
    return Decoding.decode(bytes, Decoding.declared(bytes)).text();
  }

  /** Unpacks no more than the size that the directory states, and verifies the checksum. */
  public byte[] read(Entry entry) throws IOException {
    if (entry.encrypted()) {
      throw new ZipException("it has a password; unpack it first");
    }
    Limits.checkSize(entry.size());
    Inflater inflater = new Inflater(true);
    try (SeekableByteChannel channel = storage.open()) {
      InputStream packed = Channels.newInputStream(channel.position(entry.offset()));
      InputStream in =
          switch (entry.method()) {
            case ZipEntry.STORED -> packed;
            case ZipEntry.DEFLATED -> new InflaterInputStream(packed, inflater, 1 << 14);
            case DEFLATE64 -> new Deflate64CompressorInputStream(packed);
            default -> throw new ZipException("its compression is unusual; unpack it first");
          };
      byte[] bytes = in.readNBytes((int) entry.size());
      CRC32 crc = new CRC32();
      crc.update(bytes);
      if (crc.getValue() != entry.crc()) {
        throw new ZipException("its checksum is wrong; make the zip file again");
      }
      return bytes;
    } catch (IllegalArgumentException e) {
      throw new IOException("the zip file is damaged", e);
    } finally {
      inflater.end();
    }
  }
}
