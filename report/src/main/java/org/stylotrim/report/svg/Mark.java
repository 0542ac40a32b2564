package org.stylotrim.report.svg;

import org.stylotrim.report.sentence.Digits;

/**
 * How a group is drawn. Nine colours from Okabe and Ito's and Paul Tol's colour-blind-safe palettes
 * and seven shapes both change from one group to the next, and give 63 different marks.
 *
 * @param ink the colour of text on {@code colour}
 */
public record Mark(String colour, String ink, Shape shape) {
  private static final String WHITE = "#fff";
  private static final String BLACK = "#111";
  private static final String[][] COLOURS = {
    {"#0072b2", WHITE},
    {"#e69f00", BLACK},
    {"#009e73", BLACK},
    {"#cc79a7", BLACK},
    {"#56b4e9", BLACK},
    {"#c44e00", WHITE},
    {"#332288", WHITE},
    {"#999933", BLACK},
    {"#882255", WHITE}
  };
  private static final int SHAPES = 7;

  public static final Mark TRIMMED = new Mark("#555b63", WHITE, Shape.CROSS);
  public static final Mark NONE = new Mark("#b4b9c0", BLACK, Shape.CIRCLE);

  /** Shared by the groups for which no mark of their own is left. */
  public static final Mark REST = new Mark("#c4c8ce", BLACK, Shape.SQUARE);

  /** A polygon whose corners lie evenly around its centre, at alternating distances. */
  public enum Shape {
    CIRCLE(0, 0, 1, 1),
    SQUARE(4, 45, 1.25, 1.25),
    TRIANGLE(3, 0, 1.45, 1.45),
    DIAMOND(4, 0, 1.3, 1.3),
    WEDGE(3, 180, 1.45, 1.45),
    STAR(10, 0, 1.55, 0.7),
    SPARKLE(8, 0, 1.6, 0.62),
    CROSS(4, 45, 1.25, 1.25);

    private final int corners;
    private final double degrees;
    private final double outer;
    private final double inner;

    Shape(int corners, double degrees, double outer, double inner) {
      this.corners = corners;
      this.degrees = degrees;
      this.outer = outer;
      this.inner = inner;
    }

    /** Path commands that draw the shape around the current point. */
    public String around(double radius) {
      String r = Digits.pixels(radius);
      String across = Digits.pixels(2 * Math.round(10 * radius) / 10.0);
      if (this == CIRCLE) {
        String arc = "a" + r + " " + r + " 0 0 0";
        return "m-" + r + " 0" + arc + " " + across + " 0" + arc + "-" + across + " 0";
      }
      StringBuilder path = new StringBuilder();
      double x = 0;
      double y = 0;
      for (int i = 0; i < corners; i++) {
        int corner = this == CROSS && (i == 1 || i == 2) ? 3 - i : i;
        double angle = Math.toRadians(degrees + 360.0 * corner / corners);
        double distance = radius * (i % 2 == 0 ? outer : inner);
        double nextX = Math.round(10 * distance * Math.sin(angle)) / 10.0;
        double nextY = Math.round(-10 * distance * Math.cos(angle)) / 10.0;
        path.append(i == 0 || (this == CROSS && i == 2) ? 'm' : 'l');
        path.append(Digits.pixels(nextX - x)).append(' ').append(Digits.pixels(nextY - y));
        x = nextX;
        y = nextY;
      }
      return (this == CROSS ? path : path.append('z')).toString();
    }
  }

  /** The mark of a group counted from 1; 0 is the trimmed chunks. */
  public static Mark of(int group) {
    if (group == 0) {
      return TRIMMED;
    }
    String[] colours = COLOURS[(group - 1) % COLOURS.length];
    return new Mark(colours[0], colours[1], Shape.values()[(group - 1) % SHAPES]);
  }

  /** The same, but never a mark that a larger cluster has too. */
  public static Mark ofCluster(int cluster) {
    return cluster > Key.MOST ? REST : of(cluster);
  }

  public Mark crossed() {
    return new Mark(colour, ink, Shape.CROSS);
  }

  public boolean isCross() {
    return shape == Shape.CROSS;
  }

  /** The shape at the origin, for a key in the page. */
  String symbol() {
    return "M0 0" + shape.around(4.4);
  }
}
