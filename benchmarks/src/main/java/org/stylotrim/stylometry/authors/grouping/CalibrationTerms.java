package org.stylotrim.stylometry.authors.grouping;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.stylometry.compare.PairRatios;
import org.stylotrim.stylometry.compare.SourcePairs;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.data.Dataset;
import org.stylotrim.stylometry.data.TextInput;
import org.stylotrim.stylometry.data.TextLoader;
import org.stylotrim.stylometry.data.TextSettings;
import org.stylotrim.stylometry.model.SourceStyles;

/**
 * Answers calibrate.py, a line of JSON for a line, so that the weights are fitted to the terms that
 * the product computes.
 */
final class CalibrationTerms {
  private static final Gson JSON = new Gson();

  private final List<Measured> problems = new ArrayList<>();

  private record Request(
      String what,
      List<String> files,
      String kept,
      int problem,
      Constants fitted,
      int k,
      int[][] pairs) {}

  /** All that the grouping reads of some texts, and their labels. */
  private record Measured(SourcePairs pairs, int[] chunks, List<String> labels) {}

  private CalibrationTerms() {}

  public static void main(String[] args) throws IOException {
    CalibrationTerms terms = new CalibrationTerms();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Request request = JSON.fromJson(line, Request.class);
      System.out.println(
          JSON.toJson(request.what.equals("open") ? terms.open(request) : terms.answer(request)));
    }
  }

  private List<String> open(Request request) throws IOException {
    Path kept = Path.of(request.kept);
    if (!Files.exists(kept)) {
      Files.writeString(kept, JSON.toJson(measure(request.files)));
    }
    Measured measured = JSON.fromJson(Files.readString(kept), Measured.class);
    problems.add(measured);
    return measured.labels;
  }

  private static Measured measure(List<String> files) {
    try (TextLoader loader = new TextLoader(TextSettings.defaults(), Progress.NONE, w -> {})) {
      Dataset data =
          Dataset.open(new TextInput.OnDisk(files.stream().map(Path::of).toList()), loader);
      ChunkTable table = new ChunkTable(data.backbone().table(), data.table(), data.recipe());
      int[] all = IntStream.range(0, table.sources()).toArray();
      return new Measured(
          SourcePairs.of(new SourceStyles(table, all, chunk -> true), all, 1),
          IntStream.of(all).map(table::size).toArray(),
          IntStream.of(all).mapToObj(s -> table.sourceName(s).split("_", -1)[0]).toList());
    }
  }

  private Object answer(Request request) {
    Measured problem = problems.get(request.problem);
    if (request.what.equals("ratio")) {
      return Stream.of(request.pairs)
          .map(pair -> PairRatios.terms(problem.pairs, pair[0], pair[1]))
          .toList();
    }
    PairRatios pairs = PairRatios.of(problem.pairs, request.fitted.ratio());
    return request.what.equals("cut")
        ? cuts(new AuthorTree(pairs))
        : partition(request, pairs, problem.chunks);
  }

  private record Cut(int[] groups, double[] terms, double prior) {}

  private static List<Cut> cuts(AuthorTree tree) {
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(
            k ->
                new Cut(
                    tree.cut(k),
                    CutPosterior.terms(tree, k),
                    CutPosterior.logPrior(tree.size(), k)))
        .toList();
  }

  private static Object partition(Request request, PairRatios pairs, int[] chunks) {
    SourceBatches batches =
        new SourceBatches(pairs.size(), all -> pairs, source -> new double[0], 1, Progress.NONE);
    AuthorPartition authors = new AuthorPartition(batches, request.fitted, null);
    if (request.what.equals("stranger")) {
      return authors.areAllDifferent() ? List.of() : Strangers.terms(pairs, authors.joined());
    }
    Partitions partitions = new Partitions(authors, chunks);
    int[] groups =
        request.k == 0
            ? partitions.own(Integer.MAX_VALUE)
            : partitions.given(request.k, Integer.MAX_VALUE);
    return Map.of(
        "groups", groups,
        "weak", authors.isWeak(),
        "strangeness",
            IntStream.range(0, groups.length).mapToDouble(authors::strangeness).toArray(),
        "judged", Membership.of(groups, batches.sampled(), authors));
  }
}
