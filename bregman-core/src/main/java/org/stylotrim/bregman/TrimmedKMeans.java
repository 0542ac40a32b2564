package org.stylotrim.bregman;

import java.util.Arrays;

/**
 * The settings of a fit: Algorithm 1 of Brécheteau, Fischer and Levrard, <i>Robust Bregman
 * Clustering</i>. Each setter returns a new object.
 *
 * <p>A fit keeps exactly q points and leaves no cluster empty. At the trimming boundary the earlier
 * row wins a tie, and between centres the lower number. With fewer distinct points than clusters,
 * some centres coincide.
 */
public final class TrimmedKMeans {
  private static final int AUTOMATIC = 0;

  private final int k;
  private final int keep;
  private final int starts;
  private final long seed;
  private final Workers workers;
  private final Seeding seeding;
  private final Progress progress;

  private TrimmedKMeans(
      int k, int keep, int starts, long seed, Workers workers, Seeding seeding, Progress progress) {
    this.k = k;
    this.keep = keep;
    this.starts = starts;
    this.seed = seed;
    this.workers = workers;
    this.seeding = seeding;
    this.progress = progress;
  }

  /** Fits k clusters; by default to all the points, from seed 1, on all processors. */
  public static TrimmedKMeans of(int k) {
    Checks.atLeastOne("k", k);
    return new TrimmedKMeans(
        k, AUTOMATIC, AUTOMATIC, 1, Workers.all(), Seeding.PLUS_PLUS, Progress.NONE);
  }

  /** Keeps q points, at least k, and trims the rest. */
  public TrimmedKMeans keep(int q) {
    if (q < k) {
      throw new IllegalArgumentException("cannot make " + k + " clusters of " + q + " kept points");
    }
    return new TrimmedKMeans(k, q, starts, seed, workers, seeding, progress);
  }

  /** The number of random starts; by default from 64 for small tables down to 8 for large ones. */
  public TrimmedKMeans starts(int count) {
    Checks.atLeastOne("the number of starts", count);
    return new TrimmedKMeans(k, keep, count, seed, workers, seeding, progress);
  }

  public TrimmedKMeans seed(long value) {
    return new TrimmedKMeans(k, keep, starts, value, workers, seeding, progress);
  }

  /** The most threads to use. The result does not depend on it. */
  public TrimmedKMeans threads(int count) {
    Workers threads = new Workers(Checks.atLeastOne("the number of threads", count));
    return new TrimmedKMeans(k, keep, starts, seed, threads, seeding, progress);
  }

  public TrimmedKMeans seeding(Seeding value) {
    return new TrimmedKMeans(k, keep, starts, seed, workers, value, progress);
  }

  /** Who is told as {@link #fit} advances. */
  public TrimmedKMeans progress(Progress listener) {
    return new TrimmedKMeans(k, keep, starts, seed, workers, seeding, listener);
  }

  /** Searches from random starts. Clusters are numbered by falling size. */
  public Clustering fit(Points points) {
    int count = starts == AUTOMATIC ? Search.defaultStarts(points, k) : starts;
    Search search = new Search(points, k, kept(points), seed, workers);
    Ticker ticker = new Ticker(progress, Search.steps(seeding, count));
    Lloyd best = search.run(seeding, count, ticker::tick);
    return fitFrom(points, Clustering.centresBySize(best));
  }

  /** Iterates from k given centres to the nearest local optimum, keeping their numbering. */
  public Clustering fitFromCentres(Points points, double[][] centres) {
    Checks.length("clusters to start from", centres.length, k);
    return fitFrom(points, points.tangents(centres));
  }

  /**
   * The centres of {@link #fitFromCentres} to within rounding, at a fraction of its time where few
   * steps are needed, since no point is measured.
   */
  public double[][] centresFrom(Points points, double[][] centres) {
    Checks.length("clusters to start from", centres.length, k);
    Lloyd run = new Lloyd(points, points.tangents(centres), kept(points), workers).converge();
    return Arrays.stream(run.centres).map(c -> c.centre().clone()).toArray(double[][]::new);
  }

  /** Iterates from the {@linkplain Points#means means} of a partition into k clusters. */
  public Clustering fitFromPartition(Points points, int[] partition) {
    return fitFromCentres(points, points.means(partition));
  }

  /**
   * Improves a partition into k clusters by Lloyd's iterations, moves of single points, and trades
   * of a merge of two clusters for a split of a third. The cost is at most that of {@link
   * #fitFromPartition}. Clusters are numbered by falling size.
   *
   * @param partition each row's cluster, from 0 with none empty, or {@link Clustering#TRIMMED}
   */
  public Clustering refine(Points points, int[] partition) {
    return refine(startAt(points, partition));
  }

  /**
   * {@linkplain #refine(Points, int[]) Refines} a cut of the points' tree. If the fit trims, the k
   * largest groups of a finer cut are tried too, so that outliers need not take up clusters.
   */
  public Clustering fitFromDendrogram(Points points, Dendrogram tree) {
    Checks.length("points in the dendrogram", tree.size(), points.size());
    int q = kept(points);
    Lloyd start = startAt(points, tree.cut(k));
    if (q < points.size()) {
      Tangent[] largest = points.tangents(points.means(tree.trimmedCut(k, q)));
      Lloyd other = start.branch(largest, workers).converge();
      start = other.cost() < start.cost() ? other : start;
    }
    return refine(start);
  }

  private Lloyd startAt(Points points, int[] partition) {
    double[][] means = points.means(partition);
    Checks.length("clusters to start from", means.length, k);
    return new Lloyd(points, points.tangents(means), kept(points), workers).converge();
  }

  private Clustering refine(Lloyd start) {
    Lloyd best = new SplitMerge(start.points, seed, workers).improve(start);
    return new Clustering(best.branch(Clustering.centresBySize(best), workers).converge().settle());
  }

  private Clustering fitFrom(Points points, Tangent[] centres) {
    return new Clustering(new Lloyd(points, centres, kept(points), workers).converge().settle());
  }

  private int kept(Points points) {
    int n = points.size();
    if (k > n) {
      throw new IllegalArgumentException("cannot make " + k + " clusters of " + n + " points");
    }
    if (keep > n) {
      throw new IllegalArgumentException("cannot keep " + keep + " of " + n + " points");
    }
    return keep == AUTOMATIC ? n : keep;
  }
}
