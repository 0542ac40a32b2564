package org.stylotrim.bregman;

/** A value that the divergence is not defined for. */
public final class DomainException extends IllegalArgumentException {
  private final int row;
  private final int column;
  private final String reason;

  DomainException(int row, int column, String reason) {
    super(
        (row < 0 ? "the point" : "row " + (row + 1))
            + (column < 0 ? " " : ", column " + (column + 1) + " ")
            + reason);
    this.row = row;
    this.column = column;
    this.reason = reason;
  }

  static DomainException ofValue(int row, int column, double value, String name, String domain) {
    return new DomainException(
        row,
        column,
        "is " + Checks.plain(value) + ", but the " + name + " divergence needs " + domain);
  }

  /** The row, from 0, or -1 for a point that belongs to no table. */
  public int row() {
    return row;
  }

  /** The column, from 0, or -1 when the row as a whole is at fault. */
  public int column() {
    return column;
  }

  /** What is wrong, worded to follow the name of the cell: "is -3, but ...". */
  public String reason() {
    return reason;
  }
}
