package org.stylotrim.corpus.tagger;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edu.stanford.nlp.tagger.maxent.Extractor;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.AtomicFiles;

/**
 * Lays out CoreNLP's model as {@link Model} reads it. The build runs this once.
 *
 * <p>After {@link TaggerTables#HEADER} come the tags, the candidates of an unknown word, the names
 * of the clusters, the ends of company names, three maps (spellings, clusters, triples of
 * clusters), the named templates of rare words with a map each, the histories and their rows of
 * {@link Bounds}, the lists of factors, and the CRC-32C of all that.
 */
public final class TablesWriter {
  /** The templates for all words, which come first and which this design takes for granted. */
  private static final List<String> COMMON =
      List.of(
          "Extractor(-1,word)",
          "Extractor(0,word)",
          "Extractor(1,word)",
          "ExtractorContinuousTagConj(-2 ... -1)",
          "Extractor(-1,tag)");

  private static final String THREE_CLUSTERS = "ExtractorDistsimConjunction(-1,1)";

  private final DoubleBuffer factors = DoubleBuffer.allocate(1 << Model.LIST_BITS).put(0);
  private final MaxentTagger tagger;
  private final CoreNlpInternals coreNlp;
  private final double[] weights;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 24);
  private final DataOutputStream out = new DataOutputStream(bytes);

  private TablesWriter(MaxentTagger tagger) {
    this.tagger = tagger;
    coreNlp = new CoreNlpInternals(tagger);
    weights = coreNlp.weights();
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
      numbers.put(clusters.get(i), bytesOf(i));
    }
    List<String> names = coreNlp.extractors().stream().map(Extractor::toString).toList();
    if (!names.subList(0, COMMON.size()).equals(COMMON)) {
      throw new IllegalStateException("The fast tagger needs a left3words model");
    }
    List<String> rare = new ArrayList<>(names.subList(COMMON.size(), names.size()));
    rare.remove(THREE_CLUSTERS);

    out.write(TaggerTables.HEADER.getBytes(US_ASCII));
    writeStrings(tags());
    out.write(candidates(""));
    writeStrings(clusters);
    writeStrings(List.copyOf(new TreeSet<>(coreNlp.companyNameEnds())));
    PackedMap.write(spellings(), out);
    Map<String, byte[]> numberOfWord = new HashMap<>();
    clusterOfWord.forEach(
        (word, name) -> numberOfWord.put(word, Objects.requireNonNull(numbers.get(name))));
    PackedMap.write(numberOfWord, out);
    PackedMap.write(triples(lists(names.indexOf(THREE_CLUSTERS)), clusters), out);
    writeStrings(rare);
    for (String name : rare) {
      Map<String, byte[]> lists = lists(names.indexOf(name));
      addParts(name, names, lists);
      PackedMap.write(lists, out);
    }
    DoubleBuffer histories = histories();
    writeDoubles(histories);
    long[] rows = new long[histories.position() / tagger.numTags() * Bounds.ROW];
    for (int row = 0; row < rows.length / Bounds.ROW; row++) {
      Bounds.write(histories.array(), row * tagger.numTags(), tagger.numTags(), rows, row);
    }
    for (long eight : rows) {
      out.writeLong(eight);
    }
    writeDoubles(factors);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.toByteArray());
    out.writeInt((int) checksum.getValue());
    return bytes.toByteArray();
  }

  /** {@link Model#multiplyBySpelling} needs a list, if an empty one, for each part of an affix. */
  private void addParts(String name, List<String> names, Map<String, byte[]> lists) {
    int at = name.indexOf("(len");
    int length = at < 0 ? 0 : RareFeature.named(name).argument();
    byte[] empty = list(new int[0]);
    for (int other = 0; at >= 0 && other < names.size(); other++) {
      if (names.get(other).startsWith(name.substring(0, at))) {
        for (String affix : coreNlp.weightIndices().get(other).keySet()) {
          int from = name.contains("Suff") ? affix.length() - length : 0;
          if (affix.length() > length) {
            lists.putIfAbsent(affix.substring(from, from + length), empty);
          }
        }
      }
    }
  }

  private void writeStrings(List<String> strings) throws IOException {
    byte[] joined = String.join("\n", strings).getBytes(US_ASCII);
    out.writeInt(joined.length);
    out.write(joined);
  }

  private void writeDoubles(DoubleBuffer values) throws IOException {
    out.writeInt(values.position());
    for (int i = 0; i < values.position(); i++) {
      out.writeDouble(values.get(i));
    }
  }

  private static byte[] bytesOf(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }

  /**
   * For each known spelling: its three lists, which thus lie side by side, whether it is rare, its
   * commonest tag, and its candidates.
   */
  private Map<String, byte[]> spellings() {
    List<Map<String, int[]>> templates = coreNlp.weightIndices().subList(0, 3);
    Set<String> known = new TreeSet<>(coreNlp.spellings());
    templates.forEach(template -> known.addAll(template.keySet()));
    Map<String, byte[]> entries = new HashMap<>();
    for (String spelling : known) {
      ByteArrayOutputStream entry = new ByteArrayOutputStream();
      templates.forEach(template -> entry.writeBytes(list(template.get(spelling))));
      entry.write(coreNlp.isRare(spelling) ? 1 : 0);
      boolean seen = coreNlp.spellings().contains(spelling);
      entry.write(seen ? tagger.getTagIndex(coreNlp.firstTag(spelling)) : -1);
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

  /** Adds a list for each value of a template. */
  private Map<String, byte[]> lists(int template) {
    Map<String, byte[]> entries = new HashMap<>();
    new TreeMap<>(coreNlp.weightIndices().get(template))
        .forEach((value, indices) -> entries.put(value, list(indices)));
    return entries;
  }

  /** Adds the list of the weights at some indices, and returns its own index. */
  private byte[] list(int @Nullable [] indices) {
    if (indices == null) {
      return bytesOf(0);
    }
    int start = factors.position();
    int[] tags = IntStream.range(0, indices.length).filter(tag -> indices[tag] >= 0).toArray();
    factors.put((double) Arrays.stream(tags).mapToLong(tag -> 1L << tag).sum());
    Arrays.stream(tags).forEach(tag -> factors.put(factor(indices, tag)));
    return bytesOf(start);
  }

  /** By StrictMath: Math.exp may round differently from one CPU to the next. */
  private double factor(int @Nullable [] indices, int tag) {
    return indices == null || indices[tag] < 0 ? 1 : StrictMath.exp(weights[indices[tag]]);
  }

  private DoubleBuffer histories() {
    List<String> before = new ArrayList<>(tags());
    before.add(Model.OUTSIDE);
    DoubleBuffer table = DoubleBuffer.allocate(before.size() * before.size() * tagger.numTags());
    for (String older : before) {
      for (String newer : before) {
        int[] both = coreNlp.weightIndices().get(3).get(older + "!" + newer);
        int[] last = coreNlp.weightIndices().get(4).get(newer);
        for (int tag = 0; tag < tagger.numTags(); tag++) {
          table.put(factor(last, tag) * factor(both, tag));
        }
      }
    }
    return table;
  }

  private List<String> tags() {
    return IntStream.range(0, tagger.numTags()).mapToObj(tagger::getTag).toList();
  }

  /** Keys such as "8|445|8" become three characters, the numbers of those clusters. */
  private static Map<String, byte[]> triples(Map<String, byte[]> byNames, List<String> clusters) {
    Map<String, byte[]> byNumbers = new HashMap<>();
    byNames.forEach(
        (names, list) -> {
          int[] three = Arrays.stream(names.split("\\|", -1)).mapToInt(clusters::indexOf).toArray();
          byNumbers.put(Model.tripleKey(three[0], three[1], three[2]), list);
        });
    return byNumbers;
  }
}
