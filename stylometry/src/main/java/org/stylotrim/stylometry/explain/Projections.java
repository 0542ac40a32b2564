package org.stylotrim.stylometry.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.result.ClusterEvidence.Column;
import org.stylotrim.result.ClusterEvidence.Component;
import org.stylotrim.result.ClusterEvidence.Direction;
import org.stylotrim.result.ClusterEvidence.Discriminant;
import org.stylotrim.result.ClusterEvidence.Projection;
import org.stylotrim.result.ClusterEvidence.Projection.Kind;
import org.stylotrim.result.ClusterEvidence.RowNumber;
import org.stylotrim.stylometry.authors.ClusterInput;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.PrincipalAxes;
import org.stylotrim.stylometry.math.Sampling;
import org.stylotrim.stylometry.math.StandardScores;
import org.stylotrim.stylometry.math.Vectors;

/**
 * The planes of the map. Axes are found from standard scores, of the square roots of rates if the
 * table is of texts, since the root evens out the noise of counts.
 */
final class Projections {
  // A larger table gives its axes from an even sample of chunks.
  private static final int MOST_CELLS = 4_000_000;
  private static final int MOST_CHUNKS = 5000;
  private static final int FEWEST_CHUNKS = 200;

  /** The discriminants part this many of the largest clusters. */
  private static final int MOST_CLUSTERS = 60;

  private final ChunkTable layout;
  private final ClusterRates rates;

  private final int[] sample;
  private final StandardScores standard;

  /** The standard scores of the sample. */
  private final double[][] scores;

  private Projections(ChunkTable layout, ClusterRates rates) {
    this.layout = layout;
    this.rates = rates;

    int most = Math.max(FEWEST_CHUNKS, Math.min(MOST_CHUNKS, MOST_CELLS / layout.features()));
    sample = Sampling.systematic(IntStream.range(0, layout.chunks()).toArray(), most);
    scores = IntStream.of(sample).mapToObj(this::row).toArray(double[][]::new);
    standard = StandardScores.of(scores);
    Arrays.stream(scores).forEach(standard::apply);
  }

  static List<Projection> of(ClusterInput problem, ClusterRates rates) {
    List<String> features = problem.data().table().features();
    if (features.size() <= 2) {
      return List.of(columns(features, problem.data().table().values()));
    }
    return new Projections(problem.layout(), rates).planes();
  }

  /** So few columns need no projection. One is drawn against the number of its row. */
  private static Projection columns(List<String> names, double[][] values) {
    boolean two = names.size() == 2;
    int last = names.size() - 1;
    double[] x = new double[values.length];
    Arrays.setAll(x, i -> two ? values[i][0] : i + 1);
    double[] y = Arrays.stream(values).mapToDouble(row -> row[last]).toArray();
    Direction across = two ? new Column(names.get(0)) : new RowNumber();
    return new Projection(Kind.COLUMNS, across, new Column(names.get(last)), x, y);
  }

  private List<Projection> planes() {
    PrincipalAxes principal = PrincipalAxes.of(scores, 2);
    List<double[]> axes = new ArrayList<>(principal.axes());
    axes.addAll(Discriminants.of(scores, clustersOfSample(), principal.axes()));
    double[][] along = project(axes);
    Direction[] names = {
      new Component(1, principal.shares()[0]), new Component(2, principal.shares()[1])
    };
    Projection components =
        new Projection(Kind.PRINCIPAL, names[0], names[1], along[0], along[1], principal.axes());
    if (axes.size() == 2) {
      return List.of(components);
    }
    // Two clusters have one discriminant. The component that repeats it less spreads them out.
    int other = overlap(along[0], along[2]) < overlap(along[1], along[2]) ? 0 : 1;
    Direction up = axes.size() == 4 ? new Discriminant(2) : names[other];
    int y = axes.size() == 4 ? 3 : other;
    return List.of(
        new Projection(
            Kind.DISCRIMINANT,
            new Discriminant(1),
            up,
            along[2],
            along[y],
            List.of(axes.get(2), axes.get(y))),
        components);
  }

  /** A cluster of one chunk is left out: some plane parts any point. */
  private List<int[]> clustersOfSample() {
    int[] clusters = IndexSets.pick(rates.clusterOf(), sample);
    Arrays.setAll(
        clusters, i -> rates.members().get(clusters[i]).length > 1 ? clusters[i] - 1 : -1);
    return IndexSets.of(clusters).stream().limit(MOST_CLUSTERS).filter(c -> c.length > 0).toList();
  }

  private static double overlap(double[] component, double[] discriminant) {
    return Math.abs(Vectors.dot(Vectors.normalise(component.clone()), discriminant));
  }

  /** Each chunk's place along each axis, in the order of the table. */
  private double[][] project(List<double[]> axes) {
    // With the scales in the weights and the means in the origins, a zero adds nothing.
    double[][] weights = new double[axes.size()][];
    double[][] along = new double[axes.size()][layout.chunks()];
    for (int a = 0; a < along.length; a++) {
      weights[a] = MathArrays.ebeMultiply(axes.get(a), standard.scales());
      Arrays.fill(along[a], -Vectors.dot(weights[a], standard.means()));
    }
    for (int i = 0; i < layout.chunks(); i++) {
      double[] row = row(i);
      for (int a = 0; a < along.length; a++) {
        along[a][layout.tableRow(i)] += Vectors.dot(row, weights[a]);
      }
    }
    return along;
  }

  private double[] row(int chunk) {
    SparseRow counts = layout.row(chunk);
    double[] row = new double[layout.features()];
    double exposure = rates.exposures()[chunk];
    boolean roots = layout.isOfTexts();
    for (int entry = 0; entry < counts.size(); entry++) {
      double rate = counts.value(entry) / exposure;
      row[counts.column(entry)] = roots ? Math.sqrt(rate) : rate;
    }
    return row;
  }
}
