package org.stylotrim.stylometry.report;

import org.stylotrim.stylometry.Dataset;
import org.stylotrim.stylometry.OutputFolder;
import org.stylotrim.stylometry.attribute.AttributionResult;
import org.stylotrim.stylometry.cluster.ClusterStudy;
import org.stylotrim.stylometry.cluster.CurvesResult;

/** Adds a study's report, its figures and its network to the files of the run. */
public final class Report {
  /** The name of the page among those files. */
  public static final String FILE = "report.html";

  private Report() {}

  /** {@code data} must still be open, since the report quotes its texts. */
  public static void ofClusters(
      Dataset data, ClusterStudy study, Invocation invocation, OutputFolder files) {
    ClusterPage.add(data, study.result(), study.evidence(invocation.progress()), invocation, files);
  }

  public static void ofAttribution(
      AttributionResult result, Invocation invocation, OutputFolder files) {
    AttributionPage.add(result, invocation, files);
  }

  public static void ofCurves(
      Dataset data, CurvesResult result, Invocation invocation, OutputFolder files) {
    CurvesPage.add(data, result, invocation, files);
  }
}
