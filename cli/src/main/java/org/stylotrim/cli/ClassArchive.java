package org.stylotrim.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive that the launcher names, from which later runs map the program's
 * classes already parsed and verified. An archive serves one Java and one class path, so it cannot
 * be shipped. It only saves time: whatever goes wrong, the user is not troubled with it.
 */
final class ClassArchive {
  private static final int TIMEOUT_SECONDS = 180;

  /** Java's exit code after Ctrl-C. */
  private static final int INTERRUPTED = 130;

  private final Path home;
  private final Path archive;
  private final Path work;

  private ClassArchive(Path home, Path archive) {
    this.home = home;
    this.archive = archive;
    work = Path.of(archive + ".work");
  }

  /** Does nothing unless a launcher named an archive, and this run could not use it. */
  static void makeIfMissing(PrintWriter err) {
    String name = System.getProperty("stylotrim.archive", "");
    boolean sharing = System.getProperty("java.vm.info", "").contains("sharing");
    if (name.isEmpty() || (sharing && new File(name).isFile())) {
      return;
    }
    try {
      Path home = Path.of(System.getProperty("stylotrim.home", ""));
      new ClassArchive(home, Path.of(name).toAbsolutePath()).makeOnce(err);
    } catch (IOException | InvalidPathException e) {
      // A read-only or full disk: later runs start a little slower.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** One run at a time tries, and none repeats an attempt that did not help. */
  private void makeOnce(PrintWriter err) throws IOException, InterruptedException {
    Path attempt = Path.of(archive + ".attempt");
    Files.createDirectories(archive.resolveSibling(""));
    try (FileChannel channel = FileChannel.open(Path.of(archive + ".lock"), CREATE, WRITE);
        FileLock lock = channel.tryLock()) {
      if (lock == null || (Files.exists(attempt) && Files.readString(attempt).equals(state()))) {
        return;
      }
      if (Boolean.getBoolean("stylotrim.terminal")) {
        err.println("Preparing a quicker start for later runs. This happens once.");
        err.flush();
      }
      try {
        if (make()) {
          Files.writeString(attempt, state());
        }
      } finally {
        deleteWork();
      }
    }
  }

  /** All that decides whether the archive serves. */
  private String state() {
    StringBuilder state = new StringBuilder();
    state.append(System.getProperty("java.home")).append('\n');
    state.append(System.getProperty("java.vm.version")).append('\n');
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File file = new File(jar);
      state.append(jar).append(' ').append(file.length()).append(' ');
      state.append(file.lastModified()).append('\n');
    }
    return state.append(archive.toFile().length()).append('\n').toString();
  }

  /** Returns false if the user interrupted it. */
  private boolean make() throws IOException, InterruptedException {
    deleteWork();
    Files.createDirectory(work);
    // Relative names, because Java reads some characters of these options' values as patterns.
    int status =
        java(
            "-XX:DumpLoadedClassList=classes.txt",
            "-XX:TieredStopAtLevel=1",
            ClassArchive.class.getName(),
            home.resolve("corpora").resolve("sample").toString());
    if (status == 0) {
      // Java leaves out a class of an old format, with all below it, once a lambda has linked it.
      Path classes = work.resolve("classes.txt");
      Files.write(
          classes,
          Files.readAllLines(classes).stream()
              .filter(line -> !line.matches("@lambda-proxy.*(picocli|commons/math3)/.*"))
              .toList());
      boolean compressed = System.getProperty("java.vm.compressedOopsMode") != null;
      status =
          java(
              "-Xshare:dump",
              "-XX:SharedClassListFile=classes.txt",
              "-XX:SharedArchiveFile=draft.jsa",
              compressed ? "-XX:+UseCompressedOops" : "-XX:-UseCompressedOops");
    }
    if (status == 0) {
      publish(work.resolve("draft.jsa"));
    }
    return status != INTERRUPTED;
  }

  /** Java maps an archive unchecked, so it must appear whole or not at all. */
  private void publish(Path draft) throws IOException {
    // Java leaves it read-only, which on Windows would stop it being replaced.
    draft.toFile().setWritable(true);
    try (FileChannel file = FileChannel.open(draft, WRITE)) {
      file.force(true);
    }
    Files.move(draft, archive, ATOMIC_MOVE);
  }

  private int java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + home.resolve("conf").resolve("jvm.options"));
    command.addAll(List.of("-Xmx1g", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    builder.environment().put("STYLOTRIM_CACHE", work.resolve("cache").toString());
    Process process = builder.start();
    try {
      return process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) ? process.exitValue() : -1;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private void deleteWork() throws IOException {
    if (Files.exists(work)) {
      try (Stream<Path> paths = Files.walk(work)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          path.toFile().setWritable(true);
          Files.delete(path);
        }
      }
    }
  }

  /** Runs the usual commands on the texts in {@code args[0]}, so that their classes are loaded. */
  public static void main(String[] args) throws IOException {
    String texts = args[0];
    PrintWriter nowhere = Console.writer(System.out);
    Main.run(nowhere, nowhere, "count", texts, "-o", "table.csv", "--no-cache");
    // Without its first line it is read as another program's table is.
    List<String> lines = Files.readAllLines(Path.of("table.csv"));
    Files.write(Path.of("foreign.csv"), lines.subList(1, lines.size()));
    for (List<String> command :
        List.of(
            List.of("cluster", texts),
            List.of("cluster", "foreign.csv", "-k", "2"),
            List.of("cluster", "table.csv", "--recipe", "paper", "-k", "3", "--keep", "10"),
            List.of("attribute", "--known", texts, "--unknown", "Intruder"),
            List.of(
                "attribute", texts + "/Plain_Bees.txt", "--known", texts, "--unknown", "Ornate"),
            List.of("outliers", texts),
            List.of("verify", texts + "/Plain_Bees.txt", "--known", texts + "/Plain_Flood.txt"),
            List.of("cluster", "--help"))) {
      Main.run(nowhere, nowhere, command.toArray(String[]::new));
    }
    System.exit(0);
  }
}
