package org.stylotrim.stylometry.attribute;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.stylotrim.Stylotrim;
import org.stylotrim.StylotrimBuilder;
import org.stylotrim.Texts;
import org.stylotrim.result.AttributionResult;

/**
 * Simulated authors, who draw words from Zipf's law as bent by their own and each text's habits.
 */
final class Scriptorium {
  private static final int WORDS = 400;
  private static final double BETWEEN_AUTHORS = 0.5;
  private static final double BETWEEN_TEXTS = 0.15;

  private final Path root;
  private final Random random = new Random(1);

  Scriptorium(Path root) {
    this.root = root;
  }

  Path known() {
    return root.resolve("known");
  }

  Path disputed() {
    return root.resolve("disputed");
  }

  /** Adds known texts of 3,000 words, named Author_0 and so on, for each one-letter author. */
  Scriptorium withAuthors(String authors, int texts) {
    for (int a = 0; a < authors.length(); a++) {
      char author = authors.charAt(a);
      for (int i = 0; i < texts; i++) {
        addKnown(author + "_" + i, text(author, 3000));
      }
    }
    return this;
  }

  void addKnown(String name, String text) {
    write(known().resolve(name + ".txt"), text);
  }

  void addDisputed(String name, String text) {
    write(disputed().resolve(name + ".txt"), text);
  }

  /** Every word takes four characters, its space included. */
  String text(char author, int words) {
    Random habits = new Random(author * 7919L);
    double[] cumulative = new double[WORDS];
    double total = 0;
    for (int j = 0; j < WORDS; j++) {
      double bend = BETWEEN_AUTHORS * habits.nextGaussian() + BETWEEN_TEXTS * random.nextGaussian();
      total += Math.exp(bend) / (j + 5);
      cumulative[j] = total;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words; i++) {
      int j = -1 - Arrays.binarySearch(cumulative, random.nextDouble() * total);
      text.append('q').append((char) ('a' + j / 26)).append((char) ('a' + j % 26)).append(' ');
    }
    return text.toString();
  }

  AttributionResult attribute(String... candidates) {
    return attribute(2, false, List.of(candidates));
  }

  AttributionResult attribute(int threads, boolean rolling, List<String> candidates) {
    return fit(settings().threads(threads).rolling(rolling).candidates(candidates)).result();
  }

  static StylotrimBuilder settings() {
    return Stylotrim.builder().language("und").strict(true).cache(false);
  }

  Stylotrim.Fitted fit(StylotrimBuilder settings) {
    Texts disputed = Files.exists(disputed()) ? Texts.fromPaths(disputed()) : Texts.none();
    return settings.build().fit(Texts.fromPaths(known()), disputed);
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
