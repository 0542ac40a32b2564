package org.stylotrim.report.sentence;

import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.ChunkVerdict;
import org.stylotrim.result.ClusterResult.Passage;
import org.stylotrim.result.Hands;
import org.stylotrim.result.Hands.Change;
import org.stylotrim.settings.Settings;

/** The hands of one text in plain sentences, the same at the terminal and in the report. */
public final class HandSentences {
  private static final int MOST_PLACES = 7;

  private static final String NOT_A_PERSON =
      "A hand is a lasting manner of writing, and need not be a person: another work, genre, narrator or edition of one author can differ as much.";

  private HandSentences() {}

  static Findings of(ClusterResult result, Hands hands, Function<Setting, String> names) {
    Double rate = hands.falseAlarm();
    if (result.k() == 1) {
      return rate == null ? tooShort(names) : oneHand(rate, names);
    }
    boolean chosen = result.choice().automaticK();
    List<String> places =
        hands.changes().stream().map(change -> percent(place(result, change.chunk()))).toList();
    String changes = places.size() == 1 ? "a change" : "changes";
    return new Findings(
        "%s, with %s at %s of the text."
            .formatted(count(result.k(), "hand"), changes, Wording.names(places, MOST_PLACES)),
        (chosen ? "The number of hands was chosen from the data." : "You set the number of hands.")
            + (rate == null ? "" : " " + chance(result.k(), rate)),
        caveat(rate),
        List.of(Sentence.of(NOT_A_PERSON)));
  }

  private static String caveat(@Nullable Double rate) {
    if (rate == null) {
      return "The text is too short to tell whether these hands differ beyond chance.";
    }
    if (rate > Hands.REPORTED) {
      return "This division is within one author's variation, so it is no evidence of so many hands.";
    }
    return rate > Hands.FIRM
        ? "The evidence for this number of hands is weak. Treat it as a lead."
        : "";
  }

  private static Findings tooShort(Function<Setting, String> names) {
    String need = "That takes about 2,500 words, in 12 chunks or more; %s sets their size.";
    String basis = need.formatted(names.apply(Setting.CHUNK));
    return new Findings("Too short to look for a change of hand.", basis, "", List.of());
  }

  private static Findings oneHand(double rate, Function<Setting, String> names) {
    String setting = names.apply(Settings.K) + " 2";
    return new Findings(
        "No change of hand was found.",
        chance(1, rate),
        "That fits one author but does not prove it: a short passage by another, hands that alternate often, or a close imitation would be missed.",
        List.of(Sentence.of("To see the best division all the same, give ", setting, ".")));
  }

  private static String chance(int hands, double rate) {
    String difference =
        hands == 2 ? "A difference this large" : "The least difference between them";
    String subject = hands == 1 ? "A shift as large as its largest" : difference;
    return subject + " arises in " + frequency(rate) + " single works by one author.";
  }

  /** A false-alarm rate, no more exactly than it is known. */
  private static String frequency(double rate) {
    if (rate <= Hands.FIRM) {
      return "at most about 1 in 100";
    }
    return rate > 0.5 ? "most" : "about " + Math.round(100 * rate) + " in 100";
  }

  /** A word or two for the strength of a change. */
  public static String strength(Change change) {
    Double rate = change.falseAlarm();
    if (rate == null) {
      return "untested";
    }
    return rate <= Hands.FIRM ? "firm" : rate <= Hands.REPORTED ? "weak" : "within chance";
  }

  /** The share of the text before a chunk, counted from 1: in characters if those are known. */
  public static double place(ClusterResult result, int chunk) {
    List<ChunkVerdict> chunks = result.chunks();
    if (chunk > chunks.size()) {
      return 1;
    }
    Integer first = chunks.get(0).start();
    Integer start = chunks.get(chunk - 1).start();
    Integer end = chunks.get(chunks.size() - 1).end();
    return first == null || start == null || end == null || end <= first
        ? (chunk - 1.0) / chunks.size()
        : (double) (start - first) / (end - first);
  }

  /** The passages of the text; one if its hand does not change. */
  public static List<Passage> passages(ClusterResult result, Hands hands) {
    List<Passage> passages = new ArrayList<>();
    int first = 1;
    for (int p = 0; p <= hands.changes().size(); p++) {
      int last =
          p < hands.changes().size() ? hands.changes().get(p).chunk() - 1 : result.chunks().size();
      ChunkVerdict opening = result.chunks().get(first - 1);
      Integer end = result.chunks().get(last - 1).end();
      passages.add(new Passage(opening.cluster(), first, last, opening.start(), end));
      first = last + 1;
    }
    return passages;
  }

  /** The part of the methods paragraph that follows the counting. */
  static MethodsParagraph method(
      MethodsParagraph text, ClusterResult result, Hands hands, String columns) {
    Double rate = hands.falseAlarm();
    if (rate == null && result.k() == 1) {
      return text.say("The text was too short to test for a change of hand.");
    }
    text.say(
        "To find changes of hand, the counts of up to 1,000 of the commonest among %s were standardised by their variation between neighbouring chunks.",
        columns);
    text.say(
        "The text was cut into passages by exact least-squares segmentation (%s), and the passages were grouped into hands by Ward's method (%s).",
        Reference.FISHER_1958, Reference.WARD_1963);
    text.say(
        "The difference between two hands was measured against that between neighbouring stretches within the passages%s.",
        rate == null
            ? "; the text was too short to say how often chance gives it"
            : ", and calibrated on single works by one author");
    String found =
        count(result.k(), "hand") + " in " + count(hands.changes().size() + 1, "passage");
    if (result.choice().automaticK()) {
      text.say(
          "We took the most hands of which every two differed at a false-alarm rate of at most %s, which gave %s.",
          percent(Hands.REPORTED), found);
    } else {
      text.say("We asked for %s.", found);
    }
    return rate == null ? text : text.say("%s", chance(result.k(), rate));
  }
}
