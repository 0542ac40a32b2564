package org.stylotrim.corpus.fetch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.stylotrim.corpus.fetch.Download.Busy;
import org.stylotrim.corpus.fetch.Download.Pause;
import org.stylotrim.corpus.fetch.Download.Refusal;
import org.stylotrim.corpus.fetch.Manifest.Entry;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.AtomicFiles;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning;

/** Downloads and verifies the files of a manifest, one at a time. */
public final class Fetcher {
  private static final String STAGE = "Downloading";
  private static final int ATTEMPTS = 4;
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

  /** How many files were downloaded, and how many were there already. */
  public record Result(int downloaded, int present) {}

  private final Pause pause;
  private final Duration timeout;

  Fetcher(Pause pause, Duration timeout) {
    this.pause = pause;
    this.timeout = timeout;
  }

  /**
   * Completes {@code folder}. A file with the right checksum is left alone. One with another is
   * replaced, and kept under a hidden name, since the user may have edited it.
   *
   * @throws IOException if a download fails for good; the files before it stay
   */
  public static Result fetch(
      Manifest manifest, Path folder, Progress progress, Consumer<Warning> warnings)
      throws IOException {
    return new Fetcher(length -> Thread.sleep(length.toMillis()), Duration.ofSeconds(30))
        .complete(manifest, folder, progress, warnings);
  }

  Result complete(Manifest manifest, Path folder, Progress progress, Consumer<Warning> warnings)
      throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": is a file. Name a folder to download into.");
    }
    int total = manifest.entries().size();
    int done = 0;
    int downloaded = 0;
    for (Entry entry : manifest.entries()) {
      progress.update(STAGE, done++, total);
      Path target = folder.resolve(entry.file());
      boolean exists = Files.exists(target);
      if (exists
          && Sha256.of(Failures.at(target.toString(), () -> Limits.read(target)))
              .equals(entry.sha256())) {
        continue;
      }
      byte[] content = downloadWithRetries(entry);
      if (exists) {
        warnings.accept(
            new FileWarning.ReplacedFile(target.toString(), setAside(target).toString()));
      }
      AtomicFiles.write(target, out -> out.write(content));
      downloaded++;
    }
    progress.update(STAGE, total, total);
    return new Result(downloaded, total - downloaded);
  }

  private byte[] downloadWithRetries(Entry entry) throws IOException {
    try {
      for (int attempt = 1; ; attempt++) {
        Duration wait = FIRST_PAUSE.multipliedBy(1L << (attempt - 1));
        try {
          return new Download(timeout, pause).get(entry.url(), entry.sha256());
        } catch (IOException e) {
          if (e instanceof Refusal || attempt == ATTEMPTS) {
            throw failed(entry, e);
          }
          pause.take(
              e instanceof Busy busy ? Collections.max(List.of(wait, busy.retryAfter)) : wait);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The download was interrupted.");
    }
  }

  private static IOException failed(Entry entry, IOException e) {
    String cause = e instanceof UnknownHostException ? "host not found" : e.getMessage();
    return new IOException(
        entry.file()
            + ": could not be downloaded from "
            + entry.url()
            + " ("
            + cause
            + "). Check the connection and the address, and run fetch again:"
            + " finished files are kept.",
        e);
  }

  private static Path setAside(Path file) throws IOException {
    for (int number = 1; ; number++) {
      Path aside = file.resolveSibling("." + file.getFileName() + "." + number + ".old");
      if (!Files.exists(aside)) {
        return Files.copy(file, aside);
      }
    }
  }
}
