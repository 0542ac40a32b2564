package org.stylotrim.bregman;

/** Argument checks. Each is phrased so that NaN fails it. */
final class Checks {
  /** Beyond this magnitude, sums of squares could overflow. */
  static final double LARGEST = 1e100;

  private Checks() {}

  static double positive(String what, double value) {
    if (!(value >= 1 / LARGEST && value <= LARGEST)) {
      throw new IllegalArgumentException(what + " must be a positive number, not " + plain(value));
    }
    return value;
  }

  static int atLeastOne(String what, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + value);
    }
    return value;
  }

  static void length(String what, int actual, int expected) {
    if (actual != expected) {
      throw new IllegalArgumentException(what + ": expected " + expected + ", found " + actual);
    }
  }

  /** A number as people write it: 3 rather than 3.0. */
  static String plain(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
