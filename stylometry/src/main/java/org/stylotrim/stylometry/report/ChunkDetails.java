package org.stylotrim.stylometry.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.stylotrim.stylometry.cluster.ClusterResult;
import org.stylotrim.stylometry.cluster.ClusterResult.ChunkVerdict;
import org.stylotrim.stylometry.cluster.Evidence;
import org.stylotrim.stylometry.cluster.Evidence.Contribution;

/** What the page's script shows of a chosen chunk, as JSON. Arrays keep it small; see report.js. */
record ChunkDetails(
    ClusterResult result,
    Evidence evidence,
    List<String> features,
    SourceList sources,
    List<MapPanel> panels,
    String[] openings) {

  /** Safe inside a script element: it holds no angle bracket and no ampersand. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setHtmlSafe(true);
      out.beginObject().name("features").beginArray();
      for (String feature : features) {
        out.value(feature);
      }
      out.endArray().name("clusters").beginArray();
      for (Key key : Colouring.byCluster(result).keys().subList(1, result.k() + 1)) {
        int space = key.name().indexOf(' ');
        boolean named = Character.isDigit(key.name().charAt(0));
        out.value(
            "cluster "
                + (named
                    ? key.name().substring(0, space) + " (" + key.name().substring(space + 1) + ")"
                    : key.name().substring(space + 1)));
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
    out.value(Numbers.significant(chunk.divergence()));
    out.value(chunk.start()).value(chunk.end()).value(openings[index]).beginArray();
    for (MapPanel panel : panels) {
      out.jsonValue(Numbers.pixels(panel.x(index))).jsonValue(Numbers.pixels(panel.y(index)));
    }
    out.endArray().beginArray();
    for (Contribution part : evidence.chunks().get(index).contributions()) {
      out.value(part.feature())
          .value(Numbers.rate(part.rate()))
          .value(Numbers.rate(part.expected()));
      out.jsonValue(Numbers.pixels(100 * part.share()));
    }
    out.endArray().endArray();
  }
}
