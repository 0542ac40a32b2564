package org.stylotrim.stylometry.trimmed;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.count.ColumnCounter;
import org.stylotrim.corpus.count.CountedText;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.CountTable;
import org.stylotrim.corpus.table.Family;
import org.stylotrim.corpus.table.SparseRow;
import org.stylotrim.stylometry.data.ChunkTable;
import org.stylotrim.stylometry.data.Dataset;
import org.stylotrim.stylometry.math.IndexSets;
import org.stylotrim.stylometry.math.Vectors;

/**
 * The columns by which kinds of writing are told apart: the 200 most widespread lemmas and other
 * words. Rarer ones tell of subjects, and punctuation of editions.
 */
final class CommonLemmas {
  private static final int MOST = 200;
  private static final int MARK = MOST;
  private static final int OTHER = MOST + 1;

  // A table of shares does not say how long its texts are. They are taken to be this long.
  private static final double NOMINAL_LENGTH = 10_000;

  /** The counts of the common lemmas among so many words. */
  record Counts(double[] values, double words) {
    double[] rates() {
      double[] rates = values.clone();
      Vectors.divide(rates, words);
      return rates;
    }
  }

  interface StretchCounter {
    /** The counts from one token up to another. */
    Counts count(int from, int to);
  }

  private final CountTable table;
  private final @Nullable ColumnCounter counter;
  private final int[] lemmas;
  private final TypeCodes counted;
  private final boolean byTokens;
  private final ChunkTable layout;

  /**
   * For each column of the table, its place among the lemmas; else {@link #MARK} or {@link #OTHER}.
   */
  private final int[] places;

  CommonLemmas(Dataset data, ChunkTable layout) {
    this.layout = layout;
    table = data.table();
    List<Column> columns = table.columns();
    double[] spread = new double[columns.size()];
    for (int s = 0; s < layout.sources(); s++) {
      SparseRow sum =
          SparseRow.sum(layout.chunksOf(s).mapToObj(layout::fullRow).toList(), spread.length);
      double total = sum.sum();
      for (int entry = 0; entry < sum.size(); entry++) {
        spread[sum.column(entry)] += Math.sqrt(sum.value(entry) / total);
      }
    }
    for (int j = 0; j < spread.length; j++) {
      Family family = columns.get(j).family();
      spread[j] = family == Family.BACKBONE || family == Family.WORD ? spread[j] : 0;
    }
    lemmas = IndexSets.largest(spread, MOST);
    List<Column> chosen = IntStream.of(lemmas).mapToObj(columns::get).toList();
    counter =
        data.corpus() == null
            ? null
            : ColumnCounter.of(new CountTable(chosen, List.of(), List.of(), table.recipe()));
    boolean marks = columns.stream().anyMatch(column -> column.family() == Family.PUNCTUATION);
    counted =
        new TypeCodes(text -> type -> marks && type.kind() == TokenType.Kind.PUNCTUATION ? 0 : 1);
    byTokens = columns.stream().anyMatch(column -> column.family() == Family.WORD);
    places =
        columns.stream()
            .mapToInt(column -> column.family() == Family.PUNCTUATION ? MARK : OTHER)
            .toArray();
    IntStream.range(0, lemmas.length).forEach(lemma -> places[lemmas[lemma]] = lemma);
  }

  int size() {
    return lemmas.length;
  }

  String name(int lemma) {
    return table.features().get(lemmas[lemma]);
  }

  /** Made anew at each call, since those of all chunks would take more room than the table. */
  Counts chunk(int chunk) {
    SparseRow row = layout.fullRow(chunk);
    double[] sums = new double[OTHER + 1];
    for (int entry = 0; entry < row.size(); entry++) {
      sums[places[row.column(entry)]] += row.value(entry);
    }
    double[] values = Arrays.copyOf(sums, size());
    double words =
        byTokens ? layout.chunk(chunk).tokens() - sums[MARK] : layout.chunk(chunk).length();
    words = words > 0 ? words : row.sum();
    if (!layout.isOfCounts() && words > 0) {
      Vectors.divide(values, row.sum() / NOMINAL_LENGTH);
      words = NOMINAL_LENGTH;
    }
    return new Counts(values, Math.max(1, words));
  }

  Counts sum(List<Counts> parts) {
    double[] sum = new double[size()];
    parts.forEach(part -> Vectors.addScaled(sum, 1, part.values));
    return new Counts(sum, parts.stream().mapToDouble(Counts::words).sum());
  }

  /** Counts these lemmas in any stretch of a text that the table was made from. */
  StretchCounter read(TokenSequence tokens) {
    CountedText text = Objects.requireNonNull(counter).read(tokens);
    int[] ids = tokens.ids();
    int[] isWord = counted.of(tokens);
    return (from, to) -> {
      int words = byTokens ? 0 : text.length(from, to);
      for (int i = from; i < to && byTokens; i++) {
        words += isWord[ids[i]];
      }
      double[] values = new double[size()];
      text.addTo(values, from, to);
      return new Counts(values, Math.max(1, words));
    };
  }
}
