package org.stylotrim.bregman;

import static org.stylotrim.bregman.Clustering.TRIMMED;

import java.util.Arrays;

/** The state of one run of the paper's Algorithm 1. Not thread-safe. */
final class Lloyd {
  /** Points can trade places for ever between tied centres; this many idle steps end a run. */
  private static final int PATIENCE = 16;

  final Points points;
  final Workers workers;
  final Tangent[] centres;
  final Assignment assignment;
  final Sums sums;

  /** Each point's cluster, or TRIMMED. */
  final int[] partition;

  private final int[] proposed;
  private final boolean[] changed;
  private int keep;
  private double cost = Double.POSITIVE_INFINITY;

  /** Whether the last step was by the {@link Screen}, which leaves losses and cost approximate. */
  private boolean screened;

  private boolean screenPays = true;

  /** How many centres the last step moved. */
  private int lastChanged;

  Lloyd(Points points, Tangent[] centres, int keep, Workers workers) {
    this.points = points;
    this.centres = centres.clone();
    this.keep = keep;
    this.workers = workers;
    assignment = new Assignment(points, workers);
    sums = new Sums(points, centres.length);
    partition = new int[points.size()];
    Arrays.fill(partition, TRIMMED);
    proposed = new int[points.size()];
    changed = new boolean[centres.length];
  }

  /**
   * A new run from other centres, leaving this one as it is. Clusters whose centre keeps its number
   * and whose members stay cost nothing to recompute.
   */
  @SuppressWarnings("ReferenceEquality") // a centre that moves gets a new Tangent
  Lloyd branch(Tangent[] others, Workers threads) {
    Lloyd branch = new Lloyd(points, others, keep, threads);
    branch.assignment.copyFrom(assignment);
    for (int c = 0; c < others.length; c++) {
      if (c < centres.length && others[c] == centres[c]) {
        branch.sums.copyCluster(sums, c);
      }
    }
    for (int i = 0; i < partition.length; i++) {
      int c = partition[i];
      branch.partition[i] =
          c != TRIMMED && c < others.length && others[c] == centres[c] ? c : TRIMMED;
    }
    return branch;
  }

  int k() {
    return centres.length;
  }

  int keep() {
    return keep;
  }

  boolean screened() {
    return screened;
  }

  /** The cost of the last assignment, by the kernel. */
  double cost() {
    return cost;
  }

  Lloyd keeping(int count) {
    keep = count;
    return this;
  }

