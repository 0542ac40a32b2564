package org.stylotrim.stylometry.attribute;

import static org.stylotrim.stylometry.attribute.NoneCalibration.PRIOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.count.Cuts;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.result.AttributionResult.RollingResult;
import org.stylotrim.result.AttributionResult.Segment;
import org.stylotrim.result.AttributionResult.Window;
import org.stylotrim.stylometry.attribute.Attributor.Ruling;
import org.stylotrim.stylometry.attribute.profile.Numerics;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;
import org.stylotrim.stylometry.attribute.profile.SampleCounts;

/** Follows one text from start to end, in blocks of a tenth of a window. */
final class Rolling {
  private static final int BLOCKS_IN_WINDOW = 10;
  private static final int BLOCKS_IN_STEP = 2;
  private static final int SHORTEST_WINDOW = 500;
  private static final int LONGEST_WINDOW = 5000;
  private static final int WINDOWS_IN_TEXT = 8;
  private static final int OPENING_FEATURES = 10;
  private static final int OPENING_CHARACTERS = 40;

  // The log odds that a change of author must earn, and a change between fitting and not.
  private static final double PRICE = 5;
  private static final double PRICE_OF_MISFIT = 3;

  private final Attributor judge;
  private final ProfiledText text;
  private final DisputedText disputed;
  private final int window;
  private final int[] cuts;

  /** {@code wanted} is the length of a window, or 0 to suit the text. */
  Rolling(Attributor judge, DisputedText disputed, int wanted) {
    this.judge = judge;
    text = disputed.text();
    this.disputed = disputed;
    int suited = text.length() / WINDOWS_IN_TEXT / 100 * 100;
    window = wanted > 0 ? wanted : Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, suited));
    cuts = Cuts.even(text.length(), Math.max(1, window / BLOCKS_IN_WINDOW));
  }

  /** {@code order} lists the authors' numbers as the result shows them. */
  RollingResult result(CorpusText origin, int[] order) {
    FeatureSequence sequence = origin.sequence();
    return new RollingResult(window, windows(sequence, order), segments(origin, sequence));
  }

  private List<Window> windows(FeatureSequence sequence, int[] order) {
    int last = Math.max(0, cuts.length - 1 - BLOCKS_IN_WINDOW);
    List<Window> windows = new ArrayList<>();
    for (int step = 0; step < last + BLOCKS_IN_STEP; step += BLOCKS_IN_STEP) {
      int first = Math.min(step, last);
      int from = cuts[first];
      int to = cuts[Math.min(first + BLOCKS_IN_WINDOW, cuts.length - 1)];
      SampleCounts sample = disputed.between(from, to);
      double[] scores = judge.profiles().scoresOfPart(sample, 1);
      double[] closedSet = judge.calibration().closedSet(scores, sample.length());
      windows.add(
          new Window(
              sequence.starts()[from],
              sequence.ends()[to - 1],
              judge.authors().get(Numerics.highest(scores)).label(),
              Arrays.stream(order).mapToObj(a -> Numerics.rounded(closedSet[a])).toList()));
    }
    return windows;
  }

  private List<Segment> segments(CorpusText origin, FeatureSequence sequence) {
    List<Integer> bounds = bounds();
    List<Span> openings = new ArrayList<>();
    for (int from : bounds.subList(0, bounds.size() - 1)) {
      int start = sequence.starts()[from];
      int end = sequence.ends()[Math.min(from + OPENING_FEATURES, text.length()) - 1];
      openings.add(new Span(start, Math.max(end, start + OPENING_CHARACTERS)));
    }
    List<String> words = origin.corpus().excerpts(origin.source(), openings);
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      int from = bounds.get(i);
      int to = bounds.get(i + 1);
      Ruling ruling = rule(from, to);
      segments.add(
          new Segment(
              sequence.starts()[from],
              to < text.length() ? sequence.starts()[to] : sequence.ends()[to - 1],
              to - from,
              ruling.leader(),
              ruling.verdict(),
              ruling.confidence(),
              words.get(i).replaceAll("\\s+", " ")));
    }
    return segments;
  }

  /** The position at which each segment starts, and then the text's length. */
  private List<Integer> bounds() {
    double[][] scores = new double[cuts.length - 1][];
    Arrays.setAll(
        scores,
        b -> judge.profiles().scoresOfPart(text.between(cuts[b], cuts[b + 1]), BLOCKS_IN_WINDOW));
    double price = PRICE * BLOCKS_IN_WINDOW / judge.calibration().sharpness(window);
    List<Integer> bounds = new ArrayList<>();
    List<Integer> blocks = ChangePoints.find(scores, price);
    for (int i = 1; i < blocks.size(); i++) {
      starts(blocks.get(i - 1), blocks.get(i)).forEach(block -> bounds.add(cuts[block]));
    }
    bounds.add(text.length());
    // A stranger's text wanders from one nearest author to another, which is no change of hand.
    int seam = 1;
    while (seam < bounds.size() - 1) {
      String before = rule(bounds.get(seam - 1), bounds.get(seam)).verdict();
      if (Objects.equals(before, rule(bounds.get(seam), bounds.get(seam + 1)).verdict())) {
        bounds.remove(seam);
        seam = Math.max(1, seam - 1);
      } else {
        seam++;
      }
    }
    return bounds;
  }

  /**
   * Parts a run of blocks with one leader where it begins or ceases to fit, since an unknown hand
   * can have the same nearest author as its neighbour. Returns the first block of each part.
   */
  private List<Integer> starts(int first, int end) {
    double[][] logs = new double[end - first][];
    for (int block = first; block < end; block++) {
      int from = Math.max(first, Math.min(block - BLOCKS_IN_WINDOW / 2, end - BLOCKS_IN_WINDOW));
      SampleCounts around =
          disputed.between(cuts[from], cuts[Math.min(end, from + BLOCKS_IN_WINDOW)]);
      double none = judge.calibration().none(judge.profiles().match(around), around.length());
      logs[block - first] =
          new double[] {StrictMath.log(none / PRIOR), StrictMath.log((1 - none) / (1 - PRIOR))};
    }
    List<Integer> parts = ChangePoints.find(logs, PRICE_OF_MISFIT * BLOCKS_IN_WINDOW);
    return parts.subList(0, parts.size() - 1).stream().map(block -> first + block).toList();
  }

  private Ruling rule(int from, int to) {
    return judge.rule(disputed.between(from, to), disputed.foreign());
  }
}
