package org.stylotrim.result;

import java.util.Locale;

/** The product's own method, or one that the paper compares it with. */
public enum Method {
  BREGMAN,
  KMEDIANS,
  TCLUST;

  /** The name in results. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
