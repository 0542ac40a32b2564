package org.stylotrim.report.svg;

import java.util.List;
import org.stylotrim.report.svg.Drawing.Font;

/**
 * One entry of a figure's key; {@code group} is what the paths that it explains are tagged with.
 */
public record Key(String group, Mark mark, String name) {
  public static final int MOST = 60;

  private static final double LINE = 20;
  private static final double MARGIN = 16;

  /** The entries in columns, for a figure that stands alone. */
  public static Drawing draw(List<Key> keys, double width) {
    double widest = keys.stream().mapToDouble(key -> Font.NAME.width(key.name())).max().orElse(0);
    double column = Math.min(280, widest) + 40;
    int columns = Math.max(1, (int) ((width - 2 * MARGIN) / column));
    int rows = (keys.size() + columns - 1) / columns;
    double left = (width - Math.min(columns, keys.size()) * column) / 2 + MARGIN;
    Drawing drawing = new Drawing("Key", width, rows * LINE + MARGIN);
    for (int i = 0; i < keys.size(); i++) {
      int row = i / columns;
      double x = left + i % columns * column;
      double y = (row + 0.7) * LINE;
      drawing.mark(x, y, keys.get(i).mark());
      drawing.write(x + 11, y, Font.NAME, keys.get(i).name(), column - 39);
    }
    return drawing;
  }
}
