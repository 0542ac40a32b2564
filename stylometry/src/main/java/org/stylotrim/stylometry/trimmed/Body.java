package org.stylotrim.stylometry.trimmed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.TrimmedKMeans;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.result.Reason;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.Dispersion;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.RobustStatistics;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.Vectors;
import org.stylotrim.stylometry.trimmed.CommonLemmas.Counts;

/**
 * The body of a corpus: the centres that trimmed Poisson k-means fits to its chunks (Brécheteau,
 * Fischer and Levrard 2021), and the fence beyond which a chunk is trimmed.
 *
 * <p>There is one centre unless the user asks for more, so that a tight foreign group cannot get
 * its own. A first fit trims half of the chunks. Its costs set the fence, and a second fit trims
 * just the share beyond that. A chunk with rates x is at
 *
 * <pre>d = Σ w (x ln(x / c) − x + c)</pre>
 *
 * from a centre c, where w = 1 / √φ and φ is the lemma's {@link Dispersion} within sources.
 * docs/methods.md gives the fence, and the allowance for a chunk's length.
 */
final class Body {
  private static final int MOST_CHUNKS_OF_A_SOURCE = 8;
  private static final int MOST_CHUNKS = 2000;
  private static final int STARTS = 8;
  private static final double PRIOR_CHUNKS = 5;

  // A short chunk keeps to one subject, so its cost beyond sampling noise grows, by this power.
  private static final double POWER_OF_SHORTNESS = 0.2;

  private static final double TIMES_MEDIAN = 2.2;
  private static final double DEVIATIONS = 2.5;

  // About what parts two authors of one kind. Few sources show little of how varied their kind is,
  // so the margin is twice as wide among 13 of them as among very many.
  private static final double MARGIN = 0.039;
  private static final double SOURCES_AT_DOUBLE_MARGIN = 13;

  private static final double[] X_LOG_X = new double[256];

  static {
    for (int x = 1; x < X_LOG_X.length; x++) {
      X_LOG_X[x] = x * FastMath.log(x);
    }
  }

  /** What the user set by hand; {@code keptShare} is 0 to choose it from the data. */
  record Request(int k, double keptShare, long seed, int threads) {}

  private final double[] weights;
  private final double usualWords;
  private final double[][] centres;
  private final double[][] logCentres;
  private final double[] usualNoise;
  private final double median;
  private final double fence;

  /** Fits the chunks of some sources, of which there is at least one. */
  static Body fit(CommonLemmas lemmas, ChunkTable layout, int[] sources, Request request) {
    // So that a few long texts cannot outweigh many short ones.
    double usualChunks =
        RobustStatistics.median(IntStream.of(sources).mapToDouble(layout::size).toArray());
    int each = (int) Math.min(MOST_CHUNKS_OF_A_SOURCE, Math.ceil(usualChunks));
    boolean chosen = request.keptShare == 0;
    boolean sampled = chosen && request.k <= sources.length;
    List<Integer> chunks =
        IntStream.of(sources)
            .mapToObj(s -> layout.chunksOf(s).boxed().toList())
            .flatMap(own -> (sampled ? Sampling.midpoints(own, each) : own).stream())
            .toList();
    List<Counts> sample =
        (sampled ? Sampling.midpoints(chunks, Math.max(MOST_CHUNKS, request.k)) : chunks)
            .stream().map(lemmas::chunk).toList();
    double[] weights = weights(lemmas, layout, sources);
    Points points =
        Points.of(
            sample.stream().map(Counts::rates).toArray(double[][]::new),
            Divergence.poisson().weighted(weights));
    TrimmedKMeans search =
        TrimmedKMeans.of(request.k).seed(request.seed).threads(request.threads).starts(STARTS);
    int kept =
        Math.max(request.k, (int) Math.round((chosen ? 0.5 : request.keptShare) * sample.size()));
    double[][] first = search.keep(kept).fit(points).model().centres();
    if (!chosen) {
      return new Body(weights, first, sample, sources.length, kept);
    }
    Body pilot = new Body(weights, first, sample, sources.length, 0);
    kept =
        (int) Math.max(request.k, sample.stream().filter(chunk -> pilot.score(chunk) <= 1).count());
    double[][] centres = search.keep(kept).fitFromCentres(points, first).model().centres();
    return new Body(weights, centres, sample, sources.length, 0);
  }

  private static double[] weights(CommonLemmas lemmas, ChunkTable layout, int[] sources) {
    Dispersion dispersion = new Dispersion(lemmas.size());
    double[] rates = new double[lemmas.size()];
    for (int source : sources) {
      List<Counts> chunks = layout.chunksOf(source).mapToObj(lemmas::chunk).toList();
      Vectors.addScaled(rates, 1.0 / sources.length, lemmas.sum(chunks).rates());
      if (chunks.size() > 1) {
        dispersion.add(
            chunks.stream().map(chunk -> SparseRow.of(chunk.values())).toList(),
            chunks.stream().mapToDouble(Counts::words).toArray());
      }
    }
    return Arrays.stream(dispersion.estimate(PRIOR_CHUNKS, rates))
        .map(phi -> 1 / Math.sqrt(phi))
        .toArray();
  }

