package org.stylotrim.stylometry.authors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.table.Chunk;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Tables;
import org.stylotrim.result.Method;
import org.stylotrim.stylometry.data.Dataset;
import org.stylotrim.stylometry.trimmed.FitSettings;

/** Counts of imaginary books, whose authors and books differ by about as much as real ones. */
public final class SimulatedCorpus {
  public static final int CHUNK = 5000;

  private static final int FEATURES = 300;
  private static final double[] LANGUAGE =
      IntStream.range(0, FEATURES).mapToDouble(rank -> 600.0 / (rank + 3)).toArray();

  private final Random random;
  private final List<Chunk> chunks = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  public SimulatedCorpus(long seed) {
    random = new Random(seed);
  }

  public double[] author() {
    return vary(LANGUAGE, 0.85);
  }

  public double[] period(double[] author) {
    return vary(author, 0.2);
  }

  public double[] otherGenre() {
    return vary(LANGUAGE, 2.4);
  }

  private double[] vary(double[] rates, double spread) {
    return Arrays.stream(rates)
        .map(rate -> rate * Math.exp(spread * random.nextGaussian() / Math.pow(rate, 0.25)))
        .toArray();
  }

  /** Adds {@code books} books of six chunks, named label_1 and so on. */
  public SimulatedCorpus books(String label, double[] style, int books) {
    for (int book = 1; book <= books; book++) {
      passage(label + "_" + book, style, 6);
    }
    return this;
  }

  /** The same for the volumes of one work, which differ by chance alone. */
  public SimulatedCorpus volumes(String label, double[] style, int volumes) {
    for (int i = 0; i < 6 * volumes; i++) {
      add(label + "_" + (1 + i / 6), Arrays.stream(style).map(this::poisson).toArray());
    }
    return this;
  }

  /** Appends chunks to the source {@code name}. */
  public SimulatedCorpus passage(String name, double[] style, int size) {
    double[] book = vary(style, 0.35);
    for (int i = 0; i < size; i++) {
      add(name, Arrays.stream(book).map(this::poisson).toArray());
    }
    return this;
  }

  /** Adds texts of two chunks that differ by chance alone, as words drawn from one bag do. */
  public SimulatedCorpus draws(int texts) {
    double[] bag = author();
    for (int i = 0; i < 2 * texts; i++) {
      add("A_" + i / 2, Arrays.stream(bag).map(this::poisson).toArray());
    }
    return this;
  }

  /** Repeats a source with a few words changed. */
  public SimulatedCorpus edition(String name, String original) {
    for (int i = chunks.size() - 1; i >= 0; i--) {
      if (chunks.get(i).source().equals(original)) {
        double[] counts = rows.get(i).clone();
        random.ints(30, 0, FEATURES).forEach(j -> counts[j]++);
        add(name, counts);
      }
    }
    return this;
  }

  private void add(String name, double[] counts) {
    int before = (int) chunks.stream().filter(chunk -> chunk.source().equals(name)).count();
    Span span = new Span(100 * before, 100 * before + 99);
    String label = name.substring(0, name.indexOf('_'));
    chunks.add(new Chunk(name + "_" + (before + 1), name, label, span, CHUNK));
    rows.add(counts);
  }

  private double poisson(double rate) {
    int count = -1;
    for (double time = 0; time < rate; time -= Math.log(1 - random.nextDouble())) {
      count++;
    }
    return count;
  }

  public Dataset open(Path folder) {
    Path file = folder.resolve("table.csv");
    List<String> words = IntStream.range(0, FEATURES).mapToObj(j -> "w" + j).toList();
    try {
      Tables.write(
          new CountTable(words, chunks, rows.toArray(double[][]::new), Map.of("chunk", "" + CHUNK)),
          file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Datasets.of(file);
  }

  public static FitSettings settings(@Nullable Integer k, @Nullable BigDecimal trim) {
    return new FitSettings(false, Method.BREGMAN, k, null, trim, null, null, false, Set.of(), 1, 2);
  }
}
