package org.stylotrim.stylometry.report;

/** Builds the data of an SVG path. */
final class Outline {
  private final StringBuilder data = new StringBuilder();

  Outline move(double x, double y) {
    return point('M', x, y);
  }

  Outline line(double x, double y) {
    return point('L', x, y);
  }

  Outline box(double x, double y, double width, double height) {
    return move(x, y).line(x + width, y).line(x + width, y + height).line(x, y + height).add("z");
  }

  /** Appends commands that are relative to the last point. */
  Outline add(String commands) {
    data.append(commands);
    return this;
  }

  private Outline point(char command, double x, double y) {
    data.append(command).append(Numbers.pixels(x)).append(' ').append(Numbers.pixels(y));
    return this;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
