package org.stylotrim.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random stretches of real texts, saved in each code page that their language was written in. */
final class Excerpts {
  private static final String WESTERN = "windows-1252 x-MacRoman ISO-8859-15 IBM850";
  private static final String CENTRAL = "windows-1250 ISO-8859-2 IBM852 x-MacCentralEurope";

  /** Folders, then their code pages. */
  private static final List<String> CORPORA =
      List.of(
          "british-fiction english-novels english-plays federalist four-authors kinsmen-scenes"
              + " latin-prose oz speeches german-novels portuguese-novels spanish-novels"
              + " spanish-sonnets.csv tei: "
              + WESTERN,
          "japanese-stories: windows-31j EUC-JP",
          "red-chamber: GB18030 Big5");

  private static final List<String> CATALOGUES =
      List.of(
          "fr it nl sv da fi ca: " + WESTERN,
          "pl cs sk hu: " + CENTRAL,
          "hr sl ro: windows-1250 ISO-8859-2",
          "tr: windows-1254",
          "lt et: windows-1257",
          "ru: windows-1251 KOI8-R IBM866 ISO-8859-5 x-MacCyrillic",
          "uk: windows-1251 KOI8-U",
          "bg sr: windows-1251 ISO-8859-5",
          "el: windows-1253 ISO-8859-7",
          "he: windows-1255",
          "ar: windows-1256",
          "ko: x-windows-949",
          "zh_CN: GB18030",
          "zh_TW: Big5");

  /** In characters: a sonnet, a letter, a chapter, a story. */
  private static final int[] LENGTHS = {600, 2_500, 10_000, 40_000};

  private static final String FANCY = "‘’‚“”„–—…œŒșțȘȚ";
  private static final List<String> PLAIN =
      List.of("'", "'", "'", "\"", "\"", "\"", "-", "--", "...", "oe", "Oe", "ş", "ţ", "Ş", "Ţ");

  /** Which special characters a file has beside its letters. */
  private enum Typing {
    AS_PUBLISHED,
    CURLY_APOSTROPHES,
    WORD_PROCESSOR;

    String apply(String text) {
      return switch (this) {
        case AS_PUBLISHED -> text;
        case CURLY_APOSTROPHES -> text.replaceAll("(?<=\\p{L})'(?=\\p{L})", "’");
        case WORD_PROCESSOR ->
            text.replaceAll("(?<![^\\s(\\[-])\"", "“")
                .replaceAll("(?<![^\\s(\\[“-])'", "‘")
                .replace('"', '”')
                .replace('\'', '’')
                .replace("--", "—")
                .replace(" - ", " – ")
                .replace("...", "…");
      };
    }
  }

  record Excerpt(String origin, Charset charset, byte[] bytes) {}

  private final List<Excerpt> excerpts = new ArrayList<>();
  private final Random random;

  private Excerpts(Random random) {
    this.random = random;
  }

  /** From up to 20 texts of each corpus, one stretch of each length. */
  static List<Excerpt> ofCorpora(Path data, Random random) throws IOException {
    Excerpts all = new Excerpts(random);
    for (String line : CORPORA) {
      String[] parts = line.split(": ", 2);
      for (String corpus : parts[0].split(" ", -1)) {
        List<Path> files = filesIn(data.resolve(corpus));
        Collections.shuffle(files, random);
        for (int i = 0; i < 20 && !files.isEmpty(); i++) {
          Path file = files.get(i % files.size());
          String text = new String(Files.readAllBytes(file), UTF_8);
          all.draw(corpus + "/" + file.getFileName(), text, parts[1]);
        }
      }
    }
    return all.excerpts;
  }

  /** The translations in gettext's catalogues stand in for languages that have no corpus. */
  static List<Excerpt> ofCatalogues(Path locales, Random random) throws IOException {
    Excerpts all = new Excerpts(random);
    for (String line : CATALOGUES) {
      String[] parts = line.split(": ", 2);
      for (String language : parts[0].split(" ", -1)) {
        StringBuilder text = new StringBuilder();
        for (Path file : filesIn(locales.resolve(language))) {
          if (file.toString().endsWith(".mo")) {
            text.append(sentences(Files.readAllBytes(file)));
          }
        }
        for (int i = 0; i < 5; i++) {
          all.draw(language, text.toString(), parts[1]);
        }
      }
    }
    return all.excerpts;
  }

  private void draw(String origin, String text, String pages) {
    for (int length : LENGTHS) {
      int from = random.nextInt(Math.max(1, text.length() - length));
      Typing typing = Typing.values()[random.nextInt(Typing.values().length)];
      String stretch = text.substring(from, Math.min(text.length(), from + length));
      String typed = typing.apply(Normalizer.normalize(stretch, Normalizer.Form.NFC));
      for (String page : pages.split(" ", -1)) {
        Charset charset = Charset.forName(page);
        byte[] bytes = save(typed, charset);
        // Plain ASCII leaves nothing to guess.
        if (IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] < 0)) {
          excerpts.add(new Excerpt(origin + " (" + length + ")", charset, bytes));
        }
      }
    }
  }

  /** What a page lacks is typed plainly, or left out. */
  private static byte[] save(String text, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    Map<Character, String> spelling = new HashMap<>();
    StringBuilder saved = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      saved.append(
          spelling.computeIfAbsent(
              text.charAt(i),
              c -> {
                boolean junk = (c >= 0x80 && c < 0xA0) || c == 0xFFFD || c == 0xFEFF;
                if (!junk && encoder.canEncode(c)) {
                  return c.toString();
                }
                return FANCY.indexOf(c) < 0 ? "" : PLAIN.get(FANCY.indexOf(c));
              }));
    }
    return saved.toString().getBytes(charset);
  }

  /** The translations of six words or more in a little-endian MO file in UTF-8. */
  private static String sentences(byte[] catalogue) {
    ByteBuffer in = ByteBuffer.wrap(catalogue).order(ByteOrder.LITTLE_ENDIAN);
    StringBuilder text = new StringBuilder();
    for (int i = 1; in.getInt(0) == 0x950412DE && i < in.getInt(8); i++) {
      int entry = in.getInt(16) + 8 * i;
      String message = new String(catalogue, in.getInt(entry + 4), in.getInt(entry), UTF_8);
      if (message.split("\\s+", -1).length >= 6 && message.indexOf(0xFFFD) < 0) {
        text.append(message.replaceAll("\\p{Cc}", " ")).append('\n');
      }
    }
    return text.toString();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      System.err.println("not found, and left out: " + folder);
      return new ArrayList<>();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return new ArrayList<>(files.filter(Files::isRegularFile).sorted().toList());
    }
  }
}
