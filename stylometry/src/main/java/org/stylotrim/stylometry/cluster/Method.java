package org.stylotrim.stylometry.cluster;

import java.util.Locale;

/** The product's own method, or one that the paper compares it with. */
public enum Method {
  BREGMAN,
  KMEDIANS,
  TCLUST;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
