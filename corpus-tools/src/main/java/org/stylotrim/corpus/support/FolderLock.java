package org.stylotrim.corpus.support;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other threads and processes out of a folder. The system holds the lock, so it ends with a
 * process that is killed. Its file is removed afterwards.
 */
public final class FolderLock implements AutoCloseable {
  public static final String NAME = ".stylotrim-lock";

  private static final long POLL_MILLIS = 50;

  /** A process loses its lock when any of its threads closes the file, so only one may open it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final boolean exclusive;

  private FolderLock(Path file, FileChannel channel, boolean exclusive) {
    this.file = file;
    this.channel = channel;
    this.exclusive = exclusive;
  }

  /** Locks a folder that exists; null if another still holds it after {@code patience}. */
  public static @Nullable FolderLock acquire(Path folder, Duration patience) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    for (long waited = 0; ; waited += POLL_MILLIS) {
      FolderLock lock = null;
      if (HELD.add(file)) {
        try {
          lock = attempt(file);
        } finally {
          if (lock == null) {
            HELD.remove(file);
          }
        }
      }
      if (lock != null || waited >= patience.toMillis()) {
        return lock;
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for another run");
      }
    }
  }

  private static @Nullable FolderLock attempt(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
    try {
      if (channel.tryLock() != null && channel.size() == 0) {
        return new FolderLock(file, channel, true);
      }
    } catch (IOException noLocksHere) {
      return new FolderLock(file, channel, false);
    }
    channel.close();
    return null;
  }

  /** False on a network drive that has no locks, where others may be at work all the same. */
  public boolean isExclusive() {
    return exclusive;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
      // Tells one who opened the file just before that it is no longer the folder's lock.
      channel.write(ByteBuffer.allocate(1));
    } finally {
      HELD.remove(file);
    }
  }
}
