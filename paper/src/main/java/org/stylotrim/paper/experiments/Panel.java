package org.stylotrim.paper.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stylotrim.bregman.Clustering;
import org.stylotrim.report.svg.Drawing;
import org.stylotrim.report.svg.Drawing.Font;
import org.stylotrim.report.svg.Key;
import org.stylotrim.report.svg.Mark;
import org.stylotrim.report.svg.Outline;
import org.stylotrim.report.svg.Plot;
import org.stylotrim.report.svg.Plot.Axis;
import org.stylotrim.report.svg.Scale;

/** The kinds of plot that the experiments draw. */
final class Panel {
  private static final double HEIGHT = 340;
  private static final double RIGHT = 24;
  private static final double NAMES = 150;
  private static final double TOP = 34;
  private static final double BOTTOM = HEIGHT - 48;

  private Panel() {}

  /** Each box is five values: whisker, quartile, median, quartile, whisker. */
  static Drawing boxes(String title, Axis axis, List<String> names, List<double[]> boxes) {
    Drawing drawing = new Drawing(title, Plot.WIDTH, HEIGHT);
    Scale x = axis.scale(NAMES, Plot.WIDTH - RIGHT);
    drawing.write(NAMES, 17, Font.HEADING, title);
    drawing.write((x.from() + x.to()) / 2, BOTTOM + 32, Font.NAME.at("middle"), axis.name());
    for (Scale.Tick tick : x.ticks(7, 0)) {
      drawing.stroke(
          new Outline().move(tick.pixel(), TOP).line(tick.pixel(), BOTTOM), Drawing.GRID, 1);
      drawing.write(tick.pixel(), BOTTOM + 12, Font.NOTE.at("middle"), tick.text());
    }
    for (int b = 0; b < names.size(); b++) {
      double[] at = Arrays.stream(boxes.get(b)).map(x::pixel).toArray();
      double y = TOP + (b + 0.5) * (BOTTOM - TOP) / names.size();
      drawing.write(NAMES - 6, y, Font.NAME.at("end"), names.get(b));
      Outline box = new Outline().box(at[1], y - 8, at[3] - at[1], 16);
      drawing.fill(box, "#a6d0ea");
      box.move(at[0], y).line(at[1], y).move(at[3], y).line(at[4], y);
      drawing.stroke(box.move(at[2], y - 8).line(at[2], y + 8), Drawing.INK, 1);
    }
    return drawing;
  }

  /** Named series over the same values of x, in the map's order. */
  static Drawing lines(
      String title, Axis across, Axis up, double[] xs, Map<String, double[]> series) {
    Plot plot = Plot.of(title, across, up, HEIGHT, RIGHT);
    List<Key> keys = new ArrayList<>();
    series.forEach(
        (name, ys) -> {
          Mark mark = Mark.of(keys.size() + 1);
          keys.add(new Key("", mark, name));
          Outline line = new Outline().move(plot.x().pixel(xs[0]), plot.y().pixel(ys[0]));
          for (int i = 1; i < xs.length; i++) {
            line.line(plot.x().pixel(xs[i]), plot.y().pixel(ys[i]));
          }
          plot.drawing().stroke(line, mark.colour(), 2);
        });
    return plot.drawing().above(Key.draw(keys, Plot.WIDTH));
  }

  /** Points in the plane, marked by cluster; trimmed ones are crosses. */
  static Drawing scatter(String title, Axis across, Axis up, double[][] rows, int[] clusters) {
    Plot plot = Plot.of(title, across, up, HEIGHT, RIGHT);
    for (int i = 0; i < rows.length; i++) {
      Mark mark = clusters[i] == Clustering.TRIMMED ? Mark.TRIMMED : Mark.of(clusters[i] + 1);
      plot.drawing().mark(plot.x().pixel(rows[i][0]), plot.y().pixel(rows[i][1]), mark);
    }
    return plot.drawing();
  }

  /** The panels in rows under a title, as an SVG file. */
  static String figure(String title, List<Drawing> panels) {
    int columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
    Drawing figure = new Drawing(title, Font.HEADING.width(title) + 24, 32);
    figure.write(12, 18, Font.HEADING, title);
    for (int first = 0; first < panels.size(); first += columns) {
      figure =
          figure.above(
              Drawing.row(title, panels.subList(first, Math.min(panels.size(), first + columns))));
    }
    return figure.svg();
  }
}
