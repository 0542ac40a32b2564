package org.stylotrim.report.page;

import static org.stylotrim.corpus.support.Wording.count;
import static org.stylotrim.corpus.support.Wording.number;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.report.page.HtmlTable.Cell;
import org.stylotrim.report.sentence.Highlights;
import org.stylotrim.report.sentence.Highlights.Group;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.result.ClusterResult;
import org.stylotrim.result.ClusterResult.SourceVerdict;

/** The short lists with which the page of a clustering opens, and the table of its groups. */
record Overview(ClusterResult result, Highlights highlights) {
  private static final int MOST_GROUPS = 8;
  private static final int MOST_SOURCES = 5;
  private static final int FEWEST_STRANGEST = 3;
  private static final int MOST_EXAMPLES = 3;

  record Item(Mark mark, String name, String detail) {}

  /** Leads to the rows of a section's table that have {@code value} in {@code column}. */
  record Link(String section, String column, String value, String text) {}

  /** {@code remark} stands above the items. */
  record Panel(String heading, String remark, List<Item> items, @Nullable Link link) {}

  List<Panel> panels() {
    if (highlights.undivided()) {
      return List.of(strangest());
    }
    List<Panel> panels = new ArrayList<>(List.of(sureGroups(), strangest()));
    if (result.scores() != null) {
      panels.add(surprises());
    }
    return panels;
  }

  private Panel sureGroups() {
    List<Group> sure = highlights.sureGroups();
    List<Item> items = new ArrayList<>();
    for (Group group : sure.subList(0, Math.min(MOST_GROUPS, sure.size()))) {
      String size = count(group.sources().size(), "source");
      items.add(
          new Item(
              Mark.ofCluster(group.number()),
              group.name(),
              group.sure() == group.sources().size()
                  ? size
                  : number(group.sure()) + " sure of " + size));
    }
    return new Panel(
        highlights.sureHeading(result),
        sure.isEmpty() ? "None: no group has two sure sources and few doubtful ones." : "",
        items,
        result.k() == 1
            ? null
            : new Link(
                "groups",
                "",
                "",
                "All "
                    + count(result.k(), "group")
                    + (sure.size() > items.size()
                        ? ", of which " + number(sure.size()) + " are like these"
                        : "")));
  }

  private Panel strangest() {
    int outliers = highlights.outliers();
    List<Item> items =
        highlights.strangest().stream()
            .limit(Math.max(FEWEST_STRANGEST, Math.min(MOST_SOURCES, outliers)))
            .map(s -> item(s, highlights.strangeness(s)))
            .toList();
    return new Panel(
        "Strangest texts",
        "",
        items,
        outliers > items.size()
            ? new Link("sources", "Cluster", "outlier", "All " + count(outliers, "outlier"))
            : null);
  }

  private Panel surprises() {
    List<SourceVerdict> all = highlights.surprises();
    List<Item> items =
        all.stream().limit(MOST_SOURCES).map(s -> item(s, highlights.surprise(s))).toList();
    return new Panel(
        "Surprises against the labels",
        all.isEmpty() ? "None." : "",
        items,
        all.size() > items.size()
            ? new Link(
                "sources", "Notes", "label disagrees", "All " + count(all.size(), "surprise"))
            : null);
  }

  private static Item item(SourceVerdict source, String detail) {
    return new Item(Mark.ofCluster(source.cluster()), source.name(), detail);
  }

  HtmlTable groups() {
    HtmlTable table =
        new HtmlTable("group-table", "Groups")
            .texts("Cluster", "Main label")
            .numbers("Sources", "Sure", "Mean probability", "Chunks")
            .texts("Standing", "Firmest sources")
            .filtered("Standing");
    for (Group group : highlights.groups()) {
      table.row(
          List.of(
              Cell.number(group.number(), 0).as("whole").with(Mark.ofCluster(group.number())),
              Cell.of(group.author()).as("label"),
              Cell.number(group.sources().size(), 0),
              Cell.number(group.sure(), 0),
              Cell.probability(group.probability()),
              Cell.number(group.cluster().chunks(), 0),
              Cell.of(group.isSure() ? "sure" : group.sources().size() == 1 ? "alone" : "doubtful")
                  .as("whole"),
              Cell.of(Wording.names(group.names(), MOST_EXAMPLES)).as("names")));
    }
    return table.compact();
  }
}
