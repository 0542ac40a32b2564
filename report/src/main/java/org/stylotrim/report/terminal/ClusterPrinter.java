package org.stylotrim.report.terminal;

import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.decimal;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.List;
import java.util.function.Function;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.report.sentence.ClusterSentences;
import org.stylotrim.report.sentence.Findings;
import org.stylotrim.report.sentence.Highlights;
import org.stylotrim.report.sentence.Highlights.Group;
import org.stylotrim.report.sentence.TableSentences;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.Scores;
import org.stylotrim.result.ClusterResult.SourceVerdict;
import org.stylotrim.result.Hands;

/**
 * The result of {@code cluster} on about one screen: every source where they fit, and otherwise
 * what is firm.
 */
public final class ClusterPrinter {
  /** The lines that tables may take. */
  private static final int ROOM = 28;

  private static final int MOST_ALL_SHOWN = 12;
  private static final int MOST_GROUPS = 8;
  private static final int MOST_OUTLIERS = 4;
  private static final int MOST_SURPRISES = 3;
  private static final int WIDTH_OF_NAMES = 36;

  private final Lines out;
  private final ClusterResult result;

  public ClusterPrinter(Lines out, ClusterResult result) {
    this.out = out;
    this.result = result;
  }

  public void print(Function<Setting, String> names) {
    out.paragraph("", TableSentences.named(TableSentences.tableOf(result.provenance())));
    out.blankLine();
    Findings findings = ClusterSentences.of(result, names);
    Highlights highlights = Highlights.of(result);
    out.paragraph(
        "",
        String.join(" ", "Finding:", findings.headline(), findings.basis(), highlights.census())
            .strip());
    if (!findings.caveat().isEmpty()) {
      out.paragraph("", findings.caveat());
    }
    Hands hands = result.hands();
    if (hands != null) {
      HandsPrinter.print(out, result, hands);
    } else {
      printTables(highlights);
    }
    if (!findings.details().isEmpty() || hands == null) {
      out.blankLine();
    }
    findings.details().forEach(sentence -> out.paragraph("", sentence.text()));
    if (hands == null) {
      printMeasures();
    }
  }

  private void printTables(Highlights highlights) {
    int start = out.all().size();
    if (result.sources().size() + result.k() + 4 <= ROOM) {
      SourceTables.print(out, highlights);
    } else {
      if (!highlights.undivided()) {
        printGroups(highlights);
      }
      printOutliers(highlights);
    }
    if (highlights.isModelled() && out.all().size() > start) {
      out.paragraph(
          "",
          "Probability: that a source shares its group's author; if alone or an outlier, no other group's.");
    }
    printSurprises(highlights);
    SourceTables.printLabels(out, result, ROOM - (out.all().size() - start));
  }

  private void printGroups(Highlights highlights) {
    boolean all = result.k() <= MOST_ALL_SHOWN;
    List<Group> sure = highlights.sureGroups();
    List<Group> groups = all || sure.isEmpty() ? highlights.groups() : sure;
    List<Group> shown = all ? groups : groups.subList(0, Math.min(MOST_GROUPS, groups.size()));
    out.blankLine();
    out.line(
        all
            ? "Groups"
            : sure.isEmpty()
                ? "Largest groups; none is sure"
                : "%s (%s of %s)"
                    .formatted(
                        highlights.sureHeading(result), number(sure.size()), number(result.k())));
    TextTable table =
        new TextTable("rlrrrl")
            .row(
                "cluster",
                result.scores() == null ? "" : "main label",
                "sources",
                "sure",
                highlights.isModelled() ? "probability" : "",
                "firmest");
    for (Group group : shown) {
      table.row(
          group.number(),
          group.author(),
          number(group.sources().size()),
          number(group.sure()),
          highlights.isModelled() ? ClusterSentences.probability(group.probability()) : "",
          fitting(group.names()));
    }
    out.table(table);
    more(groups.size() - shown.size());
  }

  /** As many names as fit, and at least one. The table gives their number. */
  private static String fitting(List<String> names) {
    StringBuilder text = new StringBuilder(names.isEmpty() ? "" : names.get(0));
    for (String name : names.subList(Math.min(1, names.size()), names.size())) {
      if (text.length() + name.length() > WIDTH_OF_NAMES) {
        return text + ", ...";
      }
      text.append(", ").append(name);
    }
    return text.toString();
  }

  private void printOutliers(Highlights highlights) {
    int shown = Math.min(MOST_OUTLIERS, highlights.outliers());
    SourceTables.printOutliers(out, highlights, shown);
    more(highlights.outliers() - shown);
  }

  private void printSurprises(Highlights highlights) {
    List<SourceVerdict> surprises = highlights.surprises();
    if (!surprises.isEmpty()) {
      out.blankLine();
      out.line("At odds with their labels (" + count(surprises.size(), "source") + ")");
      surprises.stream()
          .limit(MOST_SURPRISES)
          .forEach(s -> out.paragraph("  ", s.name() + ": " + highlights.surprise(s)));
      more(surprises.size() - MOST_SURPRISES);
    }
  }

  private void more(int omitted) {
    if (omitted > 0) {
      out.line("  and " + number(omitted) + " more, in the report and sources.csv");
    }
  }

  private void printMeasures() {
    out.line(
        "Kept %s of %s; cost %s."
            .formatted(
                number(result.kept()),
                count(result.chunks().size(), "chunk"),
                decimal(result.cost(), 4)));
    Scores scores = result.scores();
    if (scores != null) {
      out.line(
          "Agreement with the labels (1 is perfect): NMI %s, ARI %s, source ARI %s."
              .formatted(
                  decimal(scores.nmi(), 4),
                  decimal(scores.ari(), 4),
                  decimal(scores.sourceAri(), 4)));
    }
  }
}
