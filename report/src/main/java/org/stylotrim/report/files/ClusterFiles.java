package org.stylotrim.report.files;

import java.util.Arrays;
import java.util.List;
import org.stylotrim.corpus.table.Csv;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.result.CurvesResult;

/** Results as CSV files, with the columns named as the JSON keys are. */
public final class ClusterFiles {
  private static final List<String> CHUNK_COLUMNS =
      List.of("id", "source", "label", "cluster", "divergence", "nearest", "start", "end");
  private static final List<String> SOURCE_COLUMNS =
      List.of(
          "name",
          "label",
          "cluster",
          "outlier",
          "chunks",
          "share",
          "trimmedShare",
          "nextCluster",
          "margin",
          "outlierScore",
          "stability",
          "doubtful",
          "tooShort",
          "labelDisagrees",
          "split",
          "probability");

  private ClusterFiles() {}

  /** chunks.csv and sources.csv. */
  public static OutputFolder of(ClusterResult result) {
    List<List<?>> chunks = result.chunks().stream().<List<?>>map(ClusterFiles::row).toList();
    List<List<?>> sources = result.sources().stream().<List<?>>map(ClusterFiles::row).toList();
    return new OutputFolder()
        .add("chunks.csv", file -> Csv.write(file, CHUNK_COLUMNS, chunks))
        .add("sources.csv", file -> Csv.write(file, SOURCE_COLUMNS, sources));
  }

  /** curves.csv. */
  public static OutputFolder of(CurvesResult result) {
    List<List<?>> rows =
        result.curves().stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .<List<?>>map(p -> Arrays.asList(curve.k(), p.kept(), p.cost(), p.nmi())))
            .toList();
    return new OutputFolder()
        .add("curves.csv", file -> Csv.write(file, List.of("k", "kept", "cost", "nmi"), rows));
  }

  private static List<?> row(ChunkVerdict c) {
    return Arrays.asList(
        c.id(),
        c.source(),
        c.label(),
        c.cluster(),
        c.divergence(),
        c.nearest(),
        c.start(),
        c.end());
  }

  private static List<?> row(SourceVerdict s) {
    return Arrays.asList(
        s.name(),
        s.label(),
        s.cluster(),
        s.outlier(),
        s.chunks(),
        s.share(),
        s.trimmedShare(),
        s.nextCluster(),
        s.margin(),
        s.outlierScore(),
        s.stability(),
        s.doubtful(),
        s.tooShort(),
        s.labelDisagrees(),
        s.split(),
        s.probability());
  }
}
