package org.stylotrim.report.svg;

import org.stylotrim.report.sentence.Digits;

/** Builds the data of an SVG path. */
public final class Outline {
  private final StringBuilder data = new StringBuilder();

  public Outline move(double x, double y) {
    return point('M', x, y);
  }

  public Outline line(double x, double y) {
    return point('L', x, y);
  }

  public Outline box(double x, double y, double width, double height) {
    return move(x, y).line(x + width, y).line(x + width, y + height).line(x, y + height).add("z");
  }

  /** Appends commands that are relative to the last point. */
  public Outline add(String commands) {
    data.append(commands);
    return this;
  }

  private Outline point(char command, double x, double y) {
    data.append(command).append(Digits.pixels(x)).append(' ').append(Digits.pixels(y));
    return this;
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
