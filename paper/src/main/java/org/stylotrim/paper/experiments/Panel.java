package org.stylotrim.paper.experiments;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stylotrim.bregman.Clustering;

/** One plot of a figure, in SVG. Its words are the experiments' own, so none needs escaping. */
final class Panel {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 330;
  private static final int TOP = 30;
  private static final int RIGHT = WIDTH - 24;
  private static final int BOTTOM = HEIGHT - 66;

  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private final Axis across;

  private Panel(String title, int left, Axis across) {
    this.left = left;
    this.across = across;
    add("<g font-weight='bold'>");
    text((left + RIGHT) / 2.0, TOP - 10, "middle", title);
    add("</g>");
    for (double tick : across.ticks()) {
      line(x(tick), TOP, x(tick), BOTTOM, "#ddd");
      text(x(tick), BOTTOM + 16, "middle", Axis.text(tick));
    }
    text((left + RIGHT) / 2.0, BOTTOM + 34, "middle", across.label());
  }

  private Panel(String title, Axis across, Axis up) {
    this(title, 76, across);
    for (double tick : up.ticks()) {
      line(left, y(up, tick), RIGHT, y(up, tick), "#ddd");
      text(left - 6, y(up, tick) + 4, "end", Axis.text(tick));
    }
    add("<g transform='rotate(-90)'>");
    text(-(TOP + BOTTOM) / 2.0, 16, "middle", up.label());
    add("</g>");
  }

  /** Each box is five values: whisker, quartile, median, quartile, whisker. */
  static Panel boxes(String title, Axis axis, List<String> names, List<double[]> boxes) {
    Panel panel = new Panel(title, 140, axis);
    for (int b = 0; b < names.size(); b++) {
      double[] box = boxes.get(b);
      double y = TOP + (b + 0.5) * (BOTTOM - TOP) / names.size();
      panel.text(panel.left - 6, y + 4, "end", names.get(b));
      panel.line(panel.x(box[0]), y, panel.x(box[4]), y, "#333");
      panel.add(
          "<rect x='%.1f' y='%.1f' width='%.1f' height='16' fill='#a6d0ea' stroke='#333'/>",
          panel.x(box[1]), y - 8, panel.x(box[3]) - panel.x(box[1]));
      panel.line(panel.x(box[2]), y - 8, panel.x(box[2]), y + 8, "#000");
    }
    return panel;
  }

  /** Up to four named series over the same values of x, in the map's order. */
  static Panel lines(
      String title, Axis across, Axis up, double[] xs, Map<String, double[]> series) {
    Panel panel = new Panel(title, across, up);
    int drawn = 0;
    for (Map.Entry<String, double[]> one : series.entrySet()) {
      String colour = COLOURS.get(drawn);
      panel.add("<polyline fill='none' stroke-width='2' stroke='%s' points='", colour);
      for (int i = 0; i < xs.length; i++) {
        panel.add("%.1f,%.1f ", panel.x(xs[i]), y(up, one.getValue()[i]));
      }
      panel.add("'/>");
      int x = panel.left + 180 * (drawn % 2);
      int y = BOTTOM + 48 + 14 * (drawn++ / 2);
      panel.add("<rect x='%d' y='%d' width='14' height='4' fill='%s'/>", x, y - 6, colour);
      panel.text(x + 18, y, "start", one.getKey());
    }
    return panel;
  }

  /** Points in the plane, coloured by cluster; trimmed ones are hollow. */
  static Panel scatter(String title, Axis across, Axis up, double[][] rows, int[] clusters) {
    Panel panel = new Panel(title, across, up);
    for (int i = 0; i < rows.length; i++) {
      boolean trimmed = clusters[i] == Clustering.TRIMMED;
      panel.add(
          "<circle cx='%.1f' cy='%.1f' r='3' fill='%s' stroke='%s'/>",
          panel.x(rows[i][0]),
          y(up, rows[i][1]),
          trimmed ? "none" : COLOURS.get(clusters[i]),
          trimmed ? "#333" : "none");
    }
    return panel;
  }

  static String figure(String title, List<Panel> panels) {
    int columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    int width = columns * WIDTH;
    int height = 36 + (panels.size() + columns - 1) / columns * HEIGHT;
    StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg'");
    svg.append(
        " width='" + width + "' height='" + height + "' viewBox='0 0 " + width + " " + height);
    svg.append("' font-family='sans-serif' font-size='12'>\n<title>" + title + "</title>\n");
    svg.append("<rect width='100%' height='100%' fill='#fff'/>\n");
    svg.append("<text x='12' y='22' font-size='14'>" + title + "</text>\n");
    for (int p = 0; p < panels.size(); p++) {
      svg.append(
          "<g transform='translate(" + p % columns * WIDTH + " " + (32 + p / columns * HEIGHT));
      svg.append(")'>").append(panels.get(p).svg).append("</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private double x(double value) {
    return left + across.position(value) * (RIGHT - left);
  }

  private static double y(Axis up, double value) {
    return BOTTOM - up.position(value) * (BOTTOM - TOP);
  }

  private void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  private void text(double x, double y, String anchor, String words) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, words);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not a dependency
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
