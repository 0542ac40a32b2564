package org.stylotrim.corpus.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader sees the old content or the new, never a part. */
public final class AtomicFiles {
  private static final int MOST_LINKS = 40;

  private AtomicFiles() {}

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes {@code target}, creating its folder. If {@code content} throws, nothing changes. A link
   * stays, and the file that it leads to is written. A pipe or a device cannot be replaced, and is
   * written directly.
   */
  public static void write(Path target, Content content) throws IOException {
    if (isStream(target)) {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target, APPEND))) {
        content.writeTo(out);
      }
      return;
    }
    replace(behindLinks(target), true, content);
  }

  /** The same for a file that no user names, and which so needs fewer questions of the system. */
  public static void writeOwn(Path file, Content content) throws IOException {
    replace(file, false, content);
  }

  private static void replace(Path file, boolean keepsPermissions, Content content)
      throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile: its owner-only permissions would stay on the result.
    Path draft =
        file.resolveSibling(
            ".stylotrim-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    boolean moved = false;
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
        if (keepsPermissions) {
          keepPermissions(file, draft);
        }
        content.writeTo(out);
      }
      Files.move(draft, file, ATOMIC_MOVE);
      moved = true;
    } finally {
      if (!moved) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Produces a file's text. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes text as UTF-8 while it is made, so that a large file is never in memory. */
  public static void writeText(Path target, Text text) throws IOException {
    write(
        target,
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          try {
            text.writeTo(out);
          } catch (RuntimeException e) {
            // Libraries wrap the failure of a write.
            if (e.getCause() instanceof IOException failure) {
              throw failure;
            }
            throw e;
          }
          out.flush();
        });
  }

  /** Writes {@code text} as UTF-8. */
  public static void write(Path target, String text) throws IOException {
    write(target, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Fails now as writing {@code target} would fail later, and leaves nothing behind.
   *
   * @throws InputException if its folder cannot be made, or can take no file
   */
  public static void checkWritable(Path target) {
    try {
      if (!isStream(target)) {
        tryFolder(behindLinks(target).resolveSibling(""));
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  /** Only trying tells: permissions say nothing of a read-only disk, or of a name too long. */
  public static void tryFolder(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    // The missing folders are tried inside one of our own, where no other run can be using them.
    Path trial = Files.createTempDirectory(existing, ".stylotrim-trial-");
    try {
      for (Path name : existing.relativize(folder.toAbsolutePath())) {
        if (!name.toString().matches("\\.{0,2}")) {
          Files.delete(Files.createDirectory(trial.resolve(name)));
        }
      }
    } finally {
      Files.delete(trial);
    }
  }

  /** The error for a file or folder that cannot be written. */
  public static InputException unwritable(Path target, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileAlreadyExistsException
                ? cause.getMessage() + " is not a folder"
                : cause.getMessage();
    return new InputException(
        target + " cannot be written (" + reason + "). Choose another place.", cause);
  }

  /** Whether {@code path} is a pipe, a device, or an open file as {@code /dev/stdout} names one. */
  private static boolean isStream(Path path) throws IOException {
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path) || isDescriptor(behindLinks(path)));
  }

  private static Path behindLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file) && !isDescriptor(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its links lead in a circle");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** To replace the file behind a descriptor would part it from the shell that opened it. */
  private static boolean isDescriptor(Path file) {
    return file.toString().matches("/(dev|proc/[^/]+)/fd/[0-9]+");
  }

  /** A file that the user made private stays so. */
  private static void keepPermissions(Path file, Path draft) {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(file)) {
      try {
        view.setPermissions(Files.getPosixFilePermissions(file));
      } catch (IOException unsupported) {
        // Memory sticks and some network drives keep no permissions.
      }
    }
  }
}
