package org.stylotrim.corpus.cache;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries for one run: the first few in memory, the rest in a temporary folder. */
final class Spill implements AutoCloseable {
  private final Map<String, byte[]> held = new HashMap<>();
  private final Thread cleanUpOnExit = new Thread(this::deleteFolder);
  private long room;
  private @Nullable Folder folder;
  private boolean deleted;

  Spill(long memoryBytes) {
    room = memoryBytes;
  }

  synchronized void put(String key, byte[] value) {
    if (value.length > room && !deleted && tryToWrite(key, value)) {
      return;
    }
    // With every disk full, memory is the last chance to finish the run.
    held.put(key, value);
    room -= value.length;
  }

  @Nullable ByteBuffer get(String key) {
    Folder written;
    synchronized (this) {
      byte[] value = held.get(key);
      if (value != null) {
        return ByteBuffer.wrap(value);
      }
      written = folder;
    }
    return written == null ? null : written.read(key);
  }

  synchronized @Nullable Folder folder() {
    return folder;
  }

  private boolean tryToWrite(String key, byte[] value) {
    try {
      if (folder == null) {
        folder = new Folder(Files.createTempDirectory("stylotrim-"));
        Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
      }
      folder.write(key, value);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    held.clear();
    if (folder != null && !deleted) {
      deleteFolder();
      Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
    }
  }

  private synchronized void deleteFolder() {
    deleted = true;
    if (folder != null) {
      deleteTree(folder.path().toFile());
    }
  }

  private static void deleteTree(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        deleteTree(child);
      }
    }
    file.delete();
  }
}
