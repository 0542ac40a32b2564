package org.stylotrim.stylometry.attribute.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.bregman.Divergence;
import org.stylotrim.bregman.Points;
import org.stylotrim.bregman.TrimmedKMeans;
import org.stylotrim.corpus.count.FeatureRanking;

/**
 * One author's known texts, less the passages that lie far from the rest. The trimming looks at no
 * other author, so a fold need repeat it only for the author whose text it holds out.
 *
 * @param author the author's number in the study
 */
public record TrimmedAuthor(int author, List<TextTally> tallies) {
  private static final int FEWEST_PASSAGES = 8;
  private static final int FEATURES = 150;
  private static final double CORE = 0.6;

  // A passage goes if it is this many robust deviations, and this many times, beyond the usual.
  private static final double FENCE_DEVIATIONS = 3.5;
  private static final double FENCE_FACTOR = 2;
  private static final double MAD_TO_DEVIATION = 1.4826;

  public static TrimmedAuthor of(int author, List<ProfiledText> texts) {
    List<CountedPassage> passages =
        texts.stream().flatMap(text -> text.passages().stream()).toList();
    boolean[] trimmed = farPassages(passages, texts.get(0).width());
    List<TextTally> tallies = new ArrayList<>();
    int index = 0;
    for (ProfiledText text : texts) {
      List<CountedPassage> kept = new ArrayList<>();
      for (CountedPassage passage : text.passages()) {
        if (!trimmed[index++]) {
          kept.add(passage);
        }
      }
      tallies.add(TextTally.of(text, kept));
    }
    return new TrimmedAuthor(author, List.copyOf(tallies));
  }

  public List<ProfiledText> texts() {
    return tallies.stream().map(TextTally::text).toList();
  }

  /** The texts of which anything is kept; there is at least one. */
  List<TextTally> kept() {
    return tallies.stream().filter(tally -> tally.length() > 0).toList();
  }

  /** A hard trim finds the author's centre; only what lies beyond a fence around it stays out. */
  private static boolean[] farPassages(List<CountedPassage> passages, int width) {
    int n = passages.size();
    boolean[] far = new boolean[n];
    if (n < FEWEST_PASSAGES) {
      return far;
    }
    Points points = points(passages, width);
    int kept = (int) Math.ceil(CORE * n);
    Clustering core =
        TrimmedKMeans.of(1).keep(kept).threads(1).fitFromPartition(points, new int[n]);
    double[] logs = new double[n];
    Arrays.setAll(logs, i -> StrictMath.log(1e-9 + points.weight(i) * core.divergence(i)));
    double usual = new Median().evaluate(logs);
    double[] deviations = Arrays.stream(logs).map(value -> Math.abs(value - usual)).toArray();
    double spread = MAD_TO_DEVIATION * new Median().evaluate(deviations);
    // The passages that made the centre lie nearer to it, by this factor, than their equals.
    double advantage = (kept + 1.0) / (kept - 1.0);
    double fence =
        usual + Math.max(FENCE_DEVIATIONS * spread, StrictMath.log(FENCE_FACTOR * advantage));
    for (int i = 0; i < n; i++) {
      far[i] = logs[i] > fence;
    }
    return far;
  }

  /** Rates of the author's most widespread features, each passage weighted by its length. */
  private static Points points(List<CountedPassage> passages, int width) {
    FeatureRanking ranking = new FeatureRanking(width);
    for (CountedPassage passage : passages) {
      for (int i = 0; i < passage.columns().length; i++) {
        ranking.add(passage.columns()[i], passage.counts()[i]);
      }
    }
    int[] columns = Vocabulary.mostWidespread(ranking, FEATURES);
    int[] place = new int[width];
    Arrays.fill(place, ProfiledText.UNCOUNTED);
    IntStream.range(0, columns.length).forEach(j -> place[columns[j]] = j);
    double[][] rates = new double[passages.size()][Math.max(1, columns.length)];
    for (int p = 0; p < rates.length; p++) {
      CountedPassage passage = passages.get(p);
      for (int i = 0; i < passage.columns().length; i++) {
        if (place[passage.columns()[i]] != ProfiledText.UNCOUNTED) {
          rates[p][place[passage.columns()[i]]] = passage.counts()[i] / (double) passage.length();
        }
      }
    }
    // A typical length caps the weight, or long passages would be trimmed for being long.
    double[] lengths = passages.stream().mapToDouble(CountedPassage::length).toArray();
    double typical = new Median().evaluate(lengths);
    Arrays.setAll(lengths, p -> Math.min(lengths[p], typical));
    return Points.weighted(rates, lengths, Divergence.poisson());
  }
}
