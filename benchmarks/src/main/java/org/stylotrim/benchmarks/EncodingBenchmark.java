package org.stylotrim.benchmarks;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.mozilla.universalchardet.UniversalDetector;
import org.stylotrim.benchmarks.Excerpts.Excerpt;
import org.stylotrim.corpus.decode.Decoding;

/**
 * Saves excerpts of real texts in legacy code pages, and counts how many our guesser and
 * juniversalchardet read back to the very same characters.
 */
public final class EncodingBenchmark {
  private static final String USAGE =
      "usage: benchmarks/run encodings CORPORA [--catalogues LOCALES] [--seed N] [--misses]";

  private static final class Tally {
    int excerpts;
    int ours;
    int oursSilent;
    int theirs;
  }

  private EncodingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    List<String> args = List.of(arguments);
    if (args.isEmpty()) {
      System.err.println(USAGE);
      System.exit(2);
    }
    int seed = args.indexOf("--seed");
    Random random = new Random(seed < 0 ? 1 : Long.parseLong(args.get(seed + 1)));
    boolean misses = args.contains("--misses");
    report("corpora", Excerpts.ofCorpora(Path.of(args.get(0)), random), misses);
    int catalogues = args.indexOf("--catalogues");
    if (catalogues >= 0) {
      Path locales = Path.of(args.get(catalogues + 1));
      report("message catalogues", Excerpts.ofCatalogues(locales, random), misses);
    }
  }

  private static void report(String title, List<Excerpt> excerpts, boolean misses) {
    Map<String, Tally> tallies = new TreeMap<>();
    Tally others = new Tally();
    for (Excerpt excerpt : excerpts) {
      String page = excerpt.charset().name();
      String truth = new String(excerpt.bytes(), excerpt.charset());
      Decoding.Decoded ours = Decoding.decode(excerpt.bytes(), null);
      boolean right = ours.text().equals(truth);
      boolean theirs = theirReading(excerpt.bytes()).equals(truth);
      Tally own = tallies.computeIfAbsent(page, unused -> new Tally());
      for (Tally tally : page.equals("windows-1252") ? List.of(own) : List.of(own, others)) {
        tally.excerpts++;
        tally.ours += right ? 0 : 1;
        tally.oursSilent += right || !ours.warnings().isEmpty() ? 0 : 1;
        tally.theirs += theirs ? 0 : 1;
      }
      if (misses && !right) {
        System.out.printf(
            "%s in %s read as %s: %s%n",
            excerpt.origin(), page, ours.encoding(), difference(truth, ours.text()));
      }
    }
    System.out.printf(
        "%n%-22s %8s %8s %9s %18s%n",
        title, "excerpts", "misread", "unwarned", "juniversalchardet");
    tallies.forEach(EncodingBenchmark::print);
    print("all but windows-1252", others);
    System.out.printf(
        Locale.ROOT,
        "right, all but windows-1252: stylotrim %.2f %%, juniversalchardet %.2f %%%n",
        100 - 100.0 * others.ours / others.excerpts,
        100 - 100.0 * others.theirs / others.excerpts);
  }

  private static void print(String name, Tally tally) {
    System.out.printf(
        Locale.ROOT,
        "%-22s %8d %8d %9d %18d%n",
        name,
        tally.excerpts,
        tally.ours,
        tally.oursSilent,
        tally.theirs);
  }

  /** Where it has no answer it gets Windows-1252, and the superset of a page that has one. */
  private static String theirReading(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    name =
        switch (name == null ? "" : name) {
          case "SHIFT_JIS" -> "windows-31j";
          case "MACCYRILLIC" -> "x-MacCyrillic";
          case "" -> "windows-1252";
          default -> name;
        };
    return Charset.isSupported(name) ? new String(bytes, Charset.forName(name)) : "";
  }

  private static String difference(String truth, String read) {
    int at = 0;
    while (at < Math.min(truth.length(), read.length()) && truth.charAt(at) == read.charAt(at)) {
      at++;
    }
    return around(truth, at) + " | " + around(read, at);
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - 12), Math.min(text.length(), at + 12))
        .replaceAll("\\p{Cc}", " ");
  }
}