  /** With {@code kept} above 0, the fence lies just beyond so many chunks of the sample. */
  private Body(double[] weights, double[][] fitted, List<Counts> sample, int sources, int kept) {
    this.weights = weights;
    double[] lengths = sample.stream().mapToDouble(Counts::words).toArray();
    usualWords = RobustStatistics.median(lengths);
    // As in the fit itself, a lemma that a centre lacks has a part of one use in all the chunks.
    double least = 1 / (Math.E * Arrays.stream(lengths).sum());
    centres = map(fitted, rate -> Math.max(rate, least));
    logCentres = map(centres, FastMath::log);
    usualNoise = Arrays.stream(centres).mapToDouble(centre -> noise(centre, usualWords)).toArray();
    double[] costs = sample.stream().mapToDouble(this::cost).sorted().toArray();
    if (kept > 0) {
      median = 0;
      fence =
          Math.max(
              Double.MIN_NORMAL,
              kept < costs.length ? (costs[kept - 1] + costs[kept]) / 2 : costs[kept - 1]);
      return;
    }
    median = RobustStatistics.median(costs);
    // The spread of the logarithms is read below the median, where no outlier can widen it.
    double low = costs[(int) (0.16 * costs.length)];
    double bySpread = low > 0 ? FastMath.pow(median / low, DEVIATIONS) : 0;
    fence =
        Math.max(
            median * Math.max(TIMES_MEDIAN, bySpread),
            median + MARGIN * (1 + FastMath.pow(SOURCES_AT_DOUBLE_MARGIN / sources, 2)));
  }

  private static double[][] map(double[][] rows, DoubleUnaryOperator function) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(function).toArray())
        .toArray(double[][]::new);
  }

  int k() {
    return centres.length;
  }

  /** 0 for a chunk of the median cost or less, and above 1 for one that is trimmed. */
  double score(Counts chunk) {
    return Math.max(0, (cost(chunk) - median) / (fence - median));
  }

  /** The divergence from the nearest centre, as it would be in a chunk of the usual length. */
  private double cost(Counts chunk) {
    int c = nearest(chunk);
    double excess = divergence(chunk, c) - noise(centres[c], chunk.words());
    double shortness = Math.max(1, usualWords / chunk.words());
    return Math.max(0, excess / FastMath.pow(shortness, POWER_OF_SHORTNESS) + usualNoise[c]);
  }

  double divergence(Counts chunk) {
    return divergence(chunk, nearest(chunk));
  }

  private int nearest(Counts chunk) {
    return k() == 1
        ? 0
        : Vectors.indexOfLeast(
            IntStream.range(0, k()).mapToDouble(c -> divergence(chunk, c)).toArray(), -1);
  }

  private double divergence(Counts chunk, int centre) {
    return addTerms(chunk, centre, new double[weights.length]) / chunk.words();
  }

  /** Fills in each lemma's part of the divergence times the words, and returns their sum. */
  private double addTerms(Counts chunk, int centre, double[] terms) {
    double[] values = chunk.values();
    double[] rates = centres[centre];
    double[] logRates = logCentres[centre];
    double words = chunk.words();
    double logWords = FastMath.log(words);
    double sum = 0;
    for (int j = 0; j < terms.length; j++) {
      double x = values[j];
      double xLogX = x < X_LOG_X.length && x == (int) x ? X_LOG_X[(int) x] : x * FastMath.log(x);
      terms[j] = weights[j] * (xLogX - x * (logWords + logRates[j] + 1) + words * rates[j]);
      sum += terms[j];
    }
    return sum;
  }

  /** The divergence that Poisson's law alone would give a chunk of so many words. */
  private double noise(double[] centre, double words) {
    double sum = 0;
    for (int j = 0; j < centre.length; j++) {
      sum += weights[j] * expectedTerm(words * centre[j]);
    }
    return sum / words;
  }

  /** E[x ln(x / mean)] for a Poisson count x. */
  static double expectedTerm(double mean) {
    if (mean > 5) {
      return 0.5 + 1 / (12 * mean) + 1 / (12 * mean * mean);
    }
    double sum = 0;
    double chance = mean * FastMath.exp(-mean);
    for (int x = 2; x < 8 + 3 * mean; x++) {
      chance *= mean / x;
      sum += chance * X_LOG_X[x];
    }
    return sum - mean * FastMath.log(mean);
  }

  /** The lemmas that add most to the divergence of some counts. */
  List<Reason.Lemma> costliest(Counts counts, CommonLemmas lemmas, int most) {
    int c = nearest(counts);
    double[] terms = new double[weights.length];
    double total = addTerms(counts, c, terms);
    double[] rates = counts.rates();
    return IntStream.of(IndexSets.largest(terms, most))
        .mapToObj(
            j ->
                new Reason.Lemma(
                    lemmas.name(j),
                    Vectors.rounded(1000 * rates[j]),
                    Vectors.rounded(1000 * centres[c][j]),
                    Vectors.rounded(terms[j] / total)))
        .toList();
  }
}
