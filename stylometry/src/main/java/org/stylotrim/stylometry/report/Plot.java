package org.stylotrim.stylometry.report;

import java.util.List;
import org.stylotrim.stylometry.report.Drawing.Font;
import org.stylotrim.stylometry.report.Scale.Tick;

/** A titled frame with two axes, ready to be drawn in. */
record Plot(Drawing drawing, Scale x, Scale y) {
  static final int WIDTH = 520;

  private static final double TOP = 34;
  private static final double BOTTOM = 48;
  private static final int TICKS = 7;

  /** {@code whole} says that only whole numbers make sense on it. */
  record Axis(String name, double low, double high, boolean whole) {}

  /** {@code right} is the room to leave beside the frame. */
  static Plot of(String title, Axis across, Axis up, double height, double right) {
    Drawing drawing = new Drawing(title, WIDTH, height);
    Scale y = Scale.around(up.low(), up.high(), height - BOTTOM, TOP);
    List<Tick> levels = y.ticks(TICKS, up.whole() ? 1 : 0);
    double left = 34 + Math.max(16, widest(levels));
    Scale x = Scale.around(across.low(), across.high(), left, WIDTH - right);
    List<Tick> stops = x.ticks(TICKS, across.whole() ? 1 : 0);
    if (stops.size() * (widest(stops) + 12) > x.to() - left) {
      stops = x.ticks(3, across.whole() ? 1 : 0);
    }
    Outline grid = new Outline();
    for (Tick level : levels) {
      grid.move(left, level.pixel()).line(x.to(), level.pixel());
      drawing.write(left - 6, level.pixel(), Font.NOTE.at("end"), level.text());
    }
    for (Tick stop : stops) {
      grid.move(stop.pixel(), TOP).line(stop.pixel(), y.from());
      double middle = Math.min(stop.pixel(), WIDTH - Font.NOTE.width(stop.text()) / 2);
      drawing.write(middle, y.from() + 12, Font.NOTE.at("middle"), stop.text());
    }
    drawing.stroke(grid, Drawing.GRID, 1);
    drawing.stroke(new Outline().box(left, TOP, x.to() - left, y.from() - TOP), Drawing.RULE, 1);
    Font name = new Font(Drawing.NORMAL, Drawing.MUTED, "middle", false);
    drawing.write(left, 17, Font.HEADING, title, WIDTH - left);
    drawing.write((left + x.to()) / 2, y.from() + 32, name, across.name(), x.to() - left);
    drawing.writeUpright(19, (TOP + y.from()) / 2, name, up.name(), y.from() - TOP);
    return new Plot(drawing, x, y);
  }

  private static double widest(List<Tick> ticks) {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, Font.NOTE.width(tick.text()));
    }
    return widest;
  }
}