  Lloyd converge() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int idle = 0; step() && (screened || idle < PATIENCE); ) {
      if (!screened) {
        idle = cost < lowest ? 0 : idle + 1;
        lowest = Math.min(lowest, cost);
      }
    }
    return this;
  }

  /**
   * Assigns, trims and moves the centres; returns whether any point changed its cluster. If none
   * did, the losses and the cost are exact.
   */
  boolean step() {
    screened = worthScreening() && screenedStep();
    if (screened) {
      return true;
    }
    assignment.update(centres);
    EmptyClusters.refill(proposed, trim(Selection.cut(assignment.loss, keep)), assignment.loss);
    return moveToProposed();
  }

  /** Exact scores are remembered, so they are the cheaper where few centres move. */
  private boolean worthScreening() {
    return screenPays
        && Screen.suits(points, k())
        && assignment.forgets(centres)
        && (!screened || 2 * lastChanged > k() || !assignment.isIncremental(k()));
  }

  /** A step in single precision. Returns false, having moved nothing, if an exact one is needed. */
  private boolean screenedStep() {
    double before = screened ? cost : Double.POSITIVE_INFINITY;
    Selection.Cut cut =
        points.screen().assign(centres, keep, assignment.nearest, assignment.loss, workers);
    // Refilling a cluster, and telling a cycle from slow progress, both take exact losses.
    boolean filled = cut != null && Arrays.stream(trim(cut)).allMatch(size -> size > 0);
    screenPays = cut != null && cost < before;
    return filled && screenPays && moveToProposed();
  }

  private boolean moveToProposed() {
    int[] movers = movers();
    sums.moveAll(movers, partition, proposed, workers);
    for (int i : movers) {
      relabel(i, proposed[i]);
    }
    updateCentres();
    return movers.length > 0;
  }

  private int[] movers() {
    int[][] byBlock = new int[points.rows.blocks][];
    workers
        .forWork(10L * partition.length)
        .forEach(byBlock.length, block -> byBlock[block] = movers(block));
    int[] movers = new int[Arrays.stream(byBlock).mapToInt(found -> found.length).sum()];
    int count = 0;
    for (int[] found : byBlock) {
      System.arraycopy(found, 0, movers, count, found.length);
      count += found.length;
    }
    return movers;
  }

  private int[] movers(int block) {
    int[] movers = new int[points.rows.length(block)];
    int count = 0;
    for (int i = points.rows.start(block), end = points.rows.start(block + 1); i < end; i++) {
      movers[count] = i;
      count += proposed[i] != partition[i] ? 1 : 0;
    }
    return Arrays.copyOf(movers, count);
  }

  /**
   * Proposes the nearest cluster for the q smallest losses, earlier rows first on a tie, and
   * returns the clusters' sizes.
   */
  private int[] trim(Selection.Cut cut) {
    double[] loss = assignment.loss;
    int[][] blockSizes = new int[points.rows.blocks][];
    double[] blockCosts = new double[points.rows.blocks];
    workers
        .forWork(10L * loss.length)
        .forEach(
            blockCosts.length,
            block -> {
              blockSizes[block] = new int[k()]; // made here, away from other threads' cache lines
              blockCosts[block] = keepUpTo(cut.value(), block, blockSizes[block]);
            });
    int[] sizes = new int[k()];
    int surplus = -keep;
    cost = cut.value() * cut.ties();
    for (int block = 0; block < blockCosts.length; block++) {
      cost += blockCosts[block];
      for (int c = 0; c < sizes.length; c++) {
        sizes[c] += blockSizes[block][c];
        surplus += blockSizes[block][c];
      }
    }
    for (int i = loss.length - 1; surplus > 0; i--) {
      if (loss[i] == cut.value()) {
        sizes[proposed[i]]--;
        proposed[i] = TRIMMED;
        surplus--;
      }
    }
    return sizes;
  }

  /** Keeps a block's points up to the boundary; returns the cost of those strictly below it. */
  private double keepUpTo(double boundary, int block, int[] sizes) {
    double sum = 0;
    for (int i = points.rows.start(block), end = points.rows.start(block + 1); i < end; i++) {
      double loss = assignment.loss[i];
      proposed[i] = loss <= boundary ? assignment.nearest[i] : TRIMMED;
      sizes[assignment.nearest[i]] += loss <= boundary ? 1 : 0;
      sum += loss < boundary ? loss : 0;
    }
    return sum;
  }

  /** Moves one point, leaving the centres for {@link #updateCentres}. */
  void move(int i, int to) {
    sums.move(i, partition[i], to);
    relabel(i, to);
  }

  private void relabel(int i, int to) {
    int from = partition[i];
    partition[i] = to;
    if (from != TRIMMED) {
      changed[from] = true;
    }
    if (to != TRIMMED) {
      changed[to] = true;
    }
  }

  void updateCentres() {
    lastChanged = 0;
    for (int c = 0; c < centres.length; c++) {
      lastChanged += changed[c] ? 1 : 0;
      if (changed[c] && sums.imprecise(c)) {
        sums.rebuild(partition);
      }
    }
    // A logarithm costs about as much as a hundred of the kernel's multiplications.
    workers
        .forWork(100L * points.dimension() * k())
        .forEach(
            k(),
            c -> {
              if (changed[c]) {
                centres[c] = points.fitted.tangent(sums.mean(c));
              }
            });
    Arrays.fill(changed, false);
  }

  /**
   * Clears the rounding left by running sums, so that the result depends on the partition alone.
   */
  Lloyd settle() {
    for (int round = 0; round < PATIENCE; round++) {
      sums.rebuild(partition);
      Arrays.fill(changed, true);
      updateCentres();
      if (!step()) {
        break;
      }
      converge();
    }
    return this;
  }
}
