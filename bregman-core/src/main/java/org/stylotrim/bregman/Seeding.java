package org.stylotrim.bregman;

/** How a fit searches for its optimum. */
public enum Seeding {
  /**
   * Trimming-aware k-means++ starts. Each is improved by moving single points, and the best by
   * relocating one centre at a time.
   */
  PLUS_PLUS,

  /** The paper's Algorithm 1 as it stands: k distinct rows drawn uniformly, and no other search. */
  UNIFORM
}
