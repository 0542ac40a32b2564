package org.stylotrim.corpus.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stylotrim.corpus.language.LanguageDetector;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.EncodingWarning;

/**
 * Guesses the code page of a file that is not Unicode. The words that hold a high byte are gathered
 * from the whole file and read in each candidate page; {@link Plausibility} says which reading is
 * most like writing. juniversalchardet knows neither the Mac's nor DOS's Western pages nor those of
 * Central Europe, and wins nowhere else: see {@code benchmarks/run encodings}.
 */
final class CodePages {
  /** In order of prior likelihood; a later page must read better to win. */
  private static final List<String> CANDIDATES =
      List.of(
          "windows-1252",
          "x-MacRoman",
          "IBM850",
          "ISO-8859-15",
          "windows-1250",
          "ISO-8859-2",
          "windows-1251",
          "KOI8-R",
          "windows-1253",
          "ISO-8859-7",
          "IBM866",
          "ISO-8859-5",
          "KOI8-U",
          "x-MacCyrillic",
          "windows-1254",
          "windows-1257",
          "IBM852",
          "x-MacCentralEurope",
          "windows-1255",
          "windows-1256",
          "GB18030",
          "Big5",
          "windows-31j",
          "EUC-JP",
          "x-windows-949");

  private static final int WESTERN_PAGES = 4;
  private static final int SAMPLE_BYTES = 1 << 13;
  private static final int CONTEXT = 12;
  private static final int EXAMPLE_LENGTH = 80;

  /** Scores are log-likelihoods: a reading this far behind is some fifty times less likely. */
  private static final double CLEAR_LEAD = 4;

  /** The most that the words in ASCII can count against an alphabet. */
  private static final double MOST_LANGUAGE_EVIDENCE = 20;

  record Guess(Charset charset, Optional<Warning> doubt) {}

  private record Candidate(Charset charset, String text, double score) {}

  private CodePages() {}

  static Guess guess(byte[] bytes) {
    byte[] sample = sample(bytes);
    List<Candidate> readings = new ArrayList<>();
    ToDoubleFunction<Alphabet> language = languagePrior(bytes);
    for (int rank = 0; rank < CANDIDATES.size(); rank++) {
      if (Charset.isSupported(CANDIDATES.get(rank))) {
        Charset charset = Charset.forName(CANDIDATES.get(rank));
        String text = new String(sample, charset);
        if (readings.stream().noneMatch(earlier -> earlier.text().equals(text))) {
          double prior = rank == 0 ? 0 : -CLEAR_LEAD - (rank < WESTERN_PAGES ? 0 : 1) - 0.1 * rank;
          readings.add(new Candidate(charset, text, prior + Plausibility.of(text, language)));
        }
      }
    }
    readings.sort(Comparator.comparingDouble(Candidate::score).reversed());
    Candidate best = readings.get(0);
    if (readings.size() > 1 && best.score() - readings.get(1).score() < CLEAR_LEAD) {
      return new Guess(best.charset(), Optional.of(doubt(best, readings.get(1))));
    }
    if (Plausibility.isPoor(best.text())) {
      return new Guess(
          best.charset(),
          Optional.of(
              new EncodingWarning.PoorFit(
                  Decoding.name(best.charset()), shortened(best.text().strip()))));
    }
    return new Guess(best.charset(), Optional.empty());
  }

  /**
   * The words in plain ASCII read alike in every page, and tell which letters to expect. Their say
   * is bounded, since a text may quote another language or have an English header.
   */
  private static ToDoubleFunction<Alphabet> languagePrior(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES / 2);
    String middle = new String(bytes, (bytes.length - length) / 2, length, ISO_8859_1);
    Map<String, Integer> hits = LanguageDetector.commonWords(middle.replaceAll("\\P{ASCII}", "xx"));
    int most = hits.values().stream().max(Integer::compare).orElse(0);
    return alphabet -> {
      int own =
          alphabet.languages().stream().mapToInt(l -> hits.getOrDefault(l, 0)).max().orElse(0);
      return -Math.min(MOST_LANGUAGE_EVIDENCE, 0.5 * (most - own));
    };
  }

  private static Warning doubt(Candidate best, Candidate second) {
    int at = Arrays.mismatch(best.text().toCharArray(), second.text().toCharArray());
    return new EncodingWarning.CloseCall(
        Decoding.name(best.charset()),
        wordAt(best.text(), at),
        Decoding.name(second.charset()),
        wordAt(second.text(), at));
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), EXAMPLE_LENGTH));
  }

  private static String wordAt(String text, int at) {
    int from = text.lastIndexOf(' ', at - 1) + 1;
    int to = text.indexOf(' ', from);
    return shortened(text.substring(from, to < 0 ? text.length() : to));
  }

  /**
   * The words with high bytes, parted by spaces: evenly through the file, and besides every word
   * that shows a byte for the first time, since one letter may be all that parts two pages.
   */
  private static byte[] sample(byte[] bytes) {
    long high = 0;
    for (byte b : bytes) {
      high += b < 0 ? 1 : 0;
    }
    long stride = 1 + 4 * high / SAMPLE_BYTES;
    byte[] sample = new byte[4 * SAMPLE_BYTES];
    int[] seen = new int[128];
    int size = 0;
    int words = 0;
    int end = 0;
    for (int at = 0; at < bytes.length; at = Math.max(at + 1, end)) {
      if (bytes[at] >= 0) {
        continue;
      }
      int start = at;
      while (start > end && at - start < CONTEXT && bytes[start - 1] > ' ') {
        start--;
      }
      boolean wanted = words++ % stride == 0 && size < 2 * SAMPLE_BYTES;
      for (end = at; end < bytes.length && (bytes[end] < 0 || bytes[end] > ' '); end++) {
        wanted |= bytes[end] < 0 && seen[bytes[end] & 0x7F]++ < 3;
      }
      // Chinese has no spaces: take the start of a long run, in whole characters.
      int length = Math.min(end - start, (at - start) + SAMPLE_BYTES / 8);
      if (wanted && size + length < sample.length) {
        System.arraycopy(bytes, start, sample, size, length);
        size += length;
        sample[size++] = ' ';
      }
    }
    return Arrays.copyOf(sample, size);
  }
}
