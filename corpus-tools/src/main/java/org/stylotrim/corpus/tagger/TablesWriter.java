package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edu.stanford.nlp.tagger.maxent.Extractor;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.stylotrim.corpus.support.AtomicFiles;

/**
 * Lays out CoreNLP's model as {@link Model} reads it. The build runs this once.
 *
 * <p>After {@link TaggerTables#HEADER} come the tags, the candidates of an unknown word, the names
 * of the clusters, the ends of company names, three maps (spellings, clusters, triples of
 * clusters), the named templates with a map each, and the CRC-32C of all that.
 */
public final class TablesWriter {
  private final MaxentTagger tagger;
  private final CoreNlpInternals coreNlp;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 24);
  private final DataOutputStream out = new DataOutputStream(bytes);

  private TablesWriter(MaxentTagger tagger) {
    this.tagger = tagger;
    coreNlp = new CoreNlpInternals(tagger);
  }

  /** Writes the tables under the folder of classes that is the one argument. */
  public static void main(String[] arguments) throws IOException {
    byte[] tables = prepare();
    AtomicFiles.write(Path.of(arguments[0], TaggerTables.RESOURCE), file -> file.write(tables));
  }

  static byte[] prepare() {
    try {
      return new TablesWriter(EnglishTagger.coreNlp()).write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] write() throws IOException {
    Map<String, String> clusterOfWord = coreNlp.clusters();
    List<String> clusters = new ArrayList<>(List.of(Model.NO_CLUSTER));
    clusters.addAll(new TreeSet<>(clusterOfWord.values()));
    Map<String, byte[]> numbers = new HashMap<>();
    for (int i = 0; i < clusters.size(); i++) {
      numbers.put(clusters.get(i), ByteBuffer.allocate(Character.BYTES).putChar((char) i).array());
    }
    List<String> names = coreNlp.extractors().stream().map(Extractor::toString).toList();

    out.write(TaggerTables.HEADER.getBytes(US_ASCII));
    writeStrings(IntStream.range(0, tagger.numTags()).mapToObj(tagger::getTag).toList());
    out.write(candidates(""));
    writeStrings(clusters);
    writeStrings(List.copyOf(new TreeSet<>(coreNlp.companyNameEnds())));
    PackedMap.write(spellings(), out);
    Map<String, byte[]> numberOfWord = new HashMap<>();
    clusterOfWord.forEach(
        (word, name) -> numberOfWord.put(word, Objects.requireNonNull(numbers.get(name))));
    PackedMap.write(numberOfWord, out);
    PackedMap.write(triples(factors(names.indexOf(Model.THREE_CLUSTERS)), clusters), out);
    writeStrings(names);
    for (int template = 0; template < names.size(); template++) {
      PackedMap.write(factors(template), out);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.toByteArray());
    out.writeInt((int) checksum.getValue());
    return bytes.toByteArray();
  }

  private void writeStrings(List<String> strings) throws IOException {
    byte[] joined = String.join("\n", strings).getBytes(US_ASCII);
    out.writeInt(joined.length);
    out.write(joined);
  }

  /** For each known spelling: whether it is rare, its commonest tag, and its candidates. */
  private Map<String, byte[]> spellings() {
    Map<String, byte[]> entries = new HashMap<>();
    for (String spelling : coreNlp.spellings()) {
      ByteArrayOutputStream entry = new ByteArrayOutputStream();
      entry.write(coreNlp.isRare(spelling) ? 1 : 0);
      entry.write(tagger.getTagIndex(coreNlp.firstTag(spelling)));
      entry.writeBytes(candidates(spelling));
      entries.put(spelling, entry.toByteArray());
    }
    return entries;
  }

  /** The number of tags that a spelling may take, then each. */
  private byte[] candidates(String spelling) {
    String[] tags = coreNlp.candidates(spelling);
    byte[] entry = new byte[1 + tags.length];
    entry[0] = (byte) tags.length;
    for (int i = 0; i < tags.length; i++) {
      entry[1 + i] = (byte) tagger.getTagIndex(tags[i]);
    }
    return entry;
  }

  /**
   * For each value of a template: the number of tags that it bears on, then each and its factor.
   */
  private Map<String, byte[]> factors(int template) {
    double[] weights = coreNlp.weights();
    Map<String, byte[]> entries = new HashMap<>();
    for (Map.Entry<String, int[]> value : coreNlp.weightIndices().get(template).entrySet()) {
      int[] indices = value.getValue();
      int count = (int) Arrays.stream(indices).filter(index -> index >= 0).count();
      ByteBuffer entry = ByteBuffer.allocate(1 + count * (1 + Double.BYTES)).put((byte) count);
      for (int tag = 0; tag < indices.length; tag++) {
        if (indices[tag] >= 0) {
          // StrictMath: Math.exp may round differently from one CPU to the next.
          entry.put((byte) tag).putDouble(StrictMath.exp(weights[indices[tag]]));
        }
      }
      entries.put(value.getKey(), entry.array());
    }
    return entries;
  }

  /** Keys such as "8|445|8" become three characters, the numbers of those clusters. */
  private static Map<String, byte[]> triples(Map<String, byte[]> byNames, List<String> clusters) {
    Map<String, byte[]> byNumbers = new HashMap<>();
    byNames.forEach(
        (names, factors) -> {
          int[] three = Arrays.stream(names.split("\\|", -1)).mapToInt(clusters::indexOf).toArray();
          byNumbers.put(Model.tripleKey(three[0], three[1], three[2]), factors);
        });
    return byNumbers;
  }
}
