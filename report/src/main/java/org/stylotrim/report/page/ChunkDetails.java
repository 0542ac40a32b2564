package org.stylotrim.report.page;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.stylotrim.report.sentence.Digits;
import org.stylotrim.result.ClusterEvidence;
import org.stylotrim.result.ClusterEvidence.Contribution;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;

/** What the page's script shows of a chosen chunk, as JSON. Arrays keep it small; see report.js. */
record ChunkDetails(
    ClusterResult result, ClusterEvidence evidence, SourceList sources, List<MapPanel> panels) {

  /** Safe inside a script element: it holds no angle bracket and no ampersand. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setHtmlSafe(true);
      out.beginObject().name("features").beginArray();
      for (String feature : evidence.features()) {
        out.value(feature);
      }
      out.endArray().name("clusters").beginArray();
      List<String> authors = Colouring.authors(result);
      for (int c = 0; c < authors.size(); c++) {
        out.value(
            "cluster " + (c + 1) + (authors.get(c).isEmpty() ? "" : " (" + authors.get(c) + ")"));
      }
      out.endArray().name("sources").beginArray();
      for (int s = 0; s < result.sources().size(); s++) {
        out.beginArray().value(result.sources().get(s).name()).beginArray();
        for (int chunk : sources.chunksOf(s)) {
          write(out, chunk);
        }
        out.endArray().endArray();
      }
      out.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(JsonWriter out, int index) throws IOException {
    ChunkVerdict chunk = result.chunks().get(index);
    out.beginArray().value(chunk.id()).value(chunk.label());
    out.value(chunk.cluster()).value(chunk.nearest());
    out.value(Digits.significant(chunk.divergence()));
    out.value(chunk.start()).value(chunk.end()).value(evidence.openings().get(index)).beginArray();
    for (MapPanel panel : panels) {
      out.jsonValue(Digits.pixels(panel.x(index))).jsonValue(Digits.pixels(panel.y(index)));
    }
    out.endArray().beginArray();
    for (Contribution part : evidence.chunks().get(index).contributions()) {
      out.value(part.feature()).value(Digits.rate(part.rate())).value(Digits.rate(part.expected()));
      out.jsonValue(Digits.pixels(100 * part.share()));
    }
    out.endArray().endArray();
  }
}
